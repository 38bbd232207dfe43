using SolarController.Shared.Signals;
using static SolarController.Benchmarks.Diagnosis.Scenario;
using static SolarController.Benchmarks.LoopKind;
using static SolarController.Shared.Signals.Channel;

namespace SolarController.Benchmarks.Diagnosis;

/// <summary>Faults that come at once.</summary>
internal static class AbruptScenarios
{
    private static readonly LoopKind[] Every = Enum.GetValues<LoopKind>();
    private static readonly LoopKind[] Forced = [Pumped, PumpedAndMetered];

    public static IReadOnlyList<Scenario> All { get; } =
    [
        Standard("pump seized or loop blocked", FaultCode.NoFlow, Every),
        Standard("pump seized at noon", FaultCode.NoFlow, Forced) with { OnsetDay = 4.5 },
        new("meter seized", FaultCode.NoFlow, [PumpedAndMetered], InLog(row => row.Set(Flow, 0))),
        new("pump never started", FaultCode.NoFlow, Forced, (trial, isBroken) =>
            trial.Loop.Retune(isBroken ? control => control.CollectorMinC = 500 : null)),
        Standard("check valve open", FaultCode.NightCirculation, [ThermosiphonWithValve, .. Forced, Assisted]),
        new("pump always on", FaultCode.NightCirculation, Forced, (trial, isBroken) =>
            trial.Loop.Retune(isBroken ? control => (control.OnDeltaK, control.OffDeltaK) = (-90, -99) : null)),
        Standard("inlet and outlet swapped", FaultCode.ProbesSwapped, Every),
        new("inlet and outlet swapped in the log", FaultCode.ProbesSwapped, Forced, InLog(ExchangeEnds)),
        Swapped("outlet and tank bottom swapped", CollectorOut, TankBottom),
        Swapped("outlet and tank top swapped", CollectorOut, TankTop),
        Swapped("tank top and bottom swapped", TankTop, TankBottom),
        Standard("outlet stuck", FaultCode.ProbeStuck, Every),
        Standard("outlet stuck at noon", FaultCode.ProbeStuck, Every) with { OnsetDay = 4.5 },
        Stuck("inlet stuck", CollectorIn),
        Stuck("tank top stuck", TankTop),
        Stuck("tank bottom stuck", TankBottom),
        Standard("outlet unplugged", FaultCode.ProbeMissing, Every),
        Standard("heater stuck on", FaultCode.Overheat, Every) with { MendedDays = 5 },
        Standard("hard frost", FaultCode.Frost, Every),
        Standard("narrow differential", FaultCode.ShortCycling, Forced),
    ];

    private static Scenario Swapped(string name, Channel first, Channel second) =>
        new(name, FaultCode.ProbesSwapped, Every, (trial, isBroken) =>
            trial.Loop.InstrumentFaults.Swapped = isBroken ? (first, second) : null);

    private static Scenario Stuck(string name, Channel probe) =>
        new(name, FaultCode.ProbeStuck, Every, (trial, isBroken) =>
            trial.Loop.InstrumentFaults.Stuck = isBroken ? probe : null);

    private static Action<DiagnosisTrial, bool> InLog(Action<Readings> spoil) =>
        (trial, isBroken) => trial.SpoilRow = isBroken ? spoil : null;

    private static void ExchangeEnds(Readings row)
    {
        double inletC = row[CollectorIn];
        row.Set(CollectorIn, row[CollectorOut]);
        row.Set(CollectorOut, inletC);
    }
}
