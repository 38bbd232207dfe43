using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Tank;

/// <summary>
/// Finds a tank that cools far faster than its file says, night after night. Draws too small to notice, conduction
/// across a thermocline and back flow each cool one part of a tank, but poor insulation cools it all. So a night counts
/// by its median hour, and by the lesser of what the whole and the top show.
/// </summary>
internal sealed class TankLossDetector(Rig rig) : IDetector
{
    /// <summary>In multiples of the rig file's loss: between sound, with fittings, and four times too high.</summary>
    private const double Limit = 2.4;

    private const double Shift = 3;
    private const double ScatterOfHour = 1.5;
    private const int LeastHours = 3;
    private const int MostHours = 24;

    private static readonly Phrase Advice = new(
        "Look for wet or missing insulation, bare fittings, a dripping relief valve or hot tap, and pipes that stay " +
        "warm at night. If the tank was always like this, correct tank.loss_w_k.",
        "Busque aislamiento mojado o faltante, conexiones sin aislar, una válvula de alivio o un grifo que goteen, y " +
        "tubos que sigan calientes de noche. Si el tanque siempre fue así, corrija tank.loss_w_k.");

    private readonly double _soundWPerK = SoundWPerK(rig.Parameters.Tank);
    private readonly QuietHours _hours = new(rig);
    private readonly RecentValues _wholeWPerK = new(MostHours);
    private readonly RecentValues _topWPerK = new(MostHours);
    private readonly RecentValues _excessK = new(MostHours);
    private readonly Suspicion _suspicion = new();
    private bool _isSpoilt;
    private bool _isHeatEstimated;
    private double _kelvinHours;
    private double _lostKwh;

    public Finding? Finding { get; private set; }

    private static int Spoilers =>
        FaultCodes.Bit(FaultCode.NightCirculation)
        | FaultCodes.Bit(FaultCode.ProbesSwapped)
        | FaultCodes.Bit(FaultCode.ProbeStuck);

    public void Observe(Observation now)
    {
        if (!rig.HasTank)
        {
            return;
        }

        if (_hours.Add(now) is { } hour)
        {
            _wholeWPerK.Add(hour.WholeWPerK);
            _topWPerK.Add(hour.TopWPerK);
            _excessK.Add(hour.ExcessK);
        }

        _isSpoilt |= (now.ActiveFaults & Spoilers) != 0;
        _isHeatEstimated |= now.Readings.Has(Channel.FlowEstimate);
        _kelvinHours += Math.Max(0, _hours.ExcessK) * now.DurationS / TimeSpan.SecondsPerHour;
        if (_excessK.Count == MostHours || (now.SunUp > 0 && _excessK.Count >= LeastHours))
        {
            EndNight();
        }
    }

    /// <summary>
    /// The default loss is that of the default tank, so it is scaled to a larger one by the surface. No file is
    /// believed below a third of that.
    /// </summary>
    private static double SoundWPerK(TankParameters tank)
    {
        var usual = new TankParameters();
        double usualWPerK = usual.LossWPerK * Math.Pow(tank.VolumeL / usual.VolumeL, 2.0 / 3);
        return Math.Max(tank.LossWPerK, tank.LossWPerK == usual.LossWPerK ? usualWPerK : usualWPerK / 3);
    }

    private void EndNight()
    {
        if (!_isSpoilt && _wholeWPerK.Median is { } whole && _topWPerK.Median is { } top)
        {
            Weigh(Math.Min(whole, top));
        }
        else if (!_suspicion.IsRaised)
        {
            _suspicion.Clear();
        }

        _wholeWPerK.Clear();
        _topWPerK.Clear();
        _excessK.Clear();
        (_isSpoilt, _isHeatEstimated, _kelvinHours) = (false, false, 0);
    }

    private void Weigh(double lossWPerK)
    {
        double factor = lossWPerK / _soundWPerK;
        _lostKwh = _suspicion.Days == 0 ? 0 : _lostKwh;
        _suspicion.Weigh(factor - Limit, Shift, ScatterOfHour / Math.Sqrt(_excessK.Count));
        if (_suspicion.Days == 0)
        {
            Finding = null;
        }
        else if (factor > Limit)
        {
            _lostKwh += (lossWPerK - _soundWPerK) * _kelvinHours / 1000;
            Finding = _suspicion.IsRaised ? Describe(lossWPerK) : null;
        }
    }

    private Finding Describe(double lossWPerK)
    {
        double factor = lossWPerK / _soundWPerK;
        Phrase evidence = new(
            $"The tank has cooled too fast for {_suspicion.Days} nights. In the last {_excessK.Count} quiet hours, " +
            $"{_excessK.Median:0} K above its surroundings, it lost {lossWPerK:0.0} W/K: {factor:0.0} times the " +
            $"{_soundWPerK:0.0} W/K expected.",
            $"El tanque lleva {_suspicion.Days} noches enfriándose demasiado rápido. En las últimas " +
            $"{_excessK.Count} horas de reposo, {_excessK.Median:0} K por encima de su entorno, perdió " +
            $"{lossWPerK:0.0} W/K: {factor:0.0} veces los {_soundWPerK:0.0} W/K esperados.");

        return new Finding(FaultCode.TankLosses, evidence, Advice)
        {
            LostKwh = _lostKwh,
            Explains = _isHeatEstimated ? FaultCodes.Bit(FaultCode.LowYield) : 0,
        };
    }
}
