using SolarController.Analysis.Diagnosis.Yield;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Light;

/// <summary>
/// Finds a pyranometer that reads low. It never reaches a clear sky's light, and the collector gives more heat than
/// that light explains. Where the collector is as dirty, only cloudless days that have grown dim show it.
/// </summary>
internal sealed class LowLightDetector(Rig rig) : IDetector
{
    /// <summary>The logarithm of 30 % less. Heat over expectation rises by at least as much.</summary>
    private const double Shift = 0.36;

    /// <summary>So many good days with no clear sky, and the rig's own history no longer excuses its excess.</summary>
    private const int LongestUnclearDays = 14;

    private const double DimShare = 0.8;
    private const int LeastDimDays = 3;
    private const int CloudlessDaysKept = 15;

    private static readonly Phrase Advice = new(
        "Clean the pyranometer, and see that it lies in the collector's plane and is not shaded. Then check its " +
        "wiring and its scale in the rig file. Efficiency reads too high until it is mended.",
        "Limpie el piranómetro y compruebe que esté en el plano del colector y sin sombra. Luego revise su cableado " +
        "y su escala en el archivo de la instalación. La eficiencia marcará de más hasta que se corrija.");

    private readonly YieldHistory _history = new(rig.Parameters.Meter);
    private readonly RecentValues _cloudless = new(CloudlessDaysKept);
    private readonly Suspicion _suspicion = new();
    private int _unclearDays = LongestUnclearDays;
    private int _dimDays;
    private YieldDay _suspect;
    private double _suspectClearness;
    private Finding? _excess;
    private Finding? _dimness;

    public Finding? Finding => _excess ?? _dimness;

    public void Observe(Observation now)
    {
        if (now.EndedDay is { } ended)
        {
            WatchCloudlessDays(ended.Sky);
            WatchHeat(ended);
        }
    }

    private static Finding Found(Phrase evidence) => new(FaultCode.Pyranometer, evidence, Advice);

    private void WatchHeat(EndedDay ended)
    {
        bool isClear = ended.Sky.Peak >= SkyDay.LeastClear;
        if (isClear)
        {
            _suspicion.Clear();
            (_unclearDays, _excess) = (0, null);
        }

        if (ended.Yield is not { } day || (ended.Faults & Spoilers.OfHeat) != 0)
        {
            return;
        }

        if (!isClear)
        {
            _unclearDays++;
            Weigh(day, ended.Sky);
        }

        if (_suspicion.Days == 0)
        {
            _history.Add(Math.Log(day.Ratio));
            _excess = null;
        }
    }

    private void Weigh(YieldDay day, SkyDay sky)
    {
        if (_suspicion.Days == 0)
        {
            (_suspect, _suspectClearness) = (default, 0);
        }

        // A history below the expectation does not count, or cleaning the collector would look like this fault.
        double ofLevel = Math.Max(Shift / 2, _history.Allowance(day));
        double ofChange = (Shift / 2) + Math.Max(0, _history.Usual ?? Math.Log(day.Ratio));
        double limit = _unclearDays > LongestUnclearDays ? Math.Min(ofLevel, ofChange) : ofChange;
        double excess = Math.Log(day.Ratio) - limit;
        _suspicion.Weigh(excess, Shift, _history.Scatter(day));
        if (excess > 0)
        {
            _suspect = _suspect.Plus(day);
            _suspectClearness = Math.Max(_suspectClearness, sky.Peak);
            _excess = _suspicion.IsRaised ? DescribeExcess() : null;
        }
    }

    private Finding DescribeExcess()
    {
        Phrase light = new(
            $"The light never passed {100 * _suspectClearness:0} % of a clear sky's. A dirty collector would give " +
            "less heat, not more, so this points to a pyranometer that reads low.",
            $"La luz nunca pasó del {100 * _suspectClearness:0} % de la de un cielo despejado. Un colector sucio " +
            "daría menos calor, no más, así que esto señala a un piranómetro que marca de menos.");

        return Found(Phrase.Join(" ", [YieldWording.Comparison(_suspect, _history.Usual), light]));
    }

    private void WatchCloudlessDays(SkyDay sky)
    {
        double? usual = _cloudless.Median;
        if (sky.Peak >= SkyDay.LeastClear * (usual ?? 1))
        {
            (_dimDays, _dimness) = (0, null);
        }

        if (sky.Cloudless is not { } clearness)
        {
            return;
        }

        if (usual is not { } before || clearness >= DimShare * before)
        {
            _cloudless.Add(clearness);
        }
        else if (++_dimDays >= LeastDimDays)
        {
            _dimness = Found(new(
                $"On {_dimDays} cloudless days the light was about {100 * clearness:0} % of a clear sky's, against " +
                $"{100 * before:0} % before, and the heat does not show more. The data cannot tell whether both " +
                "pyranometer and collector are dirty, or the air is hazy.",
                $"En {_dimDays} días sin nubes la luz rondó el {100 * clearness:0} % de la de un cielo despejado, " +
                $"frente al {100 * before:0} % de antes, y el calor no indica más. Los datos no distinguen si " +
                "piranómetro y colector están sucios a la vez o si hay bruma."));
        }
    }
}
