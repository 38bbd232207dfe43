using System.CommandLine;
using NodaTime;
using NodaTime.Text;
using SolarController.Rigs;
using SolarController.Simulation.Weather;

namespace SolarController.Cli.Options;

/// <summary>--day, --from and --to: which of the weather's days to simulate.</summary>
internal sealed class DayOptions
{
    private const int DaysOfTypicalYear = 365;

    private readonly Option<string> _day = Named("--day", "Only this day, as 2026-07-01 or 07-01.");
    private readonly Option<string> _from = Named("--from", "The first day. [default: the weather's first]");
    private readonly Option<string> _to = Named("--to", "The last day. [default: the weather's last]");

    public void AddTo(Command command)
    {
        command.Add(_day);
        command.Add(_from);
        command.Add(_to);
    }

    public (long FromMs, long ToMs) Read(ParseResult parsed, WeatherYear weather)
    {
        LocalDate? day = DateOf(parsed, _day, weather);
        LocalDate? from = DateOf(parsed, _from, weather);
        LocalDate? to = DateOf(parsed, _to, weather);
        if (day != null && (from ?? to) != null)
        {
            throw new InputException("--day cannot go with --from or --to. Give one day, or a period.");
        }

        long fromMs = Math.Max(weather.StartMs, StartMs(day ?? from) ?? long.MinValue);
        long toMs = Math.Min(weather.EndMs, StartMs((day ?? to)?.PlusDays(1)) ?? long.MaxValue);
        return fromMs < toMs
            ? (fromMs, toMs)
            : throw new InputException("--from is later in the weather than --to. Swap them, or run two parts.");

        long? StartMs(LocalDate? date) =>
            date?.AtStartOfDayInZone(weather.Rig.Zone).ToInstant().ToUnixTimeMilliseconds();
    }

    private static Option<string> Named(string name, string description) =>
        new(name) { HelpName = "DATE", Description = description };

    /// <summary>A whole year of weather stands for any year, so a date outside it means the same day in it.</summary>
    private static LocalDate? DateOf(ParseResult parsed, Option<string> option, WeatherYear weather)
    {
        if (parsed.GetValue(option)?.Trim() is not string text)
        {
            return null;
        }

        bool hasYear = LocalDatePattern.Iso.Parse(text).TryGetValue(default, out LocalDate date);
        if (!hasYear && !LocalDatePattern.Iso.Parse($"2000-{text}").TryGetValue(default, out date))
        {
            throw new InputException($"{option.Name} \"{text}\" is not a date. Give one as 2026-07-01 or 07-01.");
        }

        var days = new DateInterval(DayAt(weather.StartMs), DayAt(weather.EndMs - 1));
        if (hasYear && days.Contains(date))
        {
            return date;
        }

        var anyYear = new AnnualDate(date.Month, date.Day);
        int middleYear = DayAt((weather.StartMs + weather.EndMs) / 2).Year;
        LocalDate[] candidates = [.. new[] { middleYear, days.Start.Year, days.End.Year }.Select(anyYear.InYear)];
        return (!hasYear || days.Length >= DaysOfTypicalYear) && candidates.Any(days.Contains)
            ? candidates.First(days.Contains)
            : throw new InputException(
                $"{option.Name} {text} is outside the weather. Give a day from " +
                $"{LocalDatePattern.Iso.Format(days.Start)} to {LocalDatePattern.Iso.Format(days.End)}.");

        LocalDate DayAt(long unixMs) => SiteTime.DateOf(unixMs, weather.Rig.Zone);
    }
}
