using System.Globalization;
using NodaTime;

namespace SolarController.Rigs;

/// <summary>A time as people at the site read it.</summary>
public static class SiteTime
{
    public static string Text(long unixMs, DateTimeZone zone) =>
        Instant.FromUnixTimeMilliseconds(unixMs).InZone(zone)
            .ToString("uuuu-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
