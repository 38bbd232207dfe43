using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using SolarController.Rigs;
using SolarController.Service.Alerts;
using SolarController.Service.Http.Responses;
using SolarController.Service.Influx;
using SolarController.Service.Ingest;
using SolarController.Service.Mqtt;
using SolarController.Service.Store;

namespace SolarController.Service.Http;

/// <summary>Answers /healthz. A silent rig or a lost InfluxDB is shown, but is no failure of the supervisor.</summary>
internal sealed class HealthApi(
    IReadOnlyDictionary<string, Rig> rigs,
    SampleStore store,
    Ingestor ingestor,
    LinkStatus link,
    InfluxStatus influx,
    AlertQueue alerts,
    AlertSender alertSender,
    TimeProvider time)
{
    private const string Failing = "failing";

    public JsonHttpResult<HealthResponse> Check()
    {
        HealthResponse health = Describe();
        int status = health.Status == Failing ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status200OK;
        return TypedResults.Json(health, statusCode: status);
    }

    public HealthResponse Describe()
    {
        bool isFailing = !link.IsConnected || ingestor.StoreError != null;
        long quarantined = influx.Quarantined;
        bool isDegraded = influx.LastError != null || quarantined > 0 || alertSender.LastError != null;
        MessageCounts counts = ingestor.Counts;

        return new HealthResponse(
            isFailing ? Failing : isDegraded ? "degraded" : "ok",
            time.GetUtcNow().UtcDateTime,
            new MessageHealth(
                counts.Received, counts.Stored, counts.Repeated, counts.Late, counts.ImpossibleValues, counts.Rejected),
            new MqttHealth(link.IsConnected, link.LastError),
            new StoreHealth(ingestor.StoreError),
            new InfluxHealth(influx.IsEnabled, influx.Backlog, quarantined, influx.LastError),
            new AlertHealth(alerts.Waiting, alertSender.LastError),
            [.. rigs.Keys.Order(StringComparer.Ordinal).Select(HealthOf)]);
    }

    private RigHealth HealthOf(string id)
    {
        RigHistory history = store.HistoryOf(id);
        StoredSample? latest = history.Latest;
        return new RigHealth(
            id,
            link.IsOnline(id),
            latest == null ? null : DateTime.UnixEpoch.AddMilliseconds(latest.TimeMs),
            Staleness.IsStale(latest, time.GetUtcNow().ToUnixTimeMilliseconds()),
            history.DroppedByDevice);
    }
}
