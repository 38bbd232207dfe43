using System.Globalization;
using Microsoft.AspNetCore.Http;
using NodaTime;
using NodaTime.Text;
using SolarController.Rigs;

namespace SolarController.Service.Http;

/// <summary>Reads a query string strictly. A parameter that is left out reads as null.</summary>
internal sealed class Query
{
    private const int FirstYear = 1970;
    private const int LastYear = 2200;

    private static readonly OffsetDateTimePattern[] TimePatterns =
        [OffsetDateTimePattern.ExtendedIso, OffsetDateTimePattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HH:mmo<G>")];

    private readonly IQueryCollection _values;

    public Query(IQueryCollection values, params string[] knownNames)
    {
        _values = values;
        foreach (string name in values.Keys)
        {
            if (!knownNames.Contains(name))
            {
                throw ApiException.BadQuery($"There is no parameter '{name}'. Use {string.Join(", ", knownNames)}.");
            }

            if (values[name].Count > 1)
            {
                throw ApiException.BadQuery($"Give '{name}' only once.");
            }
        }
    }

    public int? Whole(string name, int least, int most)
    {
        if (Text(name) is not string text)
        {
            return null;
        }

        return int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw ApiException.BadQuery($"'{name}' must be a whole number from {least} to {most}.");
    }

    public Language Language() => Text("lang") switch
    {
        null or "en" => Rigs.Language.English,
        "es" => Rigs.Language.Spanish,
        _ => throw ApiException.BadQuery("'lang' must be en or es."),
    };

    public LocalDate? Date(string name)
    {
        if (Text(name) is not string text)
        {
            return null;
        }

        return LocalDatePattern.Iso.Parse(text) is { Success: true, Value: LocalDate date }
            ? InRange(name, date)
            : throw ApiException.BadQuery($"'{name}' must be a date such as 2026-07-01.");
    }

    /// <summary>'from' and 'to', each a time with its offset, or a date for that whole day in the zone.</summary>
    public (Instant? From, Instant? To) Span(DateTimeZone zone)
    {
        Instant? from = Time("from", zone, daysLater: 0);
        Instant? to = Time("to", zone, daysLater: 1);
        CheckOrder(from, to);
        return (from, to);
    }

    public static void CheckOrder(Instant? from, Instant? to)
    {
        if (from >= to)
        {
            throw ApiException.BadQuery($"'from' ({from}) must be before 'to' ({to}). Give them in order of time.");
        }
    }

    private Instant? Time(string name, DateTimeZone zone, int daysLater)
    {
        if (Text(name) is not string text)
        {
            return null;
        }

        if (LocalDatePattern.Iso.Parse(text) is { Success: true, Value: LocalDate date })
        {
            return zone.AtStartOfDay(InRange(name, date).PlusDays(daysLater)).ToInstant();
        }

        // The plus of an offset arrives as a space unless the sender escaped it.
        foreach (OffsetDateTimePattern pattern in TimePatterns)
        {
            if (pattern.Parse(text.Replace(' ', '+')) is { Success: true, Value: OffsetDateTime time })
            {
                InRange(name, time.Date);
                return time.ToInstant();
            }
        }

        throw ApiException.BadQuery(
            $"'{name}' must be a date such as 2026-07-01, or a time with its offset such as 2026-07-01T12:00:00Z.");
    }

    private string? Text(string name) => _values[name] is [{ Length: > 0 } text] ? text : null;

    private static LocalDate InRange(string name, LocalDate date) => date.Year is >= FirstYear and <= LastYear
        ? date
        : throw ApiException.BadQuery($"'{name}' must lie in the years {FirstYear} to {LastYear}.");
}
