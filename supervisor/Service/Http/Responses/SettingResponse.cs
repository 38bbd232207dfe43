using SolarController.Rigs;
using SolarController.Shared.Control;

namespace SolarController.Service.Http.Responses;

/// <param name="InForce">Where the boiling point lowers a limit, what applies in its place.</param>
/// <param name="Confirmed">The device is known to hold this value.</param>
internal sealed record SettingResponse(
    string Key,
    object Value,
    double? Least,
    double? Most,
    bool Whole,
    IReadOnlyList<string>? Options,
    string Help,
    double? InForce,
    bool Confirmed)
{
    public static SettingResponse Of(DeviceKey key, Limits limits, bool isConfirmed)
    {
        double? limit = key.Name switch
        {
            "control.tank_max_c" => limits.TankMaxC,
            "control.collector_stop_c" => limits.CollectorStopC,
            _ => null,
        };
        double? inForce = limit < (key.Value as double?) ? Math.Round(limit.Value, 1) : null;
        return new SettingResponse(
            key.Name, key.Value, key.Least, key.Most, key.Value is int, key.Options, key.Help, inForce, isConfirmed);
    }
}
