using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using SolarController.Service.Devices;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Service.Http.Description;

/// <summary>The bodies of requests.</summary>
internal static class Bodies
{
    public static OpenApiSchema Login => ObjectOf(("token", new() { Type = JsonSchemaType.String }));

    public static OpenApiSchema Command => ObjectOf(
        (WireKeys.Action, new() { Type = JsonSchemaType.String, Enum = [Order.Pump, Order.Fan, Order.Reboot] }),
        (WireKeys.SpeedPct, UpTo(100, JsonSchemaType.Number, "Needed with a duration above 0. 0 holds it off.")),
        (WireKeys.DurationS, UpTo(
            Output.LongestManualS, JsonSchemaType.Integer, "Needed for the pump and the fan. 0 is automatic.")));

    public static OpenApiSchema Settings => new()
    {
        Type = JsonSchemaType.Object,
        Description = "Any of the keys that the list of settings has. Null restores a key's default.",
        AdditionalProperties = new OpenApiSchema
        {
            Type = JsonSchemaType.Number | JsonSchemaType.Boolean | JsonSchemaType.String | JsonSchemaType.Null,
        },
        Examples = [new JsonObject { ["control.tank_max_c"] = 70 }],
    };

    public static OpenApiSchema Role => ObjectOf(("role", new()
    {
        Type = JsonSchemaType.String | JsonSchemaType.Null,
        Description = "One of the device's roles, or null for none.",
        Examples = [Glossary.Name(Channel.TankTop)],
    }));

    public static OpenApiSchema Bath => ObjectOf(("roms", new()
    {
        Type = JsonSchemaType.Array,
        Description = "The ROM codes of the probes in the bath.",
        Items = new OpenApiSchema { Type = JsonSchemaType.String },
        MinItems = 2,
    }));

    public static OpenApiSchema Check => ObjectOf(("id", new()
    {
        Type = JsonSchemaType.Integer,
        Format = "int64",
        Description = "That of the check whose result was seen.",
    }));

    /// <summary>The first key is required.</summary>
    private static OpenApiSchema ObjectOf(params (string Name, OpenApiSchema Schema)[] keys) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = keys.ToDictionary(key => key.Name, IOpenApiSchema (key) => key.Schema),
        Required = new HashSet<string> { keys[0].Name },
        AdditionalPropertiesAllowed = false,
    };

    private static OpenApiSchema UpTo(int most, JsonSchemaType type, string meaning) =>
        new() { Type = type, Minimum = "0", Maximum = $"{most}", Description = meaning };
}
