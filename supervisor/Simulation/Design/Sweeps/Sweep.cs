using System.Globalization;
using SolarController.Rigs;
using SolarController.Rigs.Collectors;

namespace SolarController.Simulation.Design.Sweeps;

/// <param name="Values">Numbers, flags or text, as <see cref="RigText"/> takes them.</param>
public sealed record Variation(string Key, IReadOnlyList<object> Values);

/// <param name="Figures">The first is the one by which cases are ranked. One that has no value is left out.</param>
/// <param name="Conditions">The weather or the operating point, in words.</param>
public sealed record Outcome(IReadOnlyList<Quantity> Figures, Phrase Conditions, IReadOnlyList<Phrase> Warnings);

/// <summary>One combination of values, with its outcome or the reason why it has none.</summary>
public sealed record SweepCase(IReadOnlyList<object> Values, Outcome? Outcome, string? Error)
{
    public double? ValueOf(Quantity column) => Outcome?.Figures.FirstOrDefault(each => each.Key == column.Key)?.Value;
}

/// <summary>Every combination of some rig-file values, run on all cores. The first key changes slowest.</summary>
public sealed record Sweep(IReadOnlyList<Variation> Variations, IReadOnlyList<SweepCase> Cases)
{
    private const int MostCases = 100_000;

    public IReadOnlyList<Quantity> Columns { get; } =
        [.. Cases.SelectMany(each => each.Outcome?.Figures ?? []).DistinctBy(figure => figure.Key)];

    public static string TextOf(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>A refused case is recorded. If all are refused, the first refusal is thrown.</summary>
    public static Sweep Run(
        RigText rig, IReadOnlyList<Variation> variations, Func<Rig, Outcome> evaluate, IProgress<double>? progress)
    {
        List<object[]> combinations = Combine(variations);
        var cases = new SweepCase[combinations.Count];
        int done = 0;
        AllCores.For(cases.Length, index =>
        {
            object[] values = combinations[index];
            try
            {
                var changes = variations.Zip(values, (each, value) => KeyValuePair.Create(each.Key, (object?)value));
                cases[index] = new SweepCase(values, evaluate(rig.With(changes).ToRig()), Error: null);
            }
            catch (InputException refusal)
            {
                cases[index] = new SweepCase(values, Outcome: null, refusal.Message);
            }

            progress?.Report(Interlocked.Increment(ref done) / (double)cases.Length);
        });

        return cases.Any(each => each.Outcome != null)
            ? new Sweep(variations, cases)
            : throw new InputException(cases[0].Error ?? "");
    }

    /// <summary>Such as "tank.volume_l = 300, collector.tilt_deg = 40".</summary>
    public string Describe(SweepCase chosen, int firstKey = 0) => string.Join(
        ", ", Variations.Zip(chosen.Values, (each, value) => $"{each.Key} = {TextOf(value)}").Skip(firstKey));

    private static List<object[]> Combine(IReadOnlyList<Variation> variations)
    {
        if (variations.CountBy(each => each.Key).FirstOrDefault(each => each.Value > 1).Key is string repeated)
        {
            throw new InputException($"{repeated} is varied twice. Give all its values in one --vary.");
        }

        double count = variations.Aggregate(1.0, (product, each) => product * each.Values.Count);
        if (count > MostCases)
        {
            throw new InputException($"These values make {count:0} cases. Take longer steps, for at most {MostCases}.");
        }

        List<object[]> combinations = [[]];
        foreach (Variation variation in variations)
        {
            combinations =
                [.. combinations.SelectMany(_ => variation.Values, (start, last) => (object[])[.. start, last])];
        }

        return combinations;
    }
}
