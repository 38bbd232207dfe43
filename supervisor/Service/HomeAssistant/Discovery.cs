using System.Text.Json.Nodes;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Service.HomeAssistant;

/// <summary>The message that describes a rig to Home Assistant as one device.</summary>
internal static class Discovery
{
    public const string BirthTopic = "homeassistant/status";
    public const string GainedKey = "heat_gained_kwh";
    public const string LostKey = "heat_lost_kwh";
    public const string LastResetKey = "heat_last_reset";
    public const string FaultsKey = "faults";

    /// <summary>Home Assistant calls the entities unavailable once the supervisor has been silent this long.</summary>
    private const int ExpiryS = 120;

    private static readonly Sensor[] Sensors =
    [
        new(Channel.Irradiance, "Irradiance", "irradiance", "W/m²"),
        new(Channel.Diffuse, "Diffuse irradiance", "irradiance", "W/m²"),
        new(Channel.Ambient, "Outdoor air", "temperature", "°C"),
        new(Channel.Wind, "Wind", "wind_speed", "m/s"),
        new(Channel.CollectorIn, "Collector inlet", "temperature", "°C"),
        new(Channel.CollectorOut, "Collector outlet", "temperature", "°C"),
        new(Channel.Flow, "Flow", "volume_flow_rate", "L/min"),
        new(Channel.Pump, "Pump", null, "%"),
        new(Channel.TankTop, "Tank top", "temperature", "°C"),
        new(Channel.TankMid, "Tank middle", "temperature", "°C"),
        new(Channel.TankBottom, "Tank bottom", "temperature", "°C"),
        new(Channel.CoilIn, "Coil inlet", "temperature", "°C"),
        new(Channel.CoilOut, "Coil outlet", "temperature", "°C"),
        new(Channel.AirOut, "Supply air", "temperature", "°C"),
        new(Channel.Room, "Room", "temperature", "°C"),
        new(Channel.Fan, "Fan", null, "%"),
        new(Channel.Heat, "Heat", "power", "W"),
        new(Channel.Efficiency, "Efficiency", null, "%", Scale: 100),
        new(Channel.FlowEstimate, "Estimated flow", "volume_flow_rate", "L/min"),
        new(Channel.ExpectedHeat, "Expected heat", "power", "W"),
        new(Channel.ExpectedEfficiency, "Expected efficiency", null, "%", Scale: 100),
        new(Channel.Stored, "Stored heat", "energy_storage", "kWh"),
        new(Channel.Reserve, "Reserve", "duration", "h"),
    ];

    public static string ConfigTopic(Rig rig) => $"homeassistant/device/{DeviceId(rig)}/config";

    public static string StateTopic(Rig rig) => $"{Topics.Root}{rig.Id}/state";

    public static string AvailabilityTopic(Rig rig) => $"{Topics.Root}{rig.Id}/availability";

    public static string Config(Rig rig, IReadOnlySet<Channel> channels)
    {
        var components = new JsonObject();
        foreach (Sensor sensor in Sensors.Where(sensor => channels.Contains(sensor.Channel)))
        {
            JsonObject entity = Numeric(rig, sensor.Key, sensor.Name, sensor.DeviceClass, sensor.Unit, "measurement");
            entity["availability_topic"] = AvailabilityTopic(rig);
            components[sensor.Key] = entity;
        }

        if (channels.Contains(Channel.Heat))
        {
            components[GainedKey] = Total(rig, GainedKey, "Heat gained");
            components[LostKey] = Total(rig, LostKey, "Heat lost");
        }

        JsonObject problem = Entity(rig, "binary_sensor", FaultsKey, "Fault");
        problem["device_class"] = "problem";
        problem["value_template"] = "{{ 'ON' if value_json.faults else 'OFF' }}";
        components[FaultsKey] = problem;

        return new JsonObject
        {
            ["device"] = new JsonObject { ["identifiers"] = new JsonArray(DeviceId(rig)), ["name"] = rig.Name },
            ["origin"] = new JsonObject { ["name"] = "SolarController" },
            ["state_topic"] = StateTopic(rig),
            ["components"] = components,
        }.ToJsonString();
    }

    /// <summary>A missing value is null: were its key left out, Home Assistant would keep the old one.</summary>
    public static JsonObject Values(Readings readings, IReadOnlySet<Channel> channels)
    {
        var values = new JsonObject();
        foreach (Sensor sensor in Sensors.Where(sensor => channels.Contains(sensor.Channel)))
        {
            values[sensor.Key] =
                readings.Has(sensor.Channel) ? Math.Round(sensor.Scale * readings[sensor.Channel], 3) : null;
        }

        return values;
    }

    private static string DeviceId(Rig rig) => $"solar_{rig.Id}";

    /// <summary>
    /// Only a new time of reset means a new meter. With "total_increasing" any fall would, and book the total again.
    /// </summary>
    private static JsonObject Total(Rig rig, string key, string name)
    {
        JsonObject entity = Numeric(rig, key, name, "energy", "kWh", "total");
        entity["last_reset_value_template"] = TemplateOf(LastResetKey);
        return entity;
    }

    private static string TemplateOf(string key) => $"{{{{ value_json.{key} }}}}";

    private static JsonObject Numeric(
        Rig rig, string key, string name, string? deviceClass, string unit, string stateClass)
    {
        JsonObject entity = Entity(rig, "sensor", key, name);
        entity["unit_of_measurement"] = unit;
        entity["state_class"] = stateClass;
        entity["value_template"] = TemplateOf(key);
        if (deviceClass != null)
        {
            entity["device_class"] = deviceClass;
        }

        return entity;
    }

    private static JsonObject Entity(Rig rig, string platform, string key, string name) => new()
    {
        ["platform"] = platform,
        ["unique_id"] = $"{DeviceId(rig)}.{key}",
        ["name"] = name,
        ["expire_after"] = ExpiryS,
    };

    private sealed record Sensor(Channel Channel, string Name, string? DeviceClass, string Unit, double Scale = 1)
    {
        public string Key => Scale == 1 ? Glossary.Name(Channel) : $"{Glossary.Name(Channel)}_pct";
    }
}
