using SolarController.Simulation.Weather.Series;

namespace SolarController.Simulation.Weather;

/// <summary>
/// The cold water's temperature: the rig's own figure, or else by Burch and Christensen (2007), fitted in the USA.
/// In °F, with T the year's mean air temperature and ΔT the range of its monthly means:
/// T + 6 - (0.4 + 0.01 (T - 44)) ΔT / 2 cos(0.986° (day - 15 - lag)), lag = 35 - (T - 44) days.
/// South of the equator the wave is inverted. Weather that lacks some months gives no wave.
/// </summary>
internal sealed class MainsWater
{
    private const double OffsetK = 6 / 1.8;
    private const double ColdestC = 0.5;

    private readonly double[] _dailyC = new double[366];
    private readonly long _newYearMs;

    public MainsWater(WeatherYear year)
    {
        _newYearMs = Calendar.NewYearMs(Calendar.DateOf(year.StartMs + TimeSpan.MillisecondsPerDay).Year)
            - Calendar.OffsetMs(year.Rig.Zone, year.StartMs);
        if (year.Rig.Load.MainsC is { } givenC)
        {
            Array.Fill(_dailyC, givenC);
            return;
        }

        (double meanC, double rangeK) = SurveyAir(year);
        double excessF = (1.8 * meanC) + 32 - 44;
        double swingK = (0.4 + (0.01 * excessF)) * rangeK / 2 * (year.Rig.Parameters.Site.LatitudeDeg < 0 ? -1 : 1);
        for (int day = 1; day <= _dailyC.Length; day++)
        {
            double wave = Math.Cos(double.DegreesToRadians(0.986 * (day - 15 - (35 - excessF))));
            _dailyC[day - 1] = Math.Max(ColdestC, meanC + OffsetK - (swingK * wave));
        }
    }

    public double AtC(long unixMs)
    {
        const long YearMs = 31_556_952_000;

        long intoYearMs = (((unixMs - _newYearMs) % YearMs) + YearMs) % YearMs;
        return _dailyC[intoYearMs / TimeSpan.MillisecondsPerDay];
    }

    private static (double MeanC, double RangeK) SurveyAir(WeatherYear year)
    {
        long offsetMs = Calendar.OffsetMs(year.Rig.Zone, year.StartMs);
        long stepMs = Math.Min(TimeSpan.MillisecondsPerHour, year.EndMs - year.StartMs);
        var months = new (double SumC, int Count)[12];
        for (long unixMs = year.StartMs + (stepMs / 2); unixMs < year.EndMs; unixMs += stepMs)
        {
            int month = Calendar.DateOf(unixMs + offsetMs).Month - 1;
            months[month].SumC += year.Weather.At(unixMs).AmbientC;
            months[month].Count++;
        }

        double[] meansC = [.. months.Where(month => month.Count > 0).Select(month => month.SumC / month.Count)];
        double meanC = months.Sum(month => month.SumC) / months.Sum(month => month.Count);
        return (meanC, meansC.Length == months.Length ? meansC.Max() - meansC.Min() : 0);
    }
}
