using System.Text.Json;
using SolarController.Rigs;
using SolarController.Service.Devices;
using SolarController.Service.Store;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Service.Http.Responses;

/// <param name="Settings">equal, differs, unknown, pending or refused: the device's against the rig file's.</param>
/// <param name="Requests">Newest first.</param>
internal sealed record DeviceResponse(
    bool Online,
    JsonElement? Status,
    DriveResponse? Pump,
    DriveResponse? Fan,
    string Settings,
    IReadOnlyList<string> Unsent,
    IReadOnlyList<string> Roles,
    IReadOnlyList<ProbeResponse> Probes,
    IReadOnlyList<RequestResponse> Requests)
{
    /// <param name="latest">Null unless it is recent.</param>
    public static DeviceResponse Of(Rig rig, RigDevice device, StoredSample? latest, long nowMs) => new(
        device.TakesRequests,
        device.Status?.Json,
        rig.Parameters.Loop.HasPump ? DriveResponse.Of(Order.Pump, rig, device, latest, nowMs) : null,
        rig.Parameters.Fan.IsFitted ? DriveResponse.Of(Order.Fan, rig, device, latest, nowMs) : null,
        device.SettingsState,
        [.. device.Unsent.Keys],
        [.. ProbeRoles.AllOf(rig).Select(Glossary.Name)],
        [.. device.Probes.Roms.Select(rom => ProbeResponse.Of(rom, rig, device, nowMs))],
        [.. device.Requests.Reverse().Select(RequestResponse.Of)]);
}

/// <param name="Overridden">An order by hand stands, and a protection decides in its place.</param>
internal sealed record DriveResponse(
    double? SpeedPct, string? Reason, bool HasSpeed, long ManualLeftS, bool Overridden)
{
    /// <summary>By then a sample shows the outcome of an order.</summary>
    private const long ActsWithinMs = 5000;

    public static DriveResponse Of(string action, Rig rig, RigDevice device, StoredSample? latest, long nowMs)
    {
        bool isPump = action == Order.Pump;
        Channel channel = isPump ? Channel.Pump : Channel.Fan;
        Reason reason = (isPump ? latest?.PumpReason : latest?.FanReason) ?? Shared.Control.Reason.Unstated;
        long statedS = device.Status?.Whole(isPump ? WireKeys.PumpManualS : WireKeys.FanManualS) ?? 0;
        long leftS = Math.Max(0, statedS - ((nowMs - device.StatusMs) / 1000));
        DeviceRequest? order = device.Requests.LastOrDefault(request => request.Action == action);
        bool hasActed = latest?.TimeMs > (order == null ? 0 : order.EndedMs) + ActsWithinMs;
        return new DriveResponse(
            latest?.Readings.Has(channel) == true ? latest.Readings[channel] : null,
            LatestResponse.CodeOf(reason),
            isPump ? rig.Parameters.Control.HasSpeedControl : rig.Parameters.Fan.MinSpeedPct < 100,
            leftS,
            leftS > 0 && hasActed && reason != Shared.Control.Reason.Manual);
    }
}

/// <param name="Role">In the rig file; <paramref name="DeviceRole"/> is the one in force.</param>
internal sealed record ProbeResponse(
    string Rom,
    string? Role,
    string? DeviceRole,
    double? TemperatureC,
    double? OffsetK,
    double? RiseK,
    bool Warmed,
    bool Steady,
    long Errors)
{
    public static ProbeResponse Of(string rom, Rig rig, RigDevice device, long nowMs)
    {
        Channel? role = ProbeRoles.RoleOf(rig, rom);
        return new ProbeResponse(
            rom,
            role == null ? null : Glossary.Name(role.Value),
            device.Status?.Text($"probe.{rom}.role") is { Length: > 0 } inForce ? inForce : null,
            Rounded(device.Probes.TemperatureC(rom, nowMs)),
            role == null ? null : ProbeRoles.OffsetK(rig, role.Value),
            Rounded(device.Probes.RiseK(rom, nowMs)),
            device.Probes.Warmed(nowMs) == rom,
            device.Probes.IsSteady(rom, nowMs),
            device.Status?.Whole($"probe.{rom}.errors") ?? 0);
    }

    private static double? Rounded(double? degrees) => degrees is double known ? Math.Round(known, 2) : null;
}

internal sealed record RequestResponse(
    long Id, string Action, string State, DateTime Time, string? Result, string? Key, string? Message)
{
    public static RequestResponse Of(DeviceRequest request) => new(
        request.Id,
        request.Action,
        request.State,
        DateTimeOffset.FromUnixTimeMilliseconds(request.EndedMs ?? request.MadeMs).UtcDateTime,
        request.Reply?.Text(WireKeys.Result),
        request.Reply?.Text(WireKeys.Key),
        request.Reply?.Text(WireKeys.Message));
}
