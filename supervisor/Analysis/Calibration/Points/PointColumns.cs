using SolarController.Analysis.Tables;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Points;

/// <summary>A small table's cells by the names in its header, which is the row that names the irradiance.</summary>
internal sealed class PointColumns
{
    private const string Needed = "points need irradiance_w_m2; efficiency, efficiency_pct, or flow_l_min with "
        + "collector_out_c; and mean_minus_ambient_k, inlet_minus_ambient_k, or collector_in_c with ambient_c";

    private readonly Table _table;
    private readonly TextRow _header;
    private readonly List<string> _names;
    private readonly DecimalMark? _mark;

    public PointColumns(Table table, int mostRows)
    {
        IReadOnlyList<TextRow> rows = table.Head(mostRows);
        _table = table;
        _header = rows.FirstOrDefault(row => row.Cells.Any(cell => NameOf(cell) == "irradiance_w_m2"))
            ?? throw table.Refuse(1, "no column is named irradiance_w_m2", Needed);
        _names = [.. _header.Cells.Select(NameOf)];

        // A row of units holds no number.
        Rows = [.. rows.Where(row => row.Line > _header.Line).SkipWhile(row => !Numbers(row).Any())];
        if (Rows.Count == 0 || rows.Count >= mostRows)
        {
            throw table.Refuse(_header.Line, $"has {Rows.Count} points", $"give from 2 to {mostRows - 2}, one a row");
        }

        _mark = Rows.SelectMany(Numbers)
            .Where(number => !number.IsDoubtful && number.Mark != DecimalMark.Auto)
            .Select(number => (DecimalMark?)number.Mark)
            .FirstOrDefault();
    }

    public IReadOnlyList<TextRow> Rows { get; }

    public bool Has(string name) => _names.Contains(name);

    /// <summary>The cell of a column that the user named to tell series apart.</summary>
    public string Label(TextRow row, string name) =>
        Text(row, name, "give --group-by the names in this row, with spaces between them");

    public double Number(TextRow row, string name, double least, double most)
    {
        string cell = Text(row, name, Needed);
        if (CellNumber.TryRead(cell, out CellNumber number) && ScaleOf(name, cell[number.UnitStart..]) is { } scale)
        {
            double value = scale * number.ValueWith(_mark ?? number.Mark);
            if (value >= least && value <= most)
            {
                return value;
            }
        }

        throw _table.Refuse(
            row.Line,
            $"{name} is {Quotes.Around(cell)}",
            FormattableString.Invariant($"give a number from {least} to {most} in that column's unit"));
    }

    /// <summary>Columns of text whose values both differ and repeat, as the names of separate tests do.</summary>
    public IEnumerable<string> Labels() => _header.Cells.Where((_, column) =>
    {
        string[] values = [.. Rows.Select(row => row[column]).Distinct()];
        return values.Length > 1 && values.Length <= Rows.Count / 2 && !CellNumber.TryRead(values[0], out CellNumber _);
    });

    private static string NameOf(string header) =>
        header.ToLowerInvariant() is var name && name == "efficiency_fraction" ? "efficiency" : name;

    /// <summary>Null for a unit that is not the column's.</summary>
    private static double? ScaleOf(string name, string unit) => (name, unit.Trim().ToLowerInvariant()) switch
    {
        ("efficiency", "%") => 0.01,
        (_, "") or ("efficiency_pct", "%") or ("irradiance_w_m2", "w/m2" or "w/m²") => 1,
        ("flow_l_min", "l/min") or ("mass_flow_kg_s", "kg/s") => 1,
        ([.., '_', 'c' or 'k'], "°c") or ([.., '_', 'k'], "k") => 1,
        _ => null,
    };

    private static IEnumerable<CellNumber> Numbers(TextRow row)
    {
        foreach (string cell in row.Cells)
        {
            if (CellNumber.TryRead(cell, out CellNumber number))
            {
                yield return number;
            }
        }
    }

    private string Text(TextRow row, string name, string advice)
    {
        int column = _names.IndexOf(NameOf(name));
        return column >= 0
            ? row[column]
            : throw _table.Refuse(_header.Line, $"no column is named {Quotes.Around(name)}", advice);
    }
}
