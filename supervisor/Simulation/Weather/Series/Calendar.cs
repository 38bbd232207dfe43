using System.Globalization;
using NodaTime;
using SolarController.Rigs;

namespace SolarController.Simulation.Weather.Series;

/// <summary>Dates as milliseconds from 1970, on whichever clock the caller keeps.</summary>
internal static class Calendar
{
    /// <summary>Where weather of no one year is laid: midway between leap years, so the sun is at its mean.</summary>
    public const int TypicalYear = 2026;

    public const long YearMs = 365 * TimeSpan.MillisecondsPerDay;

    public static DateTime DateOf(long ms) => DateTime.UnixEpoch.AddTicks(ms * TimeSpan.TicksPerMillisecond);

    public static long MsOf(DateTime date) => (date - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMillisecond;

    public static long NewYearMs(int year) => MsOf(new DateTime(year, 1, 1));

    public static string Spell(long ms) => DateOf(ms).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static long OffsetMs(DateTimeZone zone, long unixMs) =>
        zone.GetUtcOffset(Instant.FromUnixTimeMilliseconds(unixMs)).Milliseconds;

    /// <summary>The whole hours ahead of UTC that keep noon nearest the sun's.</summary>
    public static double NauticalOffsetH(double longitudeDeg) => Math.Round(longitudeDeg / 15);

    public static long MidnightNearest(long unixMs, DateTimeZone zone)
    {
        LocalDate date = SiteTime.DateOf(unixMs + (TimeSpan.MillisecondsPerDay / 2), zone);
        return SiteTime.StartOfDayMs(date, zone);
    }
}
