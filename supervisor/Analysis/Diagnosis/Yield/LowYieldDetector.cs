using SolarController.Analysis.Diagnosis.Light;
using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Yield;

/// <summary>
/// Finds heat that stays below the rig's own earlier share of the expectation, or below the expectation itself by more
/// than all uncertainties. An estimated flow enters both heat and expectation, but the expected heat hardly depends on
/// it, so the estimate's whole band counts.
/// </summary>
internal sealed class LowYieldDetector(Rig rig) : IDetector
{
    /// <summary>The logarithm of 15 % less.</summary>
    private const double Shift = 0.16;

    /// <summary>Good days that an estimator needs to unlearn what a fault taught it.</summary>
    private const int RelearningDays = 4;

    private readonly YieldHistory _history = new(rig.Parameters.Meter);
    private readonly Suspicion _suspicion = new();
    private int _daysToRelearn;
    private YieldDay _suspect;
    private double _suspectClearness;
    private double _lostKwh;

    public Finding? Finding { get; private set; }

    public void Observe(Observation now)
    {
        if (now.EndedDay is { } ended)
        {
            EndDay(ended);
        }
    }

    private void EndDay(EndedDay ended)
    {
        _daysToRelearn = (ended.Faults & Spoilers.OfEstimate) != 0 ? RelearningDays : _daysToRelearn;
        if (ended.Yield is not { } day)
        {
            return;
        }

        bool isMisled = day.IsEstimated && _daysToRelearn > 0;
        _daysToRelearn = Math.Max(0, _daysToRelearn - 1);
        if (!isMisled && (ended.Faults & (Spoilers.OfHeat | FaultCodes.Bit(FaultCode.Pyranometer))) == 0)
        {
            Weigh(day, ended.Sky);
        }
        else if (!_suspicion.IsRaised)
        {
            _suspicion.Clear();
        }
    }

    private void Weigh(YieldDay day, SkyDay sky)
    {
        if (_suspicion.Days == 0)
        {
            (_suspect, _suspectClearness, _lostKwh) = (default, 0, 0);
        }

        // A meter's error is steady and cancels against the history. An estimate's wanders for days on end.
        double margin = Math.Max(Shift / 2, day.IsEstimated ? day.Band : 0);
        double logRatio = Math.Log(day.Ratio);
        double limit = Math.Max(-_history.Allowance(day), (_history.Standard(day) ?? double.MinValue) - margin);
        _suspicion.Weigh(limit - logRatio, Shift, _history.Scatter(day));
        if (_suspicion.Days == 0)
        {
            // A creeping loop's estimate can be far too high, and must not become the standard that sound days miss.
            _history.Add(day.IsEstimated ? Math.Min(logRatio, _history.Allowance(day)) : logRatio);
            Finding = null;
        }
        else if (logRatio < limit)
        {
            _suspect = _suspect.Plus(day);
            _suspectClearness = Math.Max(_suspectClearness, sky.Peak);
            _lostKwh += Math.Max(0, Math.Exp(_history.Standard(day) ?? 0) - day.Ratio) * day.WholeExpectedKwh;
            Finding = _suspicion.IsRaised ? Describe() : null;
        }
    }

    private Finding Describe()
    {
        Phrase[] evidence =
        [
            YieldWording.Comparison(_suspect, _history.Usual),
            YieldWording.LightBesideLowYield(_suspectClearness),
        ];

        return new Finding(FaultCode.LowYield, Phrase.Join(" ", evidence), YieldWording.LowYieldAdvice(_suspect))
        {
            LostKwh = _lostKwh,
        };
    }
}
