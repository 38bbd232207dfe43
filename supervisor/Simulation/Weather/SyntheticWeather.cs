using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Weather;

public enum SkyKind
{
    Clear,

    /// <summary>Clouds pass the sun every few minutes.</summary>
    Broken,

    Overcast,
}

/// <summary>
/// Plausible weather for any site, as a function of seed and time alone. It stands for no real climate.
/// Days run from one mean solar midnight to the next.
/// </summary>
internal sealed class SyntheticWeather : IWeather
{
    private const double MsPerDay = TimeSpan.MillisecondsPerDay;
    private const double Albedo = 0.2;

    private readonly SiteParameters _site;
    private readonly SunTrack _sun;
    private readonly Func<DateOnly, SkyKind?>? _chooseSky;
    private readonly double _skyView;
    private readonly SeededNoise _kinds;
    private readonly SeededNoise _cover;
    private readonly SeededNoise _clouds;
    private readonly SeededNoise _wisps;
    private readonly SeededNoise _spells;
    private readonly SeededNoise _wind;

    private long _day = long.MinValue;
    private SkyKind _kind;
    private double _meanAtStartC;
    private double _meanAtEndC;

    /// <param name="chooseSky">Fixes the sky of some days; the seed decides where it gives null.</param>
    public SyntheticWeather(RigParameters rig, int seed, Func<DateOnly, SkyKind?>? chooseSky = null)
    {
        _site = rig.Site;
        _sun = new SunTrack(rig);
        _chooseSky = chooseSky;
        _skyView = (1 + Math.Cos(double.DegreesToRadians(rig.Collector.TiltDeg))) / 2;
        _kinds = new SeededNoise(seed, 1);
        _cover = new SeededNoise(seed, 2);
        _clouds = new SeededNoise(seed, 3);
        _wisps = new SeededNoise(seed, 4);
        _spells = new SeededNoise(seed, 5);
        _wind = new SeededNoise(seed, 6);
    }

    public WeatherState At(long unixMs)
    {
        double days = (unixMs / MsPerDay) + (_site.LongitudeDeg / 360);
        long day = (long)Math.Floor(days);
        if (day != _day)
        {
            BeginDay(day);
        }

        double ambientC = AmbientC(days - day);
        double windMPerS = 0.5 + (4.5 * _wind.Smooth(days * 8));
        SunView sun = _sun.At(unixMs);
        if (sun.CosZenith <= 0)
        {
            return new WeatherState(0, 0, ambientC, windMPerS);
        }

        (double beamShare, double diffuseShare) = SharesOfClearBeam(days * 1440);
        double clearBeam = Daylight.ClearBeamWPerM2(sun.CosZenith, _site.AltitudeM);
        double normal = beamShare * clearBeam;
        double sky = diffuseShare * clearBeam * Math.Sqrt(sun.CosZenith);
        double ground = Albedo * (sky + (normal * sun.CosZenith));
        double diffuse = double.Lerp(ground, sky, _skyView);
        return new WeatherState(normal * Math.Max(0, sun.CosIncidence), diffuse, ambientC, windMPerS);
    }

    private void BeginDay(long day)
    {
        DateOnly date = DateOnly.FromDateTime(DateTime.UnixEpoch).AddDays((int)day);
        _day = day;
        _meanAtStartC = DailyMeanC(day);
        _meanAtEndC = DailyMeanC(day + 1);
        _kind = _chooseSky?.Invoke(date) ?? _kinds.At(day) switch
        {
            < 0.35 => SkyKind.Clear,
            < 0.8 => SkyKind.Broken,
            _ => SkyKind.Overcast,
        };
    }

    /// <summary>Cooler with latitude and height, coldest on 20 January in the north, with spells of ±3 K.</summary>
    private double DailyMeanC(long day)
    {
        double latitude = _site.LatitudeDeg;
        double yearlyC = 27 - (0.0068 * latitude * latitude) - (0.005 * _site.AltitudeM);
        double seasonK = -0.24 * latitude * double.CosPi(2 * (day - 19) / 365.2425);
        return yearlyC + seasonK + (6 * (_spells.Smooth(day / 3.0) - 0.5));
    }

    /// <summary>Warmest at 15:00. The swing passes through the same value at each midnight, whatever the sky.</summary>
    private double AmbientC(double shareOfDay)
    {
        const double UsualSwingK = 4.5;
        double swingK = _kind switch
        {
            SkyKind.Clear => 6,
            SkyKind.Broken => UsualSwingK,
            _ => 2,
        };

        double towardsNoon = Math.Min(1, 4 * Math.Min(shareOfDay, 1 - shareOfDay));
        double wave = double.CosPi(2 * (shareOfDay - (15.0 / 24)));
        double meanC = double.Lerp(_meanAtStartC, _meanAtEndC, shareOfDay);
        return meanC + (double.Lerp(UsualSwingK, swingK, towardsNoon) * wave);
    }

    private (double Beam, double Diffuse) SharesOfClearBeam(double minutes)
    {
        if (_kind == SkyKind.Clear)
        {
            return (0.96, 0.11);
        }

        if (_kind == SkyKind.Overcast)
        {
            return (0, 0.1 + (0.2 * _clouds.Smooth(minutes / 45)));
        }

        const double EdgeWidth = 0.12;
        double cover = 0.3 + (0.35 * _cover.Smooth(minutes / 180));
        double gap = (0.75 * _clouds.Smooth(minutes / 9)) + (0.25 * _wisps.Smooth(minutes / 2));
        double sunshine = Math.Clamp(0.5 + ((gap - cover) / EdgeWidth), 0, 1);
        return (0.03 + (0.9 * sunshine), 0.12 + (0.25 * cover));
    }
}
