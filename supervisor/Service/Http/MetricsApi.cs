using Microsoft.AspNetCore.Http;
using Prometheus;
using SolarController.Rigs;
using SolarController.Service.Http.Responses;
using SolarController.Shared.Signals;

namespace SolarController.Service.Http;

/// <summary>
/// Answers /metrics. Each scrape has a new registry, so a value that is gone leaves no series behind.
/// </summary>
internal sealed class MetricsApi(HealthApi healthApi, RigApi rigs)
{
    private const string ContentType = "text/plain; version=0.0.4; charset=utf-8";

    public async Task<IResult> ScrapeAsync(CancellationToken cancel)
    {
        CollectorRegistry registry = Metrics.NewCustomRegistry();
        MetricFactory metrics = Metrics.WithCustomRegistry(registry);
        HealthResponse health = healthApi.Describe();
        AddService(metrics, health);
        foreach (RigHealth rig in health.Rigs)
        {
            AddRig(metrics, rig, rigs.Latest(rigs.Find(rig.Id)));
        }

        using var text = new MemoryStream();
        await registry.CollectAndExportAsTextAsync(text, cancel);
        return TypedResults.Bytes(text.ToArray(), ContentType);
    }

    private static void AddService(MetricFactory metrics, HealthResponse health)
    {
        void Count(string name, string help, long value) => metrics.CreateCounter(name, help).IncTo(value);
        void Show(string name, string help, double value) => metrics.CreateGauge(name, help).Set(value);

        MessageHealth messages = health.Messages;
        Count("solar_messages_received_total", "Telemetry messages received.", messages.Received);
        Count("solar_samples_stored_total", "Samples committed.", messages.Stored);
        Count("solar_samples_repeated_total", "Samples that were stored already.", messages.Repeated);
        Count("solar_samples_late_total", "Samples stored behind a newer one.", messages.Late);
        Counter rejected = metrics.CreateCounter("solar_messages_rejected_total", "Messages refused.", "reason");
        foreach ((string reason, long count) in messages.Rejected)
        {
            rejected.WithLabels(reason).IncTo(count);
        }

        Show("solar_mqtt_connected", "1 while the MQTT link is up.", health.Mqtt.Connected ? 1 : 0);
        Show("solar_store_failing", "1 while samples cannot be committed.", health.Store.LastError == null ? 0 : 1);
        Show("solar_influx_backlog", "Samples that InfluxDB has yet to receive.", health.Influx.Backlog);
        Show("solar_influx_quarantined", "Samples that InfluxDB refused.", health.Influx.Quarantined);
        Show("solar_alerts_waiting", "Alerts not yet delivered.", health.Alerts.Waiting);
    }

    private static void AddRig(MetricFactory metrics, RigHealth rig, LatestResponse latest)
    {
        void Show(string name, string help, double value) =>
            metrics.CreateGauge(name, help, "rig").WithLabels(rig.Id).Set(value);

        Show("solar_stale", "1 while the rig has no present sample.", latest.Stale ? 1 : 0);
        Show("solar_dropped_by_device", "Samples that the device had to discard.", rig.DroppedByDevice);
        if (latest.AgeS is double ageS)
        {
            Show("solar_sample_age_seconds", "The age of the latest sample.", ageS);
        }

        Gauge fault = metrics.CreateGauge("solar_fault", "1 while the fault is active.", "rig", "code");
        foreach (string code in Enum.GetValues<FaultCode>().Select(FaultCodes.Name))
        {
            fault.WithLabels(rig.Id, code).Set(latest.Faults.Contains(code) ? 1 : 0);
        }

        foreach (string name in Channels.All.Select(Glossary.Name))
        {
            if (!latest.Stale && latest.Values[name] is double value)
            {
                Show($"solar_{name}", $"The latest {name}.", value);
            }
        }
    }
}
