using Microsoft.AspNetCore.Http;
using NodaTime;
using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Service.Http;

/// <summary>A period as the CSV that `export` writes, sent as it is read, so that years take little memory.</summary>
internal sealed class RigExport(RigApi api, SampleStore store)
{
    private const int ChunkBytes = 64 * 1024;

    public IResult Csv(string id, HttpRequest request)
    {
        Rig rig = api.Find(id);
        (Instant? from, Instant? to) = new Query(request.Query, "from", "to").Span(rig.Zone);
        IEnumerable<StoredSample> samples = store.HistoryOf(rig.Id).Samples(
            from?.ToUnixTimeMilliseconds() ?? long.MinValue, to?.ToUnixTimeMilliseconds() ?? long.MaxValue);
        return Results.Stream(
            body => WriteAsync(samples, body, request.HttpContext.RequestAborted),
            "text/csv; charset=utf-8",
            FileName(rig, from, to));
    }

    /// <summary>Made of the id and dates alone, which are safe in a header and on any file system.</summary>
    private static string FileName(Rig rig, Instant? from, Instant? to)
    {
        string first = from is Instant start ? $"_from_{start.InZone(rig.Zone).Date:R}" : "";
        string last = to is Instant end ? $"_to_{(end - Duration.Epsilon).InZone(rig.Zone).Date:R}" : "";
        return $"solar_{rig.Id}{first}{last}.csv";
    }

    /// <summary>The writer blocks, so it fills a buffer, and no thread waits for a slow reader.</summary>
    private static async Task WriteAsync(IEnumerable<StoredSample> samples, Stream body, CancellationToken cancel)
    {
        using var chunk = new MemoryStream();

        async Task SendAsync()
        {
            await body.WriteAsync(chunk.GetBuffer().AsMemory(0, (int)chunk.Length), cancel);
            chunk.SetLength(0);
        }

        using (var csv = new SampleCsv(chunk))
        {
            foreach (StoredSample sample in samples)
            {
                csv.Add(sample);
                if (chunk.Length >= ChunkBytes)
                {
                    await SendAsync();
                }
            }
        }

        await SendAsync();
    }
}
