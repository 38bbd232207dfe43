using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation.Plant;

namespace SolarController.Simulation;

/// <summary>
/// One way for each fault to come about in a simulated rig. Build the rig from <see cref="Prepare"/> and
/// <see cref="OptionsFor"/>, then start and mend the fault between any two steps.
/// </summary>
public static class FaultScenarios
{
    /// <summary>Losses stay as they were, so this takes about 15 % of the heat.</summary>
    private const double Soiling = 0.12;

    private const double TankLossFactor = 4;
    private const double PyranometerFactor = 0.7;
    private const double BelowFreezingK = 14;
    private const double PastTankLimitK = 2;
    private const double LowTankAboveCollectorM = -0.8;

    public static bool CanHappen(FaultCode code, LoopType loop) => code switch
    {
        FaultCode.NightCirculation or FaultCode.TankLosses or FaultCode.Overheat => loop != LoopType.OnceThrough,
        FaultCode.ShortCycling => loop == LoopType.Forced,
        _ => true,
    };

    /// <summary>
    /// The rig, still healthy, built so that it can have the fault: a high tank cannot drain by night.
    /// </summary>
    public static Rig Prepare(FaultCode code, Rig rig)
    {
        LoopParameters loop = rig.Parameters.Loop;
        if (code != FaultCode.NightCirculation || loop.TankAboveCollectorM <= LowTankAboveCollectorM)
        {
            return rig;
        }

        RigParameters lowered = rig.Parameters.Copy();
        lowered.Loop.TankAboveCollectorM = LowTankAboveCollectorM;
        return rig with { Parameters = lowered };
    }

    /// <summary>A valve to stick open, or to keep a very hot tank from circulating by night as well.</summary>
    internal static PlantOptions OptionsFor(FaultCode code, PlantOptions? options = null)
    {
        options ??= new PlantOptions();
        bool needsValve = code is FaultCode.NightCirculation or FaultCode.Overheat;
        return needsValve ? options with { HasCheckValve = true } : options;
    }

    internal static void Start(FaultCode code, ISimulatedRig rig) => Set(code, rig, isBroken: true);

    internal static void Mend(FaultCode code, ISimulatedRig rig) => Set(code, rig, isBroken: false);

    public static string Describe(FaultCode code, LoopType loop) => code switch
    {
        FaultCode.LowYield => "dirt began to take about 15 % of the collector's heat",
        FaultCode.NoFlow => loop == LoopType.Forced ? "the pump seized" : "the loop was blocked",
        FaultCode.NightCirculation => "the check valve stuck open, with the tank below the collector's top",
        FaultCode.TankLosses => "wet insulation made the tank lose four times as much heat",
        FaultCode.ProbesSwapped => "the collector's inlet and outlet probes changed places",
        FaultCode.ProbeStuck => "the collector's outlet probe stuck at its last value",
        FaultCode.ProbeMissing => "the collector's outlet probe was unplugged",
        FaultCode.Pyranometer => "the pyranometer began to read 30 % low",
        FaultCode.Overheat => "the draws stopped, and a heater in the tank stuck on",
        FaultCode.Frost => "a spell of hard frost set in",
        FaultCode.ShortCycling => "the pump was set to start at 20.5 K and stop at 20 K, with no least run or rest",
        _ => "the link was cut",
    };

    private static void Set(FaultCode code, ISimulatedRig rig, bool isBroken)
    {
        PlantFaults plant = rig.Plant.Faults;
        RigParameters built = rig.Plant.Parameters;
        switch (code)
        {
            case FaultCode.LowYield:
                plant.Soiling = isBroken ? Soiling : 0;
                break;
            case FaultCode.NoFlow when built.Loop.Type == LoopType.Forced:
                plant.IsPumpSeized = isBroken;
                break;
            case FaultCode.NoFlow:
                plant.IsLoopBlocked = isBroken;
                break;
            case FaultCode.NightCirculation:
                plant.IsCheckValveOpen = isBroken;
                break;
            case FaultCode.TankLosses:
                plant.TankLossFactor = isBroken ? TankLossFactor : 1;
                break;
            case FaultCode.ProbesSwapped:
                rig.InstrumentFaults.Swapped = isBroken ? (Channel.CollectorIn, Channel.CollectorOut) : null;
                break;
            case FaultCode.ProbeStuck:
                rig.InstrumentFaults.Stuck = isBroken ? Channel.CollectorOut : null;
                break;
            case FaultCode.ProbeMissing:
                rig.InstrumentFaults.Unplugged = isBroken ? Channel.CollectorOut : null;
                break;
            case FaultCode.Pyranometer:
                rig.InstrumentFaults.PyranometerFactor = isBroken ? PyranometerFactor : 1;
                break;
            case FaultCode.Overheat:
                plant.AreDrawsStopped = isBroken;
                plant.HeatedToC = isBroken ? new Limits(built).TankLimitC + PastTankLimitK : null;
                break;
            case FaultCode.Frost:
                double freezingC = new Limits(built).FrostC - built.Control.FrostMarginK;
                plant.ColdSpellC = isBroken ? freezingC - BelowFreezingK : null;
                break;
            case FaultCode.ShortCycling:
                rig.Retune(isBroken ? MakeRestless : null);
                break;
            default:
                rig.IsLinkCut = isBroken;
                break;
        }
    }

    private static void MakeRestless(ControlSettings control)
    {
        control.Strategy = Strategy.Differential;
        control.OnDeltaK = 20.5;
        control.OffDeltaK = 20;
        control.MinRunS = 0;
        control.MinRestS = 0;
        control.HasSpeedControl = false;
        control.IsDrainback = false;
    }
}
