using System.Text.Json;
using SolarController.Rigs;
using SolarController.Service.Http;
using SolarController.Shared.Control;
using SolarController.Shared.Wire;

namespace SolarController.Service.Devices;

/// <summary>A command that this rig can take. A duration of 0 returns to automatic.</summary>
internal sealed record Order(string Action, double SpeedPct, int DurationS)
{
    public const string Pump = "pump";
    public const string Fan = "fan";
    public const string Reboot = "reboot";

    public static Order Read(JsonElement body, Rig rig)
    {
        JsonBody.AllowOnly(body, WireKeys.Action, WireKeys.SpeedPct, WireKeys.DurationS);
        var message = new DeviceMessage(body);
        string? action = message.Text(WireKeys.Action);
        if (action == Reboot)
        {
            JsonBody.AllowOnly(body, WireKeys.Action);
            return new Order(Reboot, 0, 0);
        }

        if (action is not (Pump or Fan))
        {
            throw ApiException.BadBody("'action' must be pump, fan or reboot.");
        }

        if (!(action == Pump ? rig.Parameters.Loop.HasPump : rig.Parameters.Fan.IsFitted))
        {
            throw ApiException.BadBody($"This rig has no {action}.");
        }

        if (message.Number(WireKeys.DurationS) is not (double durationS and >= 0 and <= Output.LongestManualS)
            || !double.IsInteger(durationS))
        {
            throw ApiException.BadBody(
                $"'duration_s' must be a whole number up to {Output.LongestManualS}, or 0 for automatic.");
        }

        return (durationS == 0 ? 0 : message.Number(WireKeys.SpeedPct)) is double speedPct and >= 0 and <= 100
            ? new Order(action, speedPct, (int)durationS)
            : throw ApiException.BadBody("'speed_pct' must be a number from 0 to 100.");
    }
}
