using System.Text.Json;
using SolarController.Shared.Wire;

namespace SolarController.Service.Devices;

/// <summary>A status or a reply. A key that is absent or of another type reads as null.</summary>
internal sealed record DeviceMessage(JsonElement Json)
{
    public bool IsOnline => Flag(WireKeys.Online);

    public bool IsStatus => IsOnline || Find(WireKeys.Online, JsonValueKind.False) != null;

    public IEnumerable<string> Keys => Json.EnumerateObject().Select(member => member.Name);

    /// <summary>Null for anything but a JSON object of sound text, and for one that names another format.</summary>
    public static DeviceMessage? Read(byte[] payload)
    {
        try
        {
            var json = JsonElement.Parse(payload);
            foreach (JsonProperty member in json.EnumerateObject())
            {
                // Broken text throws only when it is read.
                _ = (member.Name, member.Value.ToString());
            }

            var message = new DeviceMessage(JsonSerializer.SerializeToElement(json));
            bool isKnownFormat = !json.TryGetProperty(WireKeys.Version, out _)
                || message.Number(WireKeys.Version) == WireKeys.FormatVersion;
            return isKnownFormat ? message : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    public bool Flag(string key) => Find(key, JsonValueKind.True) != null;

    public string? Text(string key) => Find(key, JsonValueKind.String)?.GetString();

    public double? Number(string key) =>
        Find(key, JsonValueKind.Number)?.GetDouble() is double number && double.IsFinite(number) ? number : null;

    public long? Whole(string key) => Number(key) is double number and >= 0 and <= WireKeys.LargestId
        ? (long)number
        : null;

    private JsonElement? Find(string key, JsonValueKind kind) =>
        Json.TryGetProperty(key, out JsonElement value) && value.ValueKind == kind ? value : null;
}
