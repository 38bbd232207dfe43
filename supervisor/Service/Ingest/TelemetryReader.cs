using System.Collections.Frozen;
using System.Text.Json;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Service.Ingest;

/// <summary>A telemetry message, read, with the supervisor's time at its arrival.</summary>
internal sealed record Arrival(string RigId, Sample Sample, long ArrivedMs)
{
    public bool HasUptime { get; init; } = true;

    /// <summary>Values that no rig could give, such as -127 °C. They are left missing.</summary>
    public int ImpossibleValues { get; init; }
}

/// <summary>Reads telemetry from any client. Unknown keys are ignored, and null means missing.</summary>
internal static class TelemetryReader
{
    private const long LongestUptimeMs = 20L * 365 * TimeSpan.MillisecondsPerDay;
    private const long LongestSpanMs = TimeSpan.MillisecondsPerHour;
    private const long MostMergedSamples = 3600;

    private static readonly FrozenDictionary<string, Channel> ChannelsByName =
        Channels.FromRig.ToFrozenDictionary(Glossary.Name);

    private static readonly JsonDocumentOptions Strict = new() { MaxDepth = 4, AllowDuplicateProperties = false };

    /// <exception cref="FormatException">Names what is wrong, and quotes none of the sender's text.</exception>
    public static Arrival Read(string rigId, ReadOnlyMemory<byte> payload, long arrivedMs)
    {
        try
        {
            ReadOnlySpan<byte> byteOrderMark = "\uFEFF"u8;
            int start = payload.Span.StartsWith(byteOrderMark) ? byteOrderMark.Length : 0;
            using var document = JsonDocument.Parse(payload[start..], Strict);
            return Read(rigId, document.RootElement, arrivedMs);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new FormatException("it is not one flat JSON object in UTF-8 with each key once", error);
        }
    }

    private static Arrival Read(string rigId, JsonElement json, long arrivedMs)
    {
        if (Required(json, WireKeys.Version) != WireKeys.FormatVersion)
        {
            throw new FormatException($"this supervisor knows only \"v\":{WireKeys.FormatVersion}");
        }

        long seq = Required(json, WireKeys.Seq);
        long? uptimeMs = Whole(json, WireKeys.UptimeMs, 0, LongestUptimeMs);
        var sample = new Sample
        {
            Boot = Required(json, WireKeys.Boot),
            Seq = seq,
            FirstSeq = Whole(json, WireKeys.FirstSeq, Math.Max(0, seq - MostMergedSamples), seq) ?? seq,
            SpanMs = Whole(json, WireKeys.SpanMs, 0, LongestSpanMs) ?? 0,
            UptimeMs = uptimeMs ?? 0,
            Dropped = Whole(json, WireKeys.Dropped, 0, WireKeys.LargestId) ?? 0,
            PumpReason = ReasonCodes.Parse(Text(json, WireKeys.PumpReason)),
            FanReason = ReasonCodes.Parse(Text(json, WireKeys.FanReason)),
        };

        ReadTime(json, sample);
        int impossible = ReadChannels(json, sample.Readings);
        return new Arrival(rigId, sample, arrivedMs) { HasUptime = uptimeMs != null, ImpossibleValues = impossible };
    }

    private static void ReadTime(JsonElement json, Sample sample)
    {
        if (Whole(json, WireKeys.TimeMs, 0, WireKeys.LatestTimeMs) is long timeMs and >= WireKeys.EarliestTimeMs)
        {
            (sample.TimeBasis, sample.TimeValueMs) = (TimeBasis.Clock, timeMs);
        }
        else if (Whole(json, WireKeys.AgeMs, 0, LongestUptimeMs) is long ageMs)
        {
            (sample.TimeBasis, sample.TimeValueMs) = (TimeBasis.Age, ageMs);
        }
        else if (Whole(json, WireKeys.TimeGuessMs, 0, WireKeys.LatestTimeMs)
            is long guessMs and >= WireKeys.EarliestTimeMs)
        {
            (sample.TimeBasis, sample.TimeValueMs) = (TimeBasis.Guess, guessMs);
        }
    }

    private static int ReadChannels(JsonElement json, Readings readings)
    {
        string[] estimated = Text(json, WireKeys.Estimated).Split(',', StringSplitOptions.TrimEntries);
        int impossible = 0;
        foreach (JsonProperty property in json.EnumerateObject())
        {
            string name = property.Name;
            if (!ChannelsByName.TryGetValue(name, out Channel channel)
                || property.Value.ValueKind == JsonValueKind.Null)
            {
                continue;
            }

            double value = Number(property.Value, name);
            if (Glossary.IsPossible(channel, value))
            {
                readings.Set(channel, value, estimated.Contains(name) ? Quality.Estimated : Quality.Measured);
            }
            else
            {
                impossible++;
            }
        }

        return impossible;
    }

    private static long Required(JsonElement json, string key) =>
        Whole(json, key, 0, WireKeys.LargestId) ?? throw new FormatException($"\"{key}\" is missing");

    private static long? Whole(JsonElement json, string key, long least, long most)
    {
        if (!json.TryGetProperty(key, out JsonElement element) || element.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        double value = Number(element, key);
        return value >= least && value <= most && double.IsInteger(value)
            ? (long)value
            : throw new FormatException($"\"{key}\" must be a whole number from {least} to {most}");
    }

    private static double Number(JsonElement element, string key) => element.ValueKind == JsonValueKind.Number
        ? element.GetDouble()
        : throw new FormatException($"\"{key}\" must be a number, without quotes");

    private static string Text(JsonElement json, string key) =>
        json.TryGetProperty(key, out JsonElement element) && element.ValueKind == JsonValueKind.String
            ? element.GetString() ?? ""
            : "";
}
