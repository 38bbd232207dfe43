using SolarController.Rigs.Physics;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>Adds up the heat that a fault costs, where that is known.</summary>
internal sealed class LostHeat
{
    /// <summary>A finding is reworded only for this much more.</summary>
    private const double NoticeableKwh = 0.25;

    private double? _kwh;

    public void Forget() => _kwh = null;

    public void Add(Observation now, double? powerW)
    {
        if (powerW is { } lostW)
        {
            _kwh = (_kwh ?? 0) + (Math.Max(0, lostW) * now.DurationS / Energy.JPerKwh);
        }
    }

    /// <summary>All that a running loop would have collected in the measured weather.</summary>
    public void AddUncollected(Observation now) => Add(
        now,
        now.Readings.IsMeasured(Channel.ExpectedSystemHeat) ? now.Readings[Channel.ExpectedSystemHeat] : null);

    public Finding Onto(Finding finding) =>
        _kwh != null && !(_kwh - finding.LostKwh < NoticeableKwh) ? finding with { LostKwh = _kwh } : finding;
}
