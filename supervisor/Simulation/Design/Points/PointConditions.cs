using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design.Points;

/// <summary>Steady conditions as the user gives them, for any rig.</summary>
/// <param name="FlowLPerMin">Null for the rig's own.</param>
public sealed record PointConditions(
    double IrradianceWPerM2 = 800,
    double AmbientC = 20,
    double InletC = 40,
    double WindMPerS = Collector.ReferenceWindMPerS,
    double? FlowLPerMin = null)
{
    public OperatingPoint For(Rig rig)
    {
        double flowKgPerS = rig.Parameters.Fluid.CreateFluid().MassFlowKgPerS(FlowLPerMinOf(rig), InletC);
        return new OperatingPoint(IrradianceWPerM2, AmbientC, InletC, flowKgPerS, WindMPerS);
    }

    internal double FlowLPerMinOf(Rig rig) => FlowLPerMin ?? rig.Parameters.Loop.FlowLPerMin;

    /// <param name="flowLPerMin">Null leaves the flow out.</param>
    internal Phrase Describe(double? flowLPerMin)
    {
        string flow = flowLPerMin == null ? "" : $", {Cells.Text(flowLPerMin)} L/min";
        string light = $"{IrradianceWPerM2:0.#} W/m²{flow}";
        return new(
            $"{light}, inlet {InletC} °C, air {AmbientC} °C, wind {WindMPerS} m/s",
            $"{light}, entrada {InletC} °C, aire {AmbientC} °C, viento {WindMPerS} m/s");
    }

    internal IEnumerable<Phrase> WarningsFor(Rig rig, double outletC)
    {
        double boilingC = Boiling.OfLoopC(rig.Parameters);
        if (Math.Max(outletC, InletC) > boilingC)
        {
            yield return new(
                $"The fluid would boil, at {boilingC:0} °C. These figures take it to stay liquid.",
                $"El fluido herviría, a {boilingC:0} °C. Estas cifras suponen que sigue líquido.");
        }

        if (InletC < rig.Parameters.Fluid.CreateFluid().FreezingPointC)
        {
            yield return new("The fluid would be frozen at the inlet.", "El fluido estaría congelado en la entrada.");
        }

        if (rig.Parameters.Loop.Type == LoopType.Thermosiphon && FlowLPerMin == null)
        {
            yield return new(
                "The flow is that of loop.flow_l_min, but a thermosiphon sets its own. Find it with solarctl "
                + "simulate, and give it as --flow.",
                "El caudal es el de loop.flow_l_min, pero un termosifón fija el suyo. Calcúlelo con solarctl "
                + "simulate e indíquelo con --flow.");
        }
    }
}
