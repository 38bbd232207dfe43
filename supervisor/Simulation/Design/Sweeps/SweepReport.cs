using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Simulation.Design.Sweeps;

/// <summary>The result of `design sweep`, for people and as JSON.</summary>
public sealed class SweepReport(Rig rig, Sweep sweep)
{
    private const int ChartedColumns = 2;

    /// <summary>As many as a chart has colours to tell apart.</summary>
    private const int MostTraces = Chart.OtherColours;

    private readonly SweepCase _best = sweep.Cases.MaxBy(each => each.ValueOf(sweep.Columns[0])) ?? sweep.Cases[0];

    private Outcome BestOutcome => _best.Outcome ?? throw new InvalidOperationException("No case has an outcome.");

    public object ToJson() => new
    {
        Rig = rig.Id,
        Keys = sweep.Variations.Select(each => each.Key),
        Best = JsonOf(_best),
        Cases = sweep.Cases.Select(JsonOf),
    };

    public Report ToReport()
    {
        SweepCase[] refused = [.. sweep.Cases.Where(each => each.Error != null)];
        List<Phrase> details = [.. BestOutcome.Warnings];
        List<Section> sections =
            [new(new("Cases", "Casos"), [.. sweep.Columns.Take(ChartedColumns).Select(ChartOf), CaseTable()])];
        if (refused.Length > 0)
        {
            details.Add(new(
                $"Refused, for the reasons below: {refused.Length} of {sweep.Cases.Count}.",
                $"Rechazados, por los motivos de más abajo: {refused.Length} de {sweep.Cases.Count}."));
            Phrase[] reasons = [.. refused.GroupBy(each => each.Error).Select(alike => Reason([.. alike]))];
            sections.Add(new(new("Refused", "Rechazados"), [new Bullets(reasons, Tone.Bad)]));
        }

        return new Report(
            new($"Sweep of {rig.Name}", $"Barrido de {rig.Name}"),
            BestOutcome.Conditions,
            new Verdict(refused.Length > 0 ? Tone.Doubtful : Tone.Neutral, Headline(), details),
            sections);
    }

    private static Phrase Heading(Quantity column) =>
        column.Unit.Length == 0 ? column.Label : Phrase.Join(" ", [column.Label, Phrase.Verbatim($"({column.Unit})")]);

    private static Phrase Name(object value) => Phrase.Verbatim(Sweep.TextOf(value));

    private Phrase Headline()
    {
        Quantity ranked = sweep.Columns[0];
        string figure = $"{Cells.Text(_best.ValueOf(ranked))} {ranked.Unit}".TrimEnd();
        return new(
            $"The best case of {sweep.Cases.Count} is {sweep.Describe(_best)}. {ranked.Label.English}: {figure}.",
            $"El mejor caso de {sweep.Cases.Count} es {sweep.Describe(_best)}. {ranked.Label.Spanish}: {figure}.");
    }

    private Phrase Reason(SweepCase[] alike)
    {
        (string first, int more, string? error) = (sweep.Describe(alike[0]), alike.Length - 1, alike[0].Error);
        return more == 0
            ? Phrase.Verbatim($"{first}: {error}")
            : new($"{first} and {more} more: {error}", $"{first} y {more} más: {error}");
    }

    private Dictionary<string, object?> JsonOf(SweepCase chosen) => SimulationJson.Join(
    [
        ("values", sweep.Variations.Select(each => each.Key).Zip(chosen.Values).ToDictionary()),
        .. sweep.Columns.Select(column => (column.Key, (object?)chosen.ValueOf(column))),
        ("warnings", chosen.Outcome?.Warnings ?? []),
        ("error", chosen.Error),
    ]);

    private Table CaseTable()
    {
        return new Table(
            [.. sweep.Variations.Select(each => Phrase.Verbatim(each.Key)), .. sweep.Columns.Select(Heading)],
            [.. sweep.Cases.Select(Row)]);

        Phrase[] Row(SweepCase each) =>
            [.. each.Values.Select(Name), .. sweep.Columns.Select(column => Cells.Of(each.ValueOf(column)))];
    }

    /// <summary>Against the first key, with a trace for each combination of the others.</summary>
    private Chart ChartOf(Quantity column)
    {
        List<object> values = [.. sweep.Variations[0].Values];
        bool isNumeric = values.All(value => value is double);
        var families = sweep.Cases.GroupBy(each => sweep.Describe(each, firstKey: 1)).ToList();
        string key = sweep.Variations[0].Key;
        Phrase caption = new($"{column.Label.English} against {key}.", $"{column.Label.Spanish} frente a {key}.");
        if (families.Count > MostTraces)
        {
            caption = new(
                $"{caption.English} The best {MostTraces} series of {families.Count}.",
                $"{caption.Spanish} Las {MostTraces} mejores series de {families.Count}.");
            families = [.. families.OrderByDescending(all => all.Max(each => each.ValueOf(column))).Take(MostTraces)];
        }

        return new Chart(
            caption,
            new(Name(key)) { Categories = isNumeric ? null : [.. values.Select(Name)] },
            new(Heading(column)),
            [.. families.Select(family => TraceOf(family.Key, [.. family.OrderBy(Position)]))]);

        double Position(SweepCase each) => isNumeric ? (double)each.Values[0] : values.IndexOf(each.Values[0]);

        Trace TraceOf(string name, List<SweepCase> cases) => new(
            name.Length > 0 ? Phrase.Verbatim(name) : column.Label,
            isNumeric && values.Count > 1 ? Mark.Line : Mark.Bars,
            name.Length > 0 ? Role.Other : Role.Modelled,
            [.. cases.Select(Position)],
            [.. cases.Select(each => each.ValueOf(column))]);
    }
}
