using Microsoft.Extensions.Logging.Abstractions;
using SolarController.Service.Store;

namespace SolarController.Service.Influx;

/// <summary>The outcome of one attempt to empty the outbox, for a command that does not stay running.</summary>
/// <param name="Refused">Samples that InfluxDB refused for good, which are now in quarantine.</param>
/// <param name="Waiting">Samples still in the outbox.</param>
/// <param name="Error">Why the attempt ended early; null if it did not.</param>
public sealed record InfluxDelivery(long Sent, long Refused, long Waiting, string? Error)
{
    public static async Task<InfluxDelivery> SendAsync(
        SampleStore store, InfluxSettings settings, IProgress<double> progress, CancellationToken stop)
    {
        var outbox = new Outbox(store);
        using var writer = new InfluxWriter(settings);
        using var forwarder = new InfluxForwarder(
            outbox, writer, settings, new InfluxStatus(outbox), NullLogger<InfluxForwarder>.Instance);

        long due = outbox.Backlog;
        (long sent, long refused) = (0, 0);
        BatchOutcome batch;
        do
        {
            batch = await forwarder.SendNextAsync(stop);
            sent += batch.Taken - batch.Refused;
            refused += batch.Refused;
            progress.Report(Math.Min(1, (sent + refused) / Math.Max(1.0, due)));
        }
        while (batch.WasFull);

        // A late sample can lie in two ranges of the outbox, and so go twice.
        sent = Math.Min(sent, Math.Max(0, due - refused));
        return new InfluxDelivery(sent, refused, outbox.Backlog, batch.Failure?.Describe(settings));
    }
}
