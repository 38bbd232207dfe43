using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Simulation.Design.Sizing;

/// <param name="MostAreaM2">Null allows the area on which ten times the load falls as sunlight.</param>
/// <param name="TiltDeg">Null lets the tilt be chosen.</param>
public sealed record SizingGoal(double SolarFraction, double? MostAreaM2 = null, double? TiltDeg = null);

/// <param name="Chosen">The smallest system that reaches the goal, or else the largest allowed.</param>
/// <param name="Trials">Other areas at the same tilt and litres per square metre, in order of area.</param>
public sealed record SizingResult(SizingGoal Goal, SimulationResult Chosen, IReadOnlyList<SimulationResult> Trials)
{
    public bool IsReached => Chosen.Totals.SolarFraction >= Goal.SolarFraction;
}

/// <summary>
/// Sizes a rig by simulating it: a first area, then the tilt and the tank that suit that area, then the area again.
/// </summary>
/// <param name="weatherAt">The weather, and the rig in it, at a tilt. Null means the rig file's own.</param>
public sealed class Sizer(Func<double?, WeatherYear> weatherAt, SimulationOptions options, SizingGoal goal)
{
    private const double UsualLPerM2 = 60;
    private const double MostSunlightOverLoad = 10;

    /// <summary>No collector meets its share of the load with this little light, not even a dome.</summary>
    private const double LeastSunlightOverShare = 0.25;

    /// <summary>A larger tank is worth having only if it adds this much solar fraction.</summary>
    private const double LeastGainOfTank = 0.02;

    /// <summary>Flatter glass does not shed rain or dirt, and a flatter thermosiphon hardly runs.</summary>
    private const int LeastTiltDeg = 10;

    private const int UsualRunCount = 40;

    private static readonly double[] TanksLPerM2 = [30, 45, 60, 80, 110, 150];

    private int _runs;

    public SizingResult Run()
    {
        WeatherYear weather = weatherAt(goal.TiltDeg);
        Totals given = Simulator.Run(weather, options with { Progress = null }).Totals;
        if (given.LoadKwh <= 0 || given.SunlightKwh <= 0)
        {
            throw new InputException(
                $"Rig \"{weather.Rig.Id}\" has no load or no light to be sized for. Check [load] and the weather.");
        }

        double losslessM2 = AreaOf(weather.Rig) * given.LoadKwh / given.SunlightKwh;
        double tooSmallM2 = LeastSunlightOverShare * goal.SolarFraction * losslessM2;
        double mostM2 = goal.MostAreaM2 ?? Rounded(MostSunlightOverLoad * losslessM2);
        double areaM2 = AreaOf(FindArea(weather, UsualLPerM2, tooSmallM2, mostM2).Chosen.Rig);
        if (goal.TiltDeg == null)
        {
            weather = BestTilt(areaM2);
        }

        return FindArea(weather, SmallestGoodTank(weather, areaM2), tooSmallM2, mostM2);
    }

    internal static double AreaOf(Rig rig) => rig.Parameters.Collector.AreaM2;

    private static double FractionOf(SimulationResult result) => result.Totals.SolarFraction ?? 0;

    /// <summary>Upwards, to two significant digits.</summary>
    private static double Rounded(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Math.Round(Math.Ceiling((value / unit) - 1e-9) * unit, 6);
    }

    /// <summary>Halves the interval, on a logarithmic scale, until no rounded area lies within it.</summary>
    private SizingResult FindArea(WeatherYear weather, double tankLPerM2, double tooSmallM2, double mostM2)
    {
        SimulationResult chosen = Try(weather, mostM2, tankLPerM2);
        List<SimulationResult> trials = [chosen];
        while (FractionOf(chosen) >= goal.SolarFraction)
        {
            double areaM2 = Rounded(Math.Sqrt(tooSmallM2 * AreaOf(chosen.Rig)));
            areaM2 = areaM2 < AreaOf(chosen.Rig) ? areaM2 : Rounded(tooSmallM2 * 1.001);
            if (areaM2 >= AreaOf(chosen.Rig) || areaM2 <= tooSmallM2)
            {
                break;
            }

            SimulationResult trial = Try(weather, areaM2, tankLPerM2);
            trials.Add(trial);
            (chosen, tooSmallM2) = FractionOf(trial) >= goal.SolarFraction ? (trial, tooSmallM2) : (chosen, areaM2);
        }

        return new SizingResult(goal, chosen, [.. trials.OrderBy(trial => AreaOf(trial.Rig))]);
    }

    private WeatherYear BestTilt(double areaM2)
    {
        SimulationResult coarse = BestOf([LeastTiltDeg, 25, 40, 55, 70, 85]);
        double tiltDeg = coarse.Rig.Parameters.Collector.TiltDeg;
        SimulationResult fine = BestOf([.. new[] { tiltDeg - 5, tiltDeg + 5 }.Where(each => each >= LeastTiltDeg)]);
        return (FractionOf(fine) > FractionOf(coarse) ? fine : coarse).Weather;

        SimulationResult BestOf(double[] tiltsDeg) =>
            TryAll(tiltsDeg, tilt => Try(weatherAt(tilt), areaM2, UsualLPerM2)).OrderByDescending(FractionOf).First();
    }

    private double SmallestGoodTank(WeatherYear weather, double areaM2)
    {
        if (weather.Rig.Parameters.Loop.Type == LoopType.OnceThrough)
        {
            return UsualLPerM2;
        }

        double[] fractions = [.. TryAll(TanksLPerM2, tank => Try(weather, areaM2, tank)).Select(FractionOf)];
        double best = fractions.Max();
        double enough = best < goal.SolarFraction ? best : Math.Max(goal.SolarFraction, best - LeastGainOfTank);
        return TanksLPerM2[Array.FindIndex(fractions, fraction => fraction >= enough)];
    }

    private static SimulationResult[] TryAll(double[] values, Func<double, SimulationResult> run)
    {
        var results = new SimulationResult[values.Length];
        AllCores.For(values.Length, index => results[index] = run(values[index]));
        return results;
    }

    private SimulationResult Try(WeatherYear weather, double areaM2, double tankLPerM2)
    {
        Rig rig = ScaledRig.Of(weather.Rig, areaM2, Rounded(areaM2 * tankLPerM2));
        SimulationResult result = Simulator.Run(weather with { Rig = rig }, options with { Progress = null });
        options.Progress?.Report(Interlocked.Increment(ref _runs) / (double)UsualRunCount);
        return result;
    }
}
