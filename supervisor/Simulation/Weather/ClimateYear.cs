using SolarController.Rigs;
using SolarController.Simulation.Weather.Light;
using SolarController.Simulation.Weather.Series;
using static System.FormattableString;

namespace SolarController.Simulation.Weather;

/// <summary>
/// A seeded year of hours that keeps each month's means. The days' clearness has the distribution of Bendt,
/// Collares-Pereira and Rabl (1981), in spells; a day's light is spread as by Collares-Pereira and Rabl (1979).
/// </summary>
internal sealed class ClimateYear
{
    private const int Seed = 1;
    private const int Hours = 24;
    private const double DullestDay = 0.05;
    private const double ClearestMonth = 0.85;

    private static readonly SeededNoise Spells = new(Seed, 11);
    private static readonly SeededNoise Clouds = new(Seed, 12);
    private static readonly SeededNoise Warmth = new(Seed, 13);

    private readonly Climate _climate;
    private readonly WeatherSeries _series;
    private readonly SunPoint[] _suns;

    private ClimateYear(Climate climate, long startMs, Place place)
    {
        _climate = climate;
        _series = new WeatherSeries(startMs, TimeSpan.MillisecondsPerHour, new WeatherStep[365 * Hours]);
        _suns = SunPoint.Along(_series, place.LatitudeDeg, place.LongitudeDeg);
    }

    /// <param name="startMs">The site's midnight that begins the year.</param>
    /// <exception cref="InputException">A month has more sunlight than can reach that latitude.</exception>
    public static WeatherSeries Create(Climate climate, long startMs, Place place)
    {
        var year = new ClimateYear(climate, startMs, place);
        for (int month = 0; month < 12; month++)
        {
            int firstDay = new DateOnly(Calendar.TypicalYear, month + 1, 1).DayOfYear - 1;
            int days = DateTime.DaysInMonth(Calendar.TypicalYear, month + 1);
            double[] light = year.Light(month, firstDay, days);
            double[] air = year.Air(month, firstDay, days, place.LongitudeDeg);
            for (int hour = 0; hour < light.Length; hour++)
            {
                year._series.Steps[(firstDay * Hours) + hour] =
                    new WeatherStep(light[hour], null, null, air[hour], climate.WindMPerS[month]);
            }
        }

        return year._series;
    }

    /// <summary>Even quantiles of a density proportional to exp(γ K), with the γ that gives the mean.</summary>
    private static double[] DailyClearness(double mean, int days)
    {
        double clearest = Math.Max(mean + 0.03, 0.6313 + (0.267 * mean) - (11.9 * Math.Pow(mean - 0.75, 8)));
        double[] quantiles = new double[days];
        (double low, double high) = (-100, 101);
        for (int round = 0; round < 30; round++)
        {
            double gamma = (low + high) / 2;
            for (int day = 0; day < days; day++)
            {
                double below = (day + 0.5) / days;
                quantiles[day] = Math.Log(double.Lerp(Math.Exp(gamma * DullestDay), Math.Exp(gamma * clearest), below))
                    / gamma;
            }

            (low, high) = quantiles.Average() < mean ? (gamma, high) : (low, gamma);
        }

        return quantiles;
    }

    private static void ScaleTo(Span<double> values, double total)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        foreach (ref double value in values)
        {
            value *= sum > 0 ? total / sum : 0;
        }
    }

    private double[] Light(int month, int firstDay, int days)
    {
        const double TwilightKWhPerM2Day = 0.05;

        double[] outsideWh = [.. Enumerable.Range(firstDay, days).Select(OutsideWhPerM2)];
        double given = _climate.GlobalKWhPerM2Day[month];
        double most = ClearestMonth * outsideWh.Average() / 1000;
        if (given > most + TwilightKWhPerM2Day)
        {
            throw new InputException(
                Invariant($"climate.global_kwh_m2_day: {given} in month {month + 1} is more than the {most:F1} that ")
                + "clear skies bring at this latitude; give twelve values from January, in kWh/m² a day on the "
                + "horizontal (1 kWh is 3.6 MJ), and check the sign of site.latitude");
        }

        double[] light = new double[days * Hours];
        double[] clearness = DailyClearness(most > 0 ? ClearestMonth * Math.Min(1, given / most) : 0, days);
        IEnumerable<int> dullestFirst = Enumerable.Range(0, days).OrderBy(day => Spells.Smooth((firstDay + day) / 1.4));
        foreach ((int rank, int day) in dullestFirst.Index())
        {
            Span<double> hours = light.AsSpan(day * Hours, Hours);
            Shape(hours, firstDay + day, clearness[rank]);
            ScaleTo(hours, clearness[rank] * outsideWh[day]);
        }

        ScaleTo(light, 1000 * given * days);
        return light;
    }

    private double OutsideWhPerM2(int day) =>
        _suns.Skip(day * Hours).Take(Hours).Sum(sun => sun.NormalOutsideWPerM2 * Math.Max(0, sun.Up));

    /// <summary>The hour angles, now and at sunset, follow from the sun's height, linear in their cosine.</summary>
    private void Shape(Span<double> hours, int day, double clearness)
    {
        SunPoint[] suns = _suns[(day * Hours)..((day + 1) * Hours)];
        double middle = suns.Average(sun => sun.Up);
        double swing = Math.Max(1e-6, suns.Max(sun => sun.Up) - middle);
        double season = Math.Sin(Math.Acos(Math.Clamp(-middle / swing, -1, 1)) - (Math.PI / 3));

        // Clouds come and go most on a half-clear day.
        double unrest = 0.5 * Math.Clamp((0.75 - clearness) / 0.3, 0, 1);
        for (int hour = 0; hour < Hours; hour++)
        {
            double cosHourAngle = (suns[hour].Up - middle) / swing;
            double weight = 0.409 + (0.5016 * season) + ((0.6609 - (0.4767 * season)) * cosHourAngle);
            double clouds = 1 + (unrest * ((2 * Clouds.Smooth(((day * Hours) + hour) / 2.0)) - 1));
            hours[hour] = Math.Max(0, suns[hour].Up) * Math.Max(0.2, weight) * clouds;
        }
    }

    /// <summary>Warmest at 15:00 solar time, with spells of ±3 K. Months join at the mean of their two means.</summary>
    private double[] Air(int month, int firstDay, int days, double longitudeDeg)
    {
        IReadOnlyList<double> meansC = _climate.AmbientC;
        double startC = (meansC[(month + 11) % 12] + meansC[month]) / 2;
        double endC = (meansC[month] + meansC[(month + 1) % 12]) / 2;
        double[] air = new double[days * Hours];
        double[] bulge = new double[air.Length];
        for (int hour = 0; hour < air.Length; hour++)
        {
            double share = (hour + 0.5) / air.Length;
            double solarDays = (_series.MiddleMs((firstDay * Hours) + hour) / (double)TimeSpan.MillisecondsPerDay)
                + (longitudeDeg / 360);
            double wave = _climate.DailyRangeK[month] / 2 * double.CosPi(2 * (solarDays - (15.0 / Hours)));
            air[hour] = double.Lerp(startC, endC, share) + wave + (6 * (Warmth.Smooth(solarDays / 3) - 0.5));
            bulge[hour] = share * (1 - share);
        }

        ScaleTo(bulge, (meansC[month] * air.Length) - air.Sum());
        return [.. air.Zip(bulge, (usualC, correctionK) => usualC + correctionK)];
    }
}
