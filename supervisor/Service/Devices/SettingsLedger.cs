using System.Text.Json;
using SolarController.Rigs;

namespace SolarController.Service.Devices;

/// <summary>
/// What a device is known to hold, and which keys it is still owed. A device tells only its revision and the sum of
/// its settings, so a change from elsewhere makes all its values unknown. It is kept in a file, to outlast a restart.
/// </summary>
internal sealed record SettingsLedger
{
    private static readonly JsonSerializerOptions Form =
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    public long? Revision { get; set; }

    public Dictionary<string, string> Held { get; init; } = [];

    public HashSet<string> Owed { get; init; } = [];

    /// <summary>Without a readable file, nothing is known.</summary>
    public static SettingsLedger Load(string path)
    {
        try
        {
            SettingsLedger? ledger = JsonSerializer.Deserialize<SettingsLedger>(File.ReadAllBytes(path), Form);
            return ledger is { Held: not null, Owed: not null } ? ledger : new SettingsLedger();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return new SettingsLedger();
        }
    }

    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Save(string path) =>
        WholeFile.Write(path, file => JsonSerializer.Serialize(file, this, Form), option: "--data");

    /// <summary>Those that are owed, and those that the device is known to hold otherwise.</summary>
    public Dictionary<string, string> ToSend(Dictionary<string, string> wanted) => wanted
        .Where(pair => Owed.Contains(pair.Key) || Held.GetValueOrDefault(pair.Key, pair.Value) != pair.Value)
        .ToDictionary();

    /// <summary>The device's sum has shown that it holds these. False if that was known.</summary>
    public bool ConfirmAll(long revision, Dictionary<string, string> wanted)
    {
        bool isNews = Revision != revision || Owed.Count > 0 || wanted.Except(Held).Any();
        Revision = revision;
        Owed.Clear();
        foreach ((string key, string value) in wanted)
        {
            Held[key] = value;
        }

        return isNews;
    }

    public void Confirm(DeviceRequest request, Dictionary<string, string> wanted)
    {
        Revision = request.Id;
        foreach ((string key, string value) in request.Values)
        {
            Held[key] = value;
            if (wanted[key] == value)
            {
                Owed.Remove(key);
            }
        }
    }
}
