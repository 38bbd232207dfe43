using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Simulation.Weather;

namespace SolarController.Simulation;

/// <summary>
/// Where a demonstration opens: the latest 10:30, solar time, under a clear sky, after a day of passing clouds and
/// fine days before that. A site in the depth of its winter gets the summer before.
/// </summary>
internal sealed class SunnyMorning
{
    private const long IntoDayMs = 37_800_000;
    private const double LeastCosZenith = 0.35;
    private const int HalfYearDays = 182;
    private const int Seed = 1;

    private readonly Rig _rig;
    private readonly DateOnly _date;

    /// <param name="keepsSeason">Stays in a deep winter, as weather from a file must.</param>
    public SunnyMorning(Rig rig, DateTimeOffset now, bool keepsSeason = false)
    {
        SiteParameters site = rig.Parameters.Site;
        long solarOffsetMs = (long)Math.Round(site.LongitudeDeg * 4) * 60_000;
        long day = (now.ToUnixTimeMilliseconds() + solarOffsetMs - IntoDayMs) / TimeSpan.MillisecondsPerDay;

        var sun = new Sun(site.LatitudeDeg, site.LongitudeDeg);
        sun.MoveTo(MorningOf(day));
        day -= sun.Up < LeastCosZenith && !keepsSeason ? HalfYearDays : 0;

        _rig = rig;
        _date = DateOnly.FromDateTime(DateTime.UnixEpoch).AddDays((int)day);
        UnixMs = MorningOf(day);

        LocalDate dayBefore = SiteTime.DateOf(UnixMs, rig.Zone).PlusDays(-1);
        HistoryStartMs = SiteTime.StartOfDayMs(dayBefore, rig.Zone);

        long MorningOf(long solarDay) => (solarDay * TimeSpan.MillisecondsPerDay) + IntoDayMs - solarOffsetMs;
    }

    public long UnixMs { get; }

    /// <summary>The midnight that begins the day before.</summary>
    public long HistoryStartMs { get; }

    public IWeather CreateWeather() => new SyntheticWeather(_rig.Parameters, Seed, SkyOf);

    private SkyKind? SkyOf(DateOnly date) => (date.DayNumber - _date.DayNumber) switch
    {
        -1 or -8 => SkyKind.Broken,
        <= 0 => SkyKind.Clear,
        _ => null,
    };
}
