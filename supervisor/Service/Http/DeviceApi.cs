using System.Text.Json;
using SolarController.Rigs;
using SolarController.Service.Devices;
using SolarController.Service.Http.Responses;
using SolarController.Service.Store;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Service.Http;

/// <summary>A rig's device: how it is, orders by hand, settings and probes.</summary>
internal sealed class DeviceApi(RigApi rigs, DeviceHub hub, RigChanges changes, SampleStore store)
{
    private const long RecentMs = 120_000;

    public DeviceResponse Describe(string id)
    {
        Rig rig = rigs.Find(id);
        long nowMs = hub.NowMs;
        StoredSample? latest = store.HistoryOf(id).Latest;
        latest = latest != null && Math.Abs(nowMs - latest.TimeMs) < RecentMs ? latest : null;
        return hub.With(id, device =>
        {
            ShowToProbes(latest, rig, device);
            return DeviceResponse.Of(rig, device, latest, nowMs);
        });
    }

    public RequestResponse Command(string id, string who, JsonElement body)
    {
        var order = Order.Read(body, rigs.Find(id));
        return hub.With(id, device => RequestResponse.Of(device.Command(who, order, hub.NowMs)));
    }

    public List<SettingResponse> Settings(string id)
    {
        Rig rig = rigs.Find(id);
        var limits = new Limits(rig.Parameters);
        return hub.With(id, device =>
            Adjustable(rig).Select(key => SettingResponse.Of(key, limits, device.Holds(key.Name))).ToList());
    }

    public List<SettingResponse> ChangeSettings(string id, string who, JsonElement body)
    {
        JsonBody.AllowOnly(body, [.. Adjustable(rigs.Find(id)).Select(key => key.Name)]);
        Dictionary<string, object?> values = body.EnumerateObject().ToDictionary(member => member.Name, ValueOf);
        changes.Apply(id, who, "change-settings", text => text.With(values));
        return Settings(id);
    }

    public DeviceResponse SendAll(string id, string who)
    {
        changes.Apply(rigs.Find(id).Id, who, "send-rig-file", text => text, sendsAll: true);
        return Describe(id);
    }

    public DeviceResponse Assign(string id, string who, string rom, JsonElement body)
    {
        Rig rig = rigs.Find(id);
        JsonBody.AllowOnly(body, "role");
        Dictionary<string, Channel> roles = ProbeRoles.AllOf(rig).ToDictionary(Glossary.Name);
        Channel? role = body.TryGetProperty("role", out JsonElement name) switch
        {
            true when name.ValueKind == JsonValueKind.Null => null,
            true when roles.TryGetValue(name.ToString(), out Channel known) => known,
            _ => throw ApiException.BadBody($"'role' must be null or one of {string.Join(", ", roles.Keys)}."),
        };

        string tidy = RomOf(rom);
        changes.Apply(id, who, "assign-probe", text => ProbeRoles.Assign(text, tidy, role));
        return Describe(id);
    }

    public DeviceResponse Zero(string id, string who, JsonElement body)
    {
        Rig rig = rigs.Find(id);
        JsonBody.AllowOnly(body, "roms");
        string[] roms = body.TryGetProperty("roms", out JsonElement list) && list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray().Select(rom => RomOf(rom.ToString())).Distinct()]
            : [];
        if (roms.Length < 2)
        {
            throw ApiException.BadBody("'roms' must list at least two probes that are in one bath.");
        }

        Dictionary<string, double> offsetsK = hub.With(rig.Id, device => device.Probes.OffsetsK(roms, hub.NowMs));
        changes.Apply(id, who, "zero-probes", text => ProbeRoles.WithOffsets(text, offsetsK));
        return Describe(id);
    }

    private static string RomOf(string text) =>
        ProbeRoles.Tidy(text) ?? throw ApiException.BadBody("A ROM code is sixteen hexadecimal digits.");

    /// <summary>How the rig is run, and not how it is built or wired.</summary>
    private static IEnumerable<DeviceKey> Adjustable(Rig rig) =>
        DeviceKey.AllOf(rig.Parameters).Where(key => key.Name.Split('.') switch
        {
            [_, "fitted" or "coil_switch" or "drainback"] => false,
            ["control", _] => true,
            ["fan", _] => rig.Parameters.Fan.IsFitted,
            _ => false,
        });

    private static object? ValueOf(JsonProperty member) => member.Value.ValueKind switch
    {
        JsonValueKind.Number => member.Value.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => member.Value.GetBoolean(),
        JsonValueKind.String => member.Value.GetString(),
        JsonValueKind.Null => null,
        _ => throw ApiException.BadBody($"'{member.Name}' must be a number, true, false, text or null."),
    };

    /// <summary>A sample is left out while a role or an offset may have changed since it was taken.</summary>
    private static void ShowToProbes(StoredSample? latest, Rig rig, RigDevice device)
    {
        if (latest == null || device.Unsent.Count > 0)
        {
            return;
        }

        foreach (string rom in device.Probes.Roms)
        {
            if (ProbeRoles.RoleOf(rig, rom) is Channel role
                && device.Status?.Text($"probe.{rom}.role") == Glossary.Name(role)
                && latest.Readings.Has(role))
            {
                device.Probes.NoteSample(rom, latest.TimeMs, latest.Readings[role] - ProbeRoles.OffsetK(rig, role));
            }
        }
    }
}
