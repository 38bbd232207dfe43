using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Light;

/// <summary>Finds a pyranometer whose reading no sky can give: dark by day, lit by night, or never changing.</summary>
internal sealed class FalseLightDetector : IDetector
{
    private const double SPerHour = 3600;

    /// <summary>With the sun 17° up, even a thunderstorm lets more through, and it passes sooner.</summary>
    private const double DarkWPerM2 = 8;

    private const double HighSunUp = 0.3;
    private const double LongestDarkS = 3 * SPerHour;

    /// <summary>
    /// Well above a pyranometer's offset, the moon and street lamps, with the sun 6° below the horizon.
    /// </summary>
    private const double LitWPerM2 = 50;

    private const double NightSunUp = -0.1;
    private const double LongestLitS = SPerHour;

    private const double StillWPerM2 = 0.5;
    private const double LongestStillS = 3 * SPerHour;

    /// <summary>Light can be steady, as under a test lamp, but then the outlet is steady too.</summary>
    private const double LeastOutletChangeK = 5;

    /// <summary>A wrong clock only shifts day and night: within this time it shows both.</summary>
    private const long ShiftedDayMs = 22 * TimeSpan.MillisecondsPerHour;

    private static readonly Phrase WiringAdvice = new(
        "See that the pyranometer is not covered, then check its cable, its amplifier and the converter's input. " +
        "Efficiency and expected heat mean nothing until it is mended.",
        "Compruebe que el piranómetro no esté cubierto; luego revise su cable, su amplificador y la entrada del " +
        "convertidor. La eficiencia y el calor esperado no valen hasta que se corrija.");

    private static readonly Phrase NightAdvice = new(
        "Check the pyranometer's zero and its cable, and look for a lamp that shines on it. If only days are " +
        "logged, check the clock and the time zone too.",
        "Revise el cero del piranómetro y su cable, y busque una lámpara que lo ilumine. Si solo se registra de " +
        "día, revise también el reloj y la zona horaria.");

    private double _darkS;
    private double _litS;
    private double _stillS;
    private double _stillWPerM2;
    private double? _stillOutletC;
    private bool _hasOutletMoved;
    private long? _lastLitMs;
    private long? _lastUnlitMs;
    private Finding? _dead;
    private Finding? _stuck;
    private Finding? _lit;

    public Finding? Finding => _stuck ?? _lit ?? _dead;

    public void Observe(Observation now)
    {
        if (now.Readings.IsMeasured(Channel.Irradiance))
        {
            double lightWPerM2 = now.Readings[Channel.Irradiance];
            bool isLit = lightWPerM2 >= LitWPerM2;
            _lastLitMs = isLit ? now.TimeMs : _lastLitMs ?? now.TimeMs;
            _lastUnlitMs = isLit ? _lastUnlitMs ?? now.TimeMs : now.TimeMs;
            WatchDay(now, lightWPerM2);
            WatchNight(now, lightWPerM2);
            WatchChange(now, lightWPerM2);
        }
    }

    private static Finding Found(Phrase evidence, Phrase advice) =>
        new(FaultCode.Pyranometer, evidence, advice) { Explains = FaultCodes.Bit(FaultCode.LowYield) };

    private void WatchDay(Observation now, double lightWPerM2)
    {
        if (lightWPerM2 >= DarkWPerM2)
        {
            _darkS = 0;
            _dead = lightWPerM2 >= LitWPerM2 ? null : _dead;
            return;
        }

        bool isSunHigh = now.SunUp >= HighSunUp;
        _darkS += isSunHigh ? now.DurationS : 0;
        if (isSunHigh && _darkS >= LongestDarkS && now.TimeMs - _lastLitMs >= ShiftedDayMs)
        {
            _dead ??= Found(
                new(
                    $"The pyranometer read under {DarkWPerM2} W/m² for {_darkS / SPerHour:0} hours of high sun.",
                    $"El piranómetro marcó menos de {DarkWPerM2} W/m² durante {_darkS / SPerHour:0} horas " +
                    "con el sol alto."),
                WiringAdvice);
        }
    }

    private void WatchNight(Observation now, double lightWPerM2)
    {
        if (lightWPerM2 < LitWPerM2)
        {
            (_litS, _lit) = (0, null);
            return;
        }

        bool isNight = now.SunUp <= NightSunUp;
        _litS += isNight ? now.DurationS : 0;
        if (isNight && _litS >= LongestLitS && now.TimeMs - _lastUnlitMs >= ShiftedDayMs)
        {
            _lit ??= Found(
                new(
                    $"The pyranometer read {lightWPerM2:0} W/m² with the sun down, and has not been dark for a day.",
                    $"El piranómetro marcó {lightWPerM2:0} W/m² de noche, y lleva un día sin marcar oscuridad."),
                NightAdvice);
        }
    }

    private void WatchChange(Observation now, double lightWPerM2)
    {
        if (Math.Abs(lightWPerM2 - _stillWPerM2) > StillWPerM2)
        {
            (_stillWPerM2, _stillS, _stuck) = (lightWPerM2, 0, null);
            (_stillOutletC, _hasOutletMoved) = (null, false);
            return;
        }

        if (lightWPerM2 < DarkWPerM2 || now.SunUp <= 0 || !now.Readings.IsMeasured(Channel.CollectorOut))
        {
            return;
        }

        double outletC = now.Readings[Channel.CollectorOut];
        _stillOutletC ??= outletC;
        _hasOutletMoved |= Math.Abs(outletC - _stillOutletC.Value) >= LeastOutletChangeK;
        _stillS += now.DurationS;
        if (_stillS >= LongestStillS && _hasOutletMoved)
        {
            _stuck ??= Found(
                new(
                    $"The pyranometer stayed at {lightWPerM2:0} W/m² for {_stillS / SPerHour:0} hours of daylight.",
                    $"El piranómetro quedó fijo en {lightWPerM2:0} W/m² durante {_stillS / SPerHour:0} horas de día."),
                WiringAdvice);
        }
    }
}
