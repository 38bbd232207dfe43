using SolarController.Shared.Control;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Cli.Provisioning;

/// <summary>The limits that a board will apply, to a tenth of a degree.</summary>
/// <param name="FrostC">Null without frost protection.</param>
internal sealed record LimitsInForce(
    double CollectorStopC, double TankMaxC, double TankLimitC, double? FrostC, double BoilingC)
{
    public static LimitsInForce Of(RigParameters rig)
    {
        var limits = new Limits(rig);
        return new LimitsInForce(
            Math.Round(limits.CollectorStopC, 1),
            Math.Round(limits.TankMaxC, 1),
            Math.Round(limits.TankLimitC, 1),
            rig.Control.HasFrostProtection ? Math.Round(limits.FrostC, 1) : null,
            Math.Round(Boiling.OfLoopC(rig), 1));
    }

    /// <summary>A sentence for each setting that is not in force as written.</summary>
    public static IEnumerable<string> Lowered(RigParameters rig)
    {
        var limits = new Limits(rig);
        if (limits.CollectorStopC < rig.Control.CollectorStopC)
        {
            double boilingC = Boiling.OfLoopC(rig);
            string cause = limits.CollectorStopC < boilingC - Limits.BoilingMarginK
                ? "filling a hotter drained collector makes steam"
                : Boils("loop", boilingC, rig);
            yield return Sentence("collector_stop_c", rig.Control.CollectorStopC, limits.CollectorStopC, cause);
        }

        if (limits.TankMaxC < rig.Control.TankMaxC)
        {
            string cause = Boils("tank", Boiling.OfTankC(rig), rig);
            yield return Sentence("tank_max_c", rig.Control.TankMaxC, limits.TankMaxC, cause);
        }
    }

    public override string ToString() =>
        $"collector stop {CollectorStopC} °C, tank maximum {TankMaxC} °C, tank limit {TankLimitC} °C, "
        + (FrostC == null ? "no frost protection" : $"frost {FrostC} °C")
        + $"; the loop is taken to boil at {BoilingC} °C";

    private static string Boils(string part, double boilingC, RigParameters rig) =>
        $"the {part} boils at {boilingC:0.#} °C at {rig.Site.AltitudeM} m "
        + $"with loop.pressure_bar = {rig.Loop.PressureBar}";

    private static string Sentence(string key, double setC, double inForceC, string cause) =>
        $"control.{key} is lowered from {setC} to {inForceC:0.#} °C, because {cause}.";
}
