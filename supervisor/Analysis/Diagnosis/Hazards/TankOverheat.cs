using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Hazards;

/// <summary>The tank is past the limit at which all charging should have ended, and so near boiling.</summary>
internal sealed class TankOverheat : IDetector
{
    /// <summary>A controller that charges right up to the limit overshoots it a little.</summary>
    private const double OvershootK = 1;

    private readonly DailyHazard _hazard = new(15 * 60);

    public Finding? Finding { get; private set; }

    public void Forget() => _hazard.Forget();

    public void Observe(Observation now)
    {
        // The uppermost probe, because a lower one that reads hotter is not in the tank.
        Situation seen = now.Seen;
        double? tankC = seen[Channel.TankTop].NowC ?? seen[Channel.TankMid].NowC ?? seen.TankLowestC;
        bool isInForce = _hazard.Follow(now, tankC >= seen.Limits.TankLimitC + OvershootK);
        Finding = isInForce ? Finding ?? Describe(tankC, seen.Limits.TankLimitC) : null;
    }

    private static Finding Describe(double? tankC, double limitC) => new(
        FaultCode.Overheat,
        new(
            $"The tank reached {tankC:0.0} °C, past its limit of {limitC:0} °C.",
            $"El tanque llegó a {tankC:0.0} °C, por encima de su límite de {limitC:0} °C."),
        new(
            "The water can scald and is near boiling. Draw some off with care, or cover the collector. Check the " +
            "relief valve, the backup heater's thermostat, and that any pump does stop.",
            "El agua puede quemar y está cerca de hervir. Saque agua con cuidado o cubra el colector. Revise la " +
            "válvula de alivio, el termostato del calentador auxiliar y que la bomba, si la hay, se detenga."))
    {
        // Buoyancy cannot lift water into so hot a tank by day, and drives it backwards by night.
        Explains = FaultCodes.Bit(FaultCode.NoFlow) | FaultCodes.Bit(FaultCode.NightCirculation),
    };
}
