using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Rigs.Plumbing;
using SolarController.Shared.Settings;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design.Points;

/// <summary>The result of `design point`, for people and as JSON.</summary>
public sealed class PointReport(DesignPoint design)
{
    private static readonly Phrase Efficiency = new("Efficiency", "Rendimiento");
    private static readonly Phrase ByCoefficients = new("By the coefficients", "Según los coeficientes");
    private static readonly Phrase Reduced = Phrase.Verbatim("(Tm - Ta) / G (m²K/W)");

    private readonly List<CurvePoint> _curve = [.. design.Curve()];
    private readonly SteadyState _state = design.State;
    private readonly OperatingPoint _point = design.Point;
    private readonly double _flowLPerMin = design.Conditions.FlowLPerMinOf(design.Rig);

    private readonly IReadOnlyList<WorkingGroup> _system =
        SystemWorkings.Of(design.Rig, design.State.OutletC, design.Point.AmbientC);

    public object ToJson() => new
    {
        Rig = design.Rig.Id,
        Conditions = new Dictionary<string, double>
        {
            ["irradiance_w_m2"] = _point.IrradianceWPerM2,
            ["ambient_c"] = _point.AmbientC,
            ["collector_in_c"] = _point.InletC,
            ["wind_m_s"] = _point.WindMPerS,
            ["flow_l_min"] = _flowLPerMin,
        },
        design.SunlightW,
        _state.HeatW,
        design.Efficiency,
        CollectorOutC = _state.OutletC,
        design.StagnationC,
        Losses = QuantityTable.ToJson(_state.LossesW),
        Workings = QuantityTable.ToJson(_state.Workings),
        System = _system.ToDictionary(group => group.Key, group => QuantityTable.ToJson(group.Quantities)),
        Coefficients = QuantityTable.ToJson(Coefficients()),
        Reduction = new { Error = design.ReductionError, design.Rig.Reduction?.WorstError },
        Curve = _curve.Select(each => new Dictionary<string, double>
        {
            ["collector_in_c"] = each.InletC,
            ["reduced_temperature_m2_k_w"] = each.ReducedM2KPerW,
            ["efficiency"] = each.Efficiency,
            ["coefficients_efficiency"] = each.ReducedEfficiency,
        }),
        design.Warnings,
    };

    public Report ToReport()
    {
        (string heat, string share) = ($"{Cells.Text(_state.HeatW)} W", Cells.Percent(design.Efficiency));
        Phrase headline = new(
            $"The collector gives {heat} at an efficiency of {share}, with its outlet at {_state.OutletC:0.0} °C.",
            $"El colector aporta {heat} con un rendimiento del {share} y la salida a {_state.OutletC:0.0} °C.");
        Section[] sections =
        [
            new(new("Where the sunlight goes", "A dónde va la luz solar"), [Breakdown()]),
            new(new("Workings", "Cálculos"), [QuantityTable.Of(_state.Workings)]),
            new(new("Coefficients", "Coeficientes"), [CoefficientTable(), .. ReductionNote()]),
            new(new("Efficiency curve", "Curva de rendimiento"), [CurveTable(), CurveChart()]),
            .. _system.Select(group => new Section(group.Heading, [QuantityTable.Of(group.Quantities)])),
        ];
        return new Report(
            new($"Operating point of {design.Rig.Name}", $"Punto de operación de {design.Rig.Name}"),
            design.Conditions.Describe(_flowLPerMin),
            new Verdict(design.Warnings.Count > 0 ? Tone.Doubtful : Tone.Neutral, headline, design.Warnings),
            sections);
    }

    private Quantity[] Coefficients()
    {
        CollectorParameters collector = design.Rig.Parameters.Collector;
        return
        [
            new("area_m2", new("Area", "Área"), collector.AreaM2, "m²"),
            new("eta0", Phrase.Verbatim("η0"), collector.Eta0),
            new("a1_w_m2_k", Phrase.Verbatim("a1"), collector.A1WPerM2K, "W/(m² K)"),
            new("a2_w_m2_k2", Phrase.Verbatim("a2"), collector.A2WPerM2K2, "W/(m² K²)"),
            new("a5_j_m2_k", Phrase.Verbatim("a5"), collector.A5JPerM2K, "J/(m² K)"),
            new("kd", Phrase.Verbatim("Kd"), collector.Kd),
        ];
    }

    private Table CoefficientTable()
    {
        Phrase stagnation = new("Temperature without flow", "Temperatura sin caudal");
        return QuantityTable.Of([.. Coefficients(), new("stagnation_c", stagnation, design.StagnationC, "°C")]);
    }

    private IEnumerable<Block> ReductionNote()
    {
        if (design.Rig.Reduction is { } reduction)
        {
            (double? here, double worst) = (100 * design.ReductionError, 100 * reduction.WorstError);
            yield return new Paragraph(new(
                $"The coefficients differ from the geometry by {here:+0.00;-0.00} points of efficiency here, and by "
                + $"at most {worst:0.00} over the range of their fit.",
                $"Los coeficientes difieren de la geometría en {here:+0.00;-0.00} puntos de rendimiento aquí, y como "
                + $"mucho en {worst:0.00} en el intervalo de su ajuste."));
        }
    }

    private Table Breakdown()
    {
        return new Table(
            [new("Part", "Parte"), Phrase.Verbatim("W"), new("Share", "Fracción")],
            [
                Row(new("Heat in the fluid", "Calor en el fluido"), _state.HeatW),
                .. _state.LossesW.Select(loss => Row(loss.Label, loss.Value)),
            ]);

        Phrase[] Row(Phrase name, double watts) => [name, Cells.Of(watts), Cells.OfShare(watts / design.SunlightW)];
    }

    /// <summary>Without a geometry, the coefficients' efficiency is the only one.</summary>
    private Table CurveTable()
    {
        int columns = design.Rig.Reduction == null ? 3 : 4;
        Phrase[] headers = [new("Inlet (°C)", "Entrada (°C)"), Reduced, Efficiency, ByCoefficients];
        return new Table(headers[..columns], [.. _curve.Select(each => Row(each)[..columns])]);

        static Phrase[] Row(CurvePoint each) =>
        [
            Cells.Of(each.InletC), Cells.Of(each.ReducedM2KPerW),
            Cells.OfShare(each.Efficiency), Cells.OfShare(each.ReducedEfficiency),
        ];
    }

    private Chart CurveChart()
    {
        double[] reduced = [.. _curve.Select(each => each.ReducedM2KPerW)];
        double?[] byCoefficients = [.. _curve.Select(each => each.ReducedEfficiency)];
        List<Trace> traces = [new(ByCoefficients, Mark.Line, Role.Modelled, reduced, byCoefficients)];
        if (design.Rig.Reduction != null)
        {
            Phrase name = new("By the geometry", "Según la geometría");
            traces.Add(new(name, Mark.Points, Role.Other, reduced, [.. _curve.Select(each => each.Efficiency)]));
        }

        return new Chart(
            new("Efficiency at this light and flow.", "Rendimiento con esta luz y este caudal."),
            new(Reduced),
            new(Efficiency),
            traces);
    }
}
