using SolarController.Rigs;
using SolarController.Rigs.Collectors;

namespace SolarController.Simulation.Design.Points;

/// <param name="Efficiency">By the collector's own physics, where its geometry is known.</param>
/// <param name="ReducedEfficiency">By the coefficients that the shared model runs.</param>
internal sealed record CurvePoint(double InletC, double ReducedM2KPerW, double Efficiency, double ReducedEfficiency);

/// <summary>A rig's collector in steady conditions, with the sun square on it.</summary>
public sealed class DesignPoint
{
    private const double CurveStepK = 10;
    private const double CurveSpanK = 80;

    private readonly CoefficientDesign _reduced;
    private readonly ICollectorDesign _design;

    public DesignPoint(Rig rig, PointConditions conditions)
    {
        Rig = rig;
        Conditions = conditions;
        Point = conditions.For(rig);
        _reduced = new CoefficientDesign(rig.Parameters);
        _design = rig.Reduction?.Design ?? _reduced;
        State = _design.Solve(Point);
        Warnings = [.. conditions.WarningsFor(rig, State.OutletC)];
    }

    public Rig Rig { get; }

    public PointConditions Conditions { get; }

    public OperatingPoint Point { get; }

    public SteadyState State { get; }

    public IReadOnlyList<Phrase> Warnings { get; }

    public double SunlightW => Point.IrradianceWPerM2 * Rig.Parameters.Collector.AreaM2;

    public double Efficiency => State.HeatW / SunlightW;

    /// <summary>The coefficients' efficiency less the geometry's, here. Null without a geometry.</summary>
    public double? ReductionError =>
        Rig.Reduction == null ? null : (_reduced.Solve(Point).HeatW / SunlightW) - Efficiency;

    /// <summary>The temperature at which the coefficients' losses take all the light.</summary>
    public double StagnationC => _reduced.Solve(Point with { FlowKgPerS = 0 }).OutletC;

    /// <summary>For inlets from the air's temperature upwards, until no heat is left.</summary>
    internal IEnumerable<CurvePoint> Curve()
    {
        for (double excessK = 0; excessK <= CurveSpanK; excessK += CurveStepK)
        {
            OperatingPoint point = Point with { InletC = Point.AmbientC + excessK };
            SteadyState state = _design.Solve(point);
            double reduced = ((0.5 * (point.InletC + state.OutletC)) - point.AmbientC) / point.IrradianceWPerM2;
            yield return new(point.InletC, reduced, state.HeatW / SunlightW, _reduced.Solve(point).HeatW / SunlightW);
            if (state.HeatW <= 0)
            {
                yield break;
            }
        }
    }
}
