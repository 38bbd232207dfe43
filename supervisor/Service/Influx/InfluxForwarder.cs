using InfluxDB.Client.Writes;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using SolarController.Service.Hosting;
using SolarController.Service.Store;

namespace SolarController.Service.Influx;

/// <summary>Empties the outbox into InfluxDB. A sample leaves the outbox only as stored or as quarantined.</summary>
internal sealed partial class InfluxForwarder(
    Outbox outbox,
    InfluxWriter writer,
    InfluxSettings settings,
    InfluxStatus status,
    ILogger<InfluxForwarder> logger) : IDisposable
{
    /// <summary>Ten times as many cost some 60 MB of memory while a backlog is sent.</summary>
    private const int LargestBatch = 500;

    /// <summary>After a failure batches start small, in case the link is too slow for a large one.</summary>
    private const int SmallestBatch = 100;

    /// <summary>How often to look for samples that another process has written.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(5);

    /// <summary>Lets a stream of samples gather into batches.</summary>
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(200);

    private static readonly TimeSpan LongestRetryAfter = TimeSpan.FromHours(1);

    private readonly SemaphoreSlim _news = new(0);
    private readonly BackOff _backOff = new(longest: TimeSpan.FromSeconds(15));
    private int _batchSize = LargestBatch;
    private string? _lastRefusal;

    /// <summary>Tells that the outbox has grown.</summary>
    public void Wake()
    {
        if (_news.CurrentCount == 0)
        {
            _news.Release();
        }
    }

    public async Task RunAsync(CancellationToken stop)
    {
        while (true)
        {
            stop.ThrowIfCancellationRequested();
            try
            {
                await ForwardNextAsync(stop);
            }
            catch (SqliteException error)
            {
                await RestAsync($"Cannot use the outbox: {error.Message}", retryAfter: null, stop);
            }
        }
    }

    /// <summary>One attempt at the oldest batch, with no waiting.</summary>
    public async Task<BatchOutcome> SendNextAsync(CancellationToken stop)
    {
        IReadOnlyList<OutboxPart> parts = outbox.Peek(_batchSize);
        if (parts.Count == 0)
        {
            return new BatchOutcome(Taken: 0, Refused: 0, WasFull: false);
        }

        Due[] due = [.. parts.SelectMany(DueOf).Where(one => one.Point.HasFields())];
        List<Refusal> refusals = [];
        if (due.Length > 0 && await SendAsync(due, refusals, stop) is InfluxFailure failure)
        {
            _batchSize = SmallestBatch;
            return new BatchOutcome(Taken: 0, Refused: 0, WasFull: false, failure);
        }

        outbox.Complete(parts, refusals);
        NoteProgress(refusals, hasWritten: due.Length > 0);
        int taken = parts.Sum(part => part.Samples.Count);
        var outcome = new BatchOutcome(taken, refusals.Count, WasFull: taken == _batchSize);
        _batchSize = Math.Min(LargestBatch, _batchSize * 2);
        return outcome;
    }

    public void Dispose() => _news.Dispose();

    private async Task ForwardNextAsync(CancellationToken stop)
    {
        BatchOutcome batch = await SendNextAsync(stop);
        if (batch.Failure is InfluxFailure failure)
        {
            await RestAsync(failure.Describe(settings), failure.RetryAfter, stop);
            return;
        }

        if (batch.Taken == 0)
        {
            await _news.WaitAsync(PollInterval, stop);
        }

        if (!batch.WasFull)
        {
            await Task.Delay(Linger, stop);
        }
    }

    private static IEnumerable<Due> DueOf(OutboxPart part) =>
        part.Samples.Select(sample => new Due(part, sample, InfluxWriter.PointOf(part.RigId, sample)));

    /// <summary>Halves a refused batch until the points to blame stand alone. Returns any other failure.</summary>
    private async Task<InfluxFailure?> SendAsync(Due[] due, List<Refusal> refusals, CancellationToken stop)
    {
        InfluxFailure? failure = await writer.WriteAsync([.. due.Select(one => one.Point)], stop);
        if (failure is { BlamesPoints: true } && due is [Due only])
        {
            refusals.Add(new Refusal(only.Part, only.Sample, failure.Message));
            return null;
        }

        if (failure is { BlamesPoints: true } or { IsTooLarge: true } && due.Length > 1)
        {
            int half = due.Length / 2;
            return await SendAsync(due[..half], refusals, stop) ?? await SendAsync(due[half..], refusals, stop);
        }

        return failure;
    }

    private void NoteProgress(List<Refusal> refusals, bool hasWritten)
    {
        _backOff.Reset();
        if (hasWritten && status.LastError != null)
        {
            status.LastError = null;
            LogRecovered();
        }

        if (refusals.Count > 0 && refusals[0].Reason != _lastRefusal)
        {
            _lastRefusal = refusals[0].Reason;
            LogQuarantined(refusals.Count, _lastRefusal);
        }
    }

    private async Task RestAsync(string error, TimeSpan? retryAfter, CancellationToken stop)
    {
        if (status.LastError != error)
        {
            status.LastError = error;
            LogFailure(error);
        }

        TimeSpan asked = retryAfter > LongestRetryAfter ? LongestRetryAfter : retryAfter ?? TimeSpan.Zero;
        await Task.Delay(asked + _backOff.Next(), stop);
    }

    [LoggerMessage(LogLevel.Warning, "{Error} Samples wait in the outbox.")]
    private partial void LogFailure(string error);

    [LoggerMessage(LogLevel.Information, "InfluxDB takes writes again.")]
    private partial void LogRecovered();

    [LoggerMessage(LogLevel.Warning, "InfluxDB refused {Count} samples for good, which stay in SQLite: {Reason}")]
    private partial void LogQuarantined(int count, string reason);

    private sealed record Due(OutboxPart Part, StoredSample Sample, PointData Point);
}
