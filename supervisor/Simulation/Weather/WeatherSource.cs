using System.Collections.Concurrent;
using SolarController.Rigs;
using SolarController.Simulation.Weather.Files;
using SolarController.Simulation.Weather.Light;
using SolarController.Simulation.Weather.Series;
using static System.FormattableString;

namespace SolarController.Simulation.Weather;

/// <summary>Weather from a file, a log or the rig itself. Opened once, it serves many rigs and threads.</summary>
public sealed class WeatherSource
{
    private const int MostSitesKept = 16;

    private readonly string? _path;
    private readonly WeatherFile? _file;
    private readonly ConcurrentDictionary<(double LatitudeDeg, double LongitudeDeg), FilledWeather> _sites = new();

    private WeatherSource(string? path)
    {
        _path = path;
        _file = path == null ? null : WeatherFile.Read(path);
    }

    /// <summary>Whether it can give a rig its site.</summary>
    public bool HasPlace => _file?.Layout.Place != null;

    /// <param name="path">Null for the rig's [climate], or else synthetic weather.</param>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static WeatherSource Open(string? path) => new(path);

    /// <summary>For a single rig.</summary>
    public static WeatherYear Load(Rig rig, string? path) => Open(path).For(rig);

    /// <exception cref="InputException">Nothing gives the site, or too much weather is missing.</exception>
    public WeatherYear For(Rig rig)
    {
        if (_path == null)
        {
            return WithoutFile(rig);
        }

        return _file == null ? FromLog(rig, _path) : FromFile(rig, _path, _file);
    }

    private static void RequireSite(Rig rig, string cause)
    {
        if (!rig.HasSite)
        {
            throw new InputException($"{cause}; add latitude and longitude under [site] in the rig file");
        }
    }

    private static WeatherYear WithoutFile(Rig rig)
    {
        RequireSite(rig, $"rig \"{rig.Id}\" has no site and no --weather FILE was given");
        rig = Siting.Settle(rig, null, null);
        long newYearMs = Calendar.NewYearMs(Calendar.TypicalYear);
        long startMs = newYearMs - Calendar.OffsetMs(rig.Zone, newYearMs);
        if (rig.Climate is { } climate)
        {
            Place site = Siting.PlaceOf(rig);
            WeatherSeries series = ClimateYear.Create(climate, startMs, site);
            return OnPlane(
                rig,
                new FilledWeather("[climate]", series, site.LatitudeDeg, site.LongitudeDeg),
                new Phrase("a year made from the rig's monthly means", "un año generado con las medias mensuales"),
                []);
        }

        var warning = new Phrase(
            "The weather is synthetic and stands for no real climate. Give --weather FILE, or monthly means under "
            + "[climate], before relying on these figures.",
            "El tiempo es sintético y no representa ningún clima real. Indique --weather ARCHIVO, o las medias "
            + "mensuales en [climate], antes de confiar en estas cifras.");
        return new WeatherYear(
            rig,
            new SyntheticWeather(rig.Parameters, seed: 1),
            startMs,
            startMs + Calendar.YearMs,
            new Phrase("synthetic weather", "tiempo sintético"),
            [warning]);
    }

    /// <summary>A whole year is run from the rig's own midnight, which its repeating allows.</summary>
    private static WeatherYear OnPlane(
        Rig rig, FilledWeather weather, Phrase source, IEnumerable<Phrase> warnings, long shiftMs = 0)
    {
        WeatherSeries series = weather.Series;
        long firstMs = series.StartMs + shiftMs;
        bool isYear = series.LengthMs >= Calendar.YearMs;
        long startMs = isYear ? Calendar.MidnightNearest(firstMs, rig.Zone) : firstMs;
        List<Phrase> all = [.. warnings, .. weather.Warnings];
        if (!isYear)
        {
            double days = series.LengthMs / (double)TimeSpan.MillisecondsPerDay;
            all.Add(new Phrase(
                Invariant($"The weather covers {days:0.##} days, not a whole year."),
                Invariant($"Los datos abarcan {days:0.##} días, no un año entero.")));
        }

        var onPlane = new PlaneWeather(firstMs, series.StepMs, PlaneLight.Of(weather, rig));
        return new WeatherYear(rig, onPlane, startMs, startMs + series.LengthMs, source, all);
    }

    private static void CheckPlane(Rig rig, string path, Plane? given)
    {
        Plane wanted = PlaneLight.PlaneOf(rig);
        if (given != null && (Math.Abs(given.TiltDeg - wanted.TiltDeg) > 1
            || Math.Abs(Math.IEEERemainder(given.AzimuthDeg - wanted.AzimuthDeg, 360)) > 2))
        {
            throw new InputException(
                Invariant($"{path}: gives the light at tilt {given.TiltDeg}° and azimuth {given.AzimuthDeg}°, but the ")
                + Invariant($"collector has {wanted.TiltDeg}° and {wanted.AzimuthDeg}°; download it for slope 0°"));
        }
    }

    private WeatherYear FromFile(Rig rig, string path, WeatherFile file)
    {
        FileLayout layout = file.Layout;
        rig = Siting.Settle(rig, layout.Place, layout.ZoneOffsetH);
        RequireSite(rig, $"{path}: this {layout.Format} file does not say where it is from");
        CheckPlane(rig, path, layout.Plane);

        Place site = Siting.PlaceOf(rig);
        Place origin = layout.Place ?? site;
        if (_sites.Count > MostSitesKept)
        {
            _sites.Clear();
        }

        (double north, double east) = (site.LatitudeDeg, origin.LongitudeDeg);
        FilledWeather weather =
            _sites.GetOrAdd((north, east), _ => new FilledWeather(path, file.InUtc(north, east), north, east));

        List<Phrase> warnings = [.. file.Warnings, .. Siting.Doubts(rig, origin), .. file.Assumptions(weather.Series)];
        long solarShiftMs = (long)((origin.LongitudeDeg - site.LongitudeDeg) / 360 * TimeSpan.MillisecondsPerDay);
        var source = Phrase.Verbatim($"{Path.GetFileName(path)} ({layout.Format})");
        return OnPlane(rig, weather, source, warnings, solarShiftMs);
    }

    /// <summary>A log's times and days stay in the zone that every other command reads it in.</summary>
    private static WeatherYear FromLog(Rig rig, string path)
    {
        RequireSite(rig, $"{path}: is no {WeatherFile.Formats} file, and a log does not say where it is from");
        List<Phrase> warnings = [];
        WeatherSeries series = LoggedWeather.Read(rig, path, warnings) with { Plane = PlaneLight.PlaneOf(rig) };
        warnings.Add(new Phrase(
            "The log's irradiance is taken as that on the collector, whatever tilt and azimuth the rig gives.",
            "La irradiancia del registro se toma como la del plano del colector, sea cual sea su orientación."));

        Place site = Siting.PlaceOf(rig);
        string name = Path.GetFileName(path);
        var weather = new FilledWeather(path, series, site.LatitudeDeg, site.LongitudeDeg);
        return OnPlane(rig, weather, new Phrase($"{name} (log)", $"{name} (registro)"), warnings);
    }
}
