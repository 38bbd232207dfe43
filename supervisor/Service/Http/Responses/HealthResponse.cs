namespace SolarController.Service.Http.Responses;

/// <param name="Status">"ok", "degraded" if InfluxDB or alerts fail, "failing" while no sample is taken.</param>
internal sealed record HealthResponse(
    string Status,
    DateTime Time,
    MessageHealth Messages,
    MqttHealth Mqtt,
    StoreHealth Store,
    InfluxHealth Influx,
    AlertHealth Alerts,
    IReadOnlyList<RigHealth> Rigs);

internal sealed record MessageHealth(
    long Received,
    long Stored,
    long Repeated,
    long Late,
    long ImpossibleValues,
    IReadOnlyDictionary<string, long> Rejected);

internal sealed record MqttHealth(bool Connected, string? LastError);

internal sealed record StoreHealth(string? LastError);

internal sealed record AlertHealth(long Waiting, string? LastError);

internal sealed record InfluxHealth(bool Enabled, long Backlog, long Quarantined, string? LastError);

/// <param name="Online">What the rig's status topic last said; null if it has said nothing.</param>
internal sealed record RigHealth(string Id, bool? Online, DateTime? LastSampleAt, bool Stale, long DroppedByDevice);
