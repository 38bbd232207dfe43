using System.Text.Json.Serialization;
using NodaTime;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Service.Http.Responses;

/// <summary>A rig's newest sample, flat. What is missing is null, also before the first sample.</summary>
internal sealed record LatestResponse
{
    /// <summary>What the shared model needs besides a flow.</summary>
    private static readonly Channel[] NeededForHeat = [Channel.CollectorIn, Channel.CollectorOut];
    private static readonly Channel[] NeededForExpectation = [Channel.Irradiance, Channel.Ambient, Channel.CollectorIn];

    public DateTime? Time { get; init; }

    public string? TimeSource { get; init; }

    /// <summary>The sample's day at the site.</summary>
    public DateOnly? Date { get; init; }

    public int UtcOffsetMin { get; init; }

    /// <summary>The present day at the site, by the supervisor's clock.</summary>
    public DateOnly Today { get; init; }

    public double? AgeS { get; init; }

    public bool Stale { get; init; }

    public string? PumpReason { get; init; }

    public string? FanReason { get; init; }

    /// <summary>The codes of the active faults.</summary>
    public IReadOnlyList<string> Faults { get; init; } = [];

    public bool StillLearning { get; init; }

    public IReadOnlyList<string> Estimated { get; init; } = [];

    public IReadOnlyList<string> LackingForHeat { get; init; } = [];

    public IReadOnlyList<string> LackingForExpectation { get; init; } = [];

    /// <summary>Every channel of the glossary, each written as a key of this object.</summary>
    [JsonExtensionData]
    public Dictionary<string, object?> Values { get; init; } = [];

    public static LatestResponse Of(StoredSample? sample, DateTimeZone zone, Instant now)
    {
        Readings readings = sample?.Readings ?? new Readings();
        var response = new LatestResponse
        {
            Today = now.InZone(zone).Date.ToDateOnly(),
            UtcOffsetMin = zone.GetUtcOffset(now).Seconds / 60,
            Stale = Staleness.IsStale(sample, now.ToUnixTimeMilliseconds()),
            Estimated = Names(Channels.All.Where(channel => readings.QualityOf(channel) == Quality.Estimated)),
            LackingForHeat = Lacking(readings, Channel.Heat, NeededForHeat.Where(need => !readings.IsMeasured(need))),
            LackingForExpectation =
                Lacking(readings, Channel.ExpectedHeat, NeededForExpectation.Where(need => !readings.Has(need))),
            Values = Channels.All.ToDictionary(Glossary.Name, object? (channel) =>
                readings.Has(channel) ? Math.Round(readings[channel], Glossary.Decimals(channel)) : null),
        };
        if (sample == null)
        {
            return response;
        }

        ZonedDateTime time = Instant.FromUnixTimeMilliseconds(sample.TimeMs).InZone(zone);
        return response with
        {
            Time = time.ToDateTimeUtc(),
            TimeSource = sample.TimeSource.ToString().ToLowerInvariant(),
            Date = time.Date.ToDateOnly(),
            UtcOffsetMin = time.Offset.Seconds / 60,
            AgeS = Math.Round((now - time.ToInstant()).TotalSeconds, 1),
            PumpReason = CodeOf(sample.PumpReason),
            FanReason = CodeOf(sample.FanReason),
        };
    }

    public static string? CodeOf(Reason reason) => reason == Reason.Unstated ? null : ReasonCodes.Of(reason);

    private static string[] Lacking(Readings readings, Channel result, IEnumerable<Channel> absent)
    {
        bool hasFlow = readings.Has(Channel.Flow) || readings.Has(Channel.FlowEstimate);
        return readings.Has(result) ? [] : Names(hasFlow ? absent : absent.Append(Channel.Flow));
    }

    private static string[] Names(IEnumerable<Channel> channels) => [.. channels.Select(Glossary.Name)];
}
