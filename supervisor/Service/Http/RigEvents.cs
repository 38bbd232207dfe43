using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using SolarController.Rigs;
using SolarController.Service.Http.Responses;
using SolarController.Service.Ingest;

namespace SolarController.Service.Http;

/// <summary>
/// A rig's latest sample, at once and after each commit. Commits that come faster than a reader takes them merge into
/// one, so a slow reader holds up nothing. The pauses are in real time, also where the rig's time is simulated.
/// </summary>
internal sealed class RigEvents(RigApi api, Ingestor ingestor, IHostApplicationLifetime lifetime)
{
    /// <summary>A sample can wait this long, which must leave the page time to show it within 250 ms.</summary>
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(100);

    /// <summary>The sample is then repeated, so that a reader sees it age and knows the stream is alive.</summary>
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);

    public IResult Stream(string id, CancellationToken cancel) =>
        TypedResults.ServerSentEvents(FollowAsync(api.Find(id), cancel), "latest");

    private async IAsyncEnumerable<LatestResponse> FollowAsync(
        Rig rig, [EnumeratorCancellation] CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel, lifetime.ApplicationStopping);
        var commits = Channel.CreateBounded<bool>(1);

        void OnCommitted(string rigId)
        {
            if (rigId == rig.Id)
            {
                commits.Writer.TryWrite(true);
            }
        }

        ingestor.Committed += OnCommitted;
        try
        {
            while (!stop.IsCancellationRequested)
            {
                commits.Reader.TryRead(out _);
                yield return api.Latest(rig);
                await WaitAsync(commits.Reader, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        finally
        {
            ingestor.Committed -= OnCommitted;
        }
    }

    private static async Task WaitAsync(ChannelReader<bool> commits, CancellationToken stop)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
        patience.CancelAfter(LongestPause);
        await Task.Delay(ShortestPause, patience.Token);
        await commits.WaitToReadAsync(patience.Token);
    }
}
