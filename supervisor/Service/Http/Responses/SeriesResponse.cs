using NodaTime;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Signals;

namespace SolarController.Service.Http.Responses;

/// <summary>Means over equal periods, as columns. A gap in the record is one row of nulls.</summary>
/// <param name="Time">The start of each period.</param>
/// <param name="Values">Only the channels that have a value somewhere in the range.</param>
/// <param name="Estimated">Only the channels that have an estimate somewhere in the range.</param>
internal sealed record SeriesResponse(
    double? PeriodS,
    IReadOnlyList<DateTime> Time,
    IReadOnlyList<int> UtcOffsetMin,
    IReadOnlyDictionary<string, double?[]> Values,
    IReadOnlyDictionary<string, bool[]> Estimated)
{
    private const double MsPerHour = TimeSpan.MillisecondsPerHour;

    public static SeriesResponse Of(IReadOnlyList<Summary> periods, DateTimeZone zone)
    {
        List<Summary> rows = WithGaps(periods);
        List<Instant> starts = [.. rows.Select(row => Instant.FromUnixTimeMilliseconds(row.StartMs))];

        return new SeriesResponse(
            rows.FirstOrDefault()?.WidthMs / 1000.0,
            [.. starts.Select(start => start.ToDateTimeUtc())],
            [.. starts.Select(start => zone.GetUtcOffset(start).Seconds / 60)],
            Channels.All
                .Where(channel => rows.Any(row => row.Mean(channel) != null))
                .ToDictionary(Glossary.Name, channel => rows.Select(row => RoundedMean(row, channel)).ToArray()),
            Channels.All
                .Where(channel => rows.Any(row => row.HasEstimates(channel)))
                .ToDictionary(Glossary.Name, channel => rows.Select(row => row.HasEstimates(channel)).ToArray()));
    }

    /// <summary>
    /// Empty periods are no gap if the sample after them stands for their time, as that of a slow logger does.
    /// </summary>
    private static List<Summary> WithGaps(IReadOnlyList<Summary> periods)
    {
        List<Summary> rows = [];
        foreach (Summary period in periods)
        {
            long emptyFromMs = rows.Count == 0 ? period.StartMs : rows[^1].StartMs + period.WidthMs;
            double coveredMs = Channels.FromRig.Max(period.HoursCovered) * MsPerHour;
            if (period.StartMs - emptyFromMs > coveredMs)
            {
                rows.Add(new Summary(emptyFromMs, period.WidthMs));
            }

            rows.Add(period);
        }

        return rows;
    }

    private static double? RoundedMean(Summary row, Channel channel) =>
        row.Mean(channel) is double mean ? Math.Round(mean, Glossary.Decimals(channel)) : null;
}
