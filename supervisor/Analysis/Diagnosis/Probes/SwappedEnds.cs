using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis.Probes;

/// <summary>
/// The collector's inlet reads warmer than its outlet in sun that must warm it, and warmer than the tank that feeds it.
/// </summary>
internal sealed class SwappedEnds : IDetector
{
    private const double MarginK = 2;

    /// <summary>With no pyranometer, only an inlet this far above the whole tank proves sunshine.</summary>
    private const double SunMadeK = 3;

    private readonly Evidence _evidence = new(45 * 60);

    public Finding? Finding { get; private set; }

    public void Forget() => _evidence.Forget();

    public void Observe(Observation now)
    {
        Situation seen = now.Seen;
        Finding = _evidence.IsProven ? Finding : null;
        if (seen.InletC is not { } inletC || seen.OutletC is not { } outletC || Math.Abs(inletC - outletC) < MarginK)
        {
            return;
        }

        (double coolerC, double warmerC) = (Math.Min(inletC, outletC), Math.Max(inletC, outletC));
        bool isFlowing = (seen.FlowLPerMin ?? seen.PumpPct) > 0;
        bool isLightUnknown =
            seen.IrradianceWPerM2 == null || (now.ActiveFaults & FaultCodes.Bit(FaultCode.Pyranometer)) != 0;
        bool isHeating = isLightUnknown
            ? now.SunUp > 0.2 && warmerC > seen.TankHottestC + SunMadeK
            : seen.WouldGainAt(coolerC) && (seen.TankLowestC is { } tankC ? warmerC > tankC + MarginK : isFlowing);
        if (!isHeating)
        {
            return;
        }

        if (inletC > outletC)
        {
            _evidence.For(now);
        }
        else
        {
            _evidence.Against(now);
        }

        Finding = _evidence.IsProven ? Finding ?? Describe(inletC, outletC, seen) : null;
    }

    private Finding Describe(double inletC, double outletC, Situation seen) => new(
        FaultCode.ProbesSwapped,
        new(
            $"For {_evidence.NeededMinutes:0} minutes of sun the collector's inlet read warmer than its outlet: " +
            $"{inletC:0.0} against {outletC:0.0} °C.",
            $"Durante {_evidence.NeededMinutes:0} minutos de sol, la entrada del colector marcó más que su salida: " +
            $"{inletC:0.0} frente a {outletC:0.0} °C."),
        seen.PumpPct switch
        {
            > 0 => new(
                "The pump runs as it should, so the two are probably exchanged only in the log: check its columns " +
                "and log.columns. If they are right, check that the flow and return pipes are not crossed.",
                "La bomba funciona como debe, así que es probable que solo estén intercambiadas en el registro: " +
                "revise sus columnas y log.columns. Si están bien, compruebe que la ida y el retorno no se crucen."),
            _ => new(
                "The inlet and outlet probes seem to be in each other's places, which keeps a controller from " +
                "starting its pump. Warm one by hand to see which reading moves, then exchange them or their names.",
                "Las sondas de entrada y salida parecen intercambiadas, lo que impide que un controlador arranque la " +
                "bomba. Caliente una con la mano para ver qué lectura cambia, e intercámbielas o cambie sus nombres."),
        })
    {
        Explains = Consequences.OfWrongProbes,
    };
}
