using System.Globalization;
using NodaTime;

namespace SolarController.Rigs;

/// <summary>A time as people at the site read it.</summary>
public static class SiteTime
{
    public static LocalDate DateOf(long unixMs, DateTimeZone zone) =>
        Instant.FromUnixTimeMilliseconds(unixMs).InZone(zone).Date;

    public static long StartOfDayMs(LocalDate date, DateTimeZone zone) =>
        zone.AtStartOfDay(date).ToInstant().ToUnixTimeMilliseconds();

    public static string Text(long unixMs, DateTimeZone zone) =>
        Instant.FromUnixTimeMilliseconds(unixMs).InZone(zone)
            .ToString("uuuu-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
