using SolarController.Analysis.Tables;
using SolarController.Rigs;
using SolarController.Shared.Physics;

namespace SolarController.Analysis.Calibration.Points;

/// <summary>Reads steady test points. They are few and each counts, so a bad one is refused and not skipped.</summary>
internal sealed class PointFile
{
    private const int MostRows = 100_000;
    private const string MeanExcess = "mean_minus_ambient_k";
    private const string InletExcess = "inlet_minus_ambient_k";

    private readonly Rig _rig;
    private readonly PointColumns _columns;
    private readonly Fluid _fluid;
    private readonly string? _excessColumn;

    private PointFile(Rig rig, Table table, IReadOnlyList<string> groupBy)
    {
        _rig = rig;
        _fluid = rig.Parameters.Fluid.CreateFluid();
        _columns = new PointColumns(table, MostRows);
        _excessColumn = ExcessColumnOf(_columns);

        bool isOnInlet = _excessColumn == null ? !_columns.Has("collector_out_c") : _excessColumn == InletExcess;
        Series =
        [
            .. _columns.Rows.GroupBy(
                row => string.Join(", ", groupBy.Select(name => _columns.Label(row, name))),
                (name, rows) => new PointSeries(name, isOnInlet, [.. rows.Select(PointOf)])),
        ];

        string[] mixed = [.. _columns.Labels().Except(groupBy, StringComparer.OrdinalIgnoreCase)];
        string names = string.Join(" ", mixed);
        Warnings = mixed.Length == 0
            ? []
            :
            [
                new Phrase(
                    $"Points that differ in {names} were fitted together. If they are separate tests, add those "
                    + "columns to --group-by.",
                    $"Se ajustaron juntos puntos que difieren en {names}. Si son ensayos distintos, añada esas "
                    + "columnas a --group-by."),
            ];
    }

    public IReadOnlyList<PointSeries> Series { get; }

    public IReadOnlyList<Phrase> Warnings { get; }

    /// <param name="groupBy">Columns whose values tell series apart.</param>
    /// <exception cref="InputException">A column is missing, or a cell is no plausible number.</exception>
    public static PointFile Read(Rig rig, string path, IReadOnlyList<string> groupBy)
    {
        using var file = TableFile.Open(path, "file of test points");
        return new PointFile(rig, file.Tables[0], groupBy);
    }

    /// <summary>Null where the excess over the air is worked out from temperatures.</summary>
    private static string? ExcessColumnOf(PointColumns columns)
    {
        if (columns.Has(MeanExcess))
        {
            return MeanExcess;
        }

        bool hasTemperatures = columns.Has("collector_in_c") && columns.Has("ambient_c");
        return columns.Has(InletExcess) && !hasTemperatures ? InletExcess : null;
    }

    private TestPoint PointOf(TextRow row)
    {
        double irradiance = _columns.Number(row, "irradiance_w_m2", 50, 2000);
        return new TestPoint(irradiance, ExcessK(row), Efficiency(row, irradiance), FlowKgPerS(row));
    }

    private double ExcessK(TextRow row)
    {
        if (_excessColumn != null)
        {
            return _columns.Number(row, _excessColumn, -60, 400);
        }

        double inletC = Celsius(row, "collector_in_c");
        double fluidC = _columns.Has("collector_out_c") ? 0.5 * (inletC + Celsius(row, "collector_out_c")) : inletC;
        return fluidC - Celsius(row, "ambient_c");
    }

    private double Efficiency(TextRow row, double irradiance)
    {
        if (_columns.Has("efficiency_pct"))
        {
            return _columns.Number(row, "efficiency_pct", -100, 200) / 100;
        }

        if (_columns.Has("efficiency") || !_columns.Has("collector_out_c") || FlowKgPerS(row) is not { } flowKgPerS)
        {
            return _columns.Number(row, "efficiency", -1, 2);
        }

        (double inletC, double outletC) = (Celsius(row, "collector_in_c"), Celsius(row, "collector_out_c"));
        double heatW = flowKgPerS * _fluid.HeatCapacityJPerKgK(0.5 * (inletC + outletC)) * (outletC - inletC);
        return heatW / (irradiance * _rig.Parameters.Collector.AreaM2);
    }

    private double? FlowKgPerS(TextRow row)
    {
        const double UsualInletC = 40;

        if (_columns.Has("mass_flow_kg_s"))
        {
            return _columns.Number(row, "mass_flow_kg_s", 0.0001, 10_000);
        }

        double inletC = _columns.Has("collector_in_c") ? Celsius(row, "collector_in_c") : UsualInletC;
        return _columns.Has("flow_l_min")
            ? _fluid.MassFlowKgPerS(_columns.Number(row, "flow_l_min", 0.01, 100_000), inletC)
            : null;
    }

    private double Celsius(TextRow row, string name) => _columns.Number(row, name, -60, 400);
}
