using System.Text.Json;
using System.Text.Json.Serialization;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Wire;

namespace SolarController.Service.Http.Responses;

/// <param name="LeastIrradianceWPerM2">Below this there is no efficiency.</param>
internal sealed record RigResponse(
    string Id,
    string Name,
    string TimeZone,
    double AreaM2,
    [property: JsonPropertyName("least_irradiance_w_m2")] double LeastIrradianceWPerM2,
    string LoopType,
    bool HasTank,
    bool HasFanCoil,
    string TelemetryTopic,
    DateTime? FirstSampleAt,
    IReadOnlyList<string> Faults)
{
    public static RigResponse Of(Rig rig, RigHistory history) => new(
        rig.Id,
        rig.Name,
        rig.Zone.Id,
        rig.Parameters.Collector.AreaM2,
        rig.Parameters.Meter.LeastIrradianceWPerM2,
        JsonNamingPolicy.KebabCaseLower.ConvertName(rig.Parameters.Loop.Type.ToString()),
        rig.HasTank,
        rig.FanCoil != null,
        new Topics(rig.Id).Telemetry,
        history.FirstTimeMs is long firstMs ? DateTime.UnixEpoch.AddMilliseconds(firstMs) : null,
        FaultResponse.CodesOf(history.ActiveFaults));
}
