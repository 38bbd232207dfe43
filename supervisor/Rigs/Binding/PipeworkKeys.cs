using SolarController.Rigs.Collectors;
using SolarController.Rigs.Collectors.Plates;
using SolarController.Rigs.Physics;
using SolarController.Rigs.Plumbing;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Binding;

/// <summary>
/// Reads the loop's fittings and manifolds, and derives the pump's power where the file asks for that.
/// </summary>
internal static class PipeworkKeys
{
    private const string EfficiencyKey = "loop.pump_efficiency";
    private const string PowerKey = "loop.pump_w";

    /// <param name="sleeve">Null where the file gives the pipes' loss itself.</param>
    public static Pipework Read(KeyReader keys, RigParameters rig, Insulation? sleeve, Reduction? reduction)
    {
        LoopParameters loop = rig.Loop;
        var pipework = new Pipework
        {
            FittingsLengthM = keys.Number("loop.fittings_length_m", 5, 0, 5000),
            RoughnessM = keys.Metres("loop.roughness_mm", 0.0015, 0, 1),
            LiftM = keys.Number("loop.lift_m", 0, 0, 200),
            Banks = keys.Whole("loop.banks", 1, 1, 100),
            ManifoldBoresM = [.. keys.Numbers("loop.manifold_bores_mm", [], 3, 1000).Select(boreMm => boreMm / 1000)],
            RowSpacingM = keys.Number("loop.row_spacing_m", 2.5, 0.1, 100),
            ReliefBar = keys.Number("loop.relief_bar", Math.Max(6, 2 * loop.PressureBar), 0.5, 40),
            PanelsInSeries = (reduction?.Design as FlatPlate)?.PanelsInSeries ?? 1,
            PumpEfficiency = keys.Number(EfficiencyKey, 0, 0, 1) is > 0 and double efficiency ? efficiency : null,
        };
        if (pipework.HighestBar <= loop.PressureBar)
        {
            keys.Report("loop.relief_bar", "leaves no room above loop.pressure_bar", "raise it, or lower the other");
        }

        // The shared model knows only the mains, so they carry the manifolds' loss too.
        double manifoldsWPerK = pipework.OverManifolds(boreM => sleeve?.CylinderWPerMK(boreM) ?? loop.PipeLossWPerMK);
        loop.PipeLossWPerMK += manifoldsWPerK / (loop.SupplyLengthM + loop.ReturnLengthM);
        if (loop.PipeLossWPerMK > InsulationKeys.MostPipeWPerMK)
        {
            keys.Report(
                "loop.manifold_bores_mm",
                "gives manifolds that lose more heat than mains this short can stand for",
                "check row_spacing_m, the insulation, supply_length_m and return_length_m");
        }

        if (pipework.PumpEfficiency is double share)
        {
            DerivePumpPower(keys, loop, pipework.Drop(rig).HydraulicW / share);
        }

        return pipework;
    }

    private static void DerivePumpPower(KeyReader keys, LoopParameters loop, double pumpW)
    {
        const double MostPumpW = 1_000_000;

        if (keys.Has(PowerKey))
        {
            keys.Report(EfficiencyKey, $"and {PowerKey} both set the pump's power", "remove one of the two");
            return;
        }

        keys.Withdraw(PowerKey);
        loop.PumpW = pumpW;
        if (loop.PumpW > MostPumpW)
        {
            keys.Report(EfficiencyKey, "gives a pump of over 1 MW", "check the flow and the bores, and their units");
        }
    }
}
