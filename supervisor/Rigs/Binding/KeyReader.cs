using System.Globalization;
using SolarController.Rigs.Documents;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Binding;

/// <summary>
/// Gives each visited key its value from a document. A bad value is noted and the default kept, so one pass finds
/// every problem. The keys visited are also noted: they are the keys that exist.
/// </summary>
internal sealed class KeyReader(RigDocument document) : IKeyVisitor
{
    private readonly List<Problem> _problems = [.. document.SyntaxProblems];
    private readonly OrderedDictionary<string, KeyDeclaration> _declared = [];
    private readonly HashSet<string> _required = [];

    public RigDocument Document => document;

    public IReadOnlyList<Problem> Problems => _problems;

    public IReadOnlyDictionary<string, KeyDeclaration> Declared => _declared;

    public IReadOnlySet<string> Required => _required;

    public static string Format(double number) => number.ToString("0.######", CultureInfo.InvariantCulture);

    public bool Has(string key) => document.Entries.ContainsKey(key);

    public bool HasTable(string name) => document.TableLines.ContainsKey(name);

    /// <summary>Whether the key, or a line that should have held it, is already reported.</summary>
    public bool HasProblem(string key) =>
        _problems.Any(problem => problem.Key == key || problem.Key == RigDocument.ParentOf(key));

    /// <summary>A key gets one problem, its first.</summary>
    public void Report(string key, string cause, string fix)
    {
        if (!HasProblem(key))
        {
            _problems.Add(new Problem(document.LineOf(key), key, cause, fix));
        }
    }

    /// <summary>Takes back the report of a missing key that turns out to be misspelt.</summary>
    public void Forgive(string key) => _problems.RemoveAll(problem => problem.Key == key && !Has(key));

    /// <param name="example">A value, as TOML.</param>
    public void Require(string key, string example)
    {
        _required.Add(key);
        if (!Has(key))
        {
            string table = RigDocument.ParentOf(key);
            string place = table.Length == 0 ? "at the top of the file" : $"under [{table}]";
            Report(key, "is missing", $"{place}, add a line like {key.Split('.')[^1]} = {example}");
        }
    }

    /// <summary>Withdraws a visited key whose value is computed, so that a file which gives it is refused.</summary>
    public void Withdraw(string key) => _declared.Remove(key);

    public double Number(string key, double value, double least, double most)
    {
        string range = $"{Format(least)} to {Format(most)}";
        return Find(key, Format(value), range) switch
        {
            null => value,
            { Value: double number } when number >= least && number <= most => number,
            { Value: double number } entry when double.IsFinite(number) =>
                Refuse(entry, "is out of range", $"give a number from {range}", value),
            { Value: string } entry => Refuse(entry, "is text", $"give a number from {range}, without quotes", value),
            var entry => Refuse(entry, "is not a number", $"give one from {range}", value),
        };
    }

    /// <summary>A length that the file gives in millimetres.</summary>
    public double Metres(string key, double usualMm, double leastMm, double mostMm) =>
        Number(key, usualMm, leastMm, mostMm) / 1000;

    public int Whole(string key, int value, int least, int most)
    {
        string range = $"{Format(least)} to {Format(most)}";
        return Find(key, Format(value), least == most ? Format(least) : $"whole numbers, {range}") switch
        {
            null => value,
            { Value: double number } entry when double.IsInteger(number) => number >= least && number <= most
                ? (int)number
                : Refuse(entry, "is out of range", $"give a whole number from {range}", value),
            var entry => Refuse(entry, "is not a whole number", $"give one from {range}, without quotes", value),
        };
    }

    public bool Flag(string key, bool value) => Find(key, value ? "true" : "false", "true or false") switch
    {
        null => value,
        { Value: bool flag } => flag,
        var entry => Refuse(entry, "is neither true nor false", "write one of those, without quotes", value),
    };

    public string Text(string key, string value, int mostCharacters) => Find(key, $"\"{value}\"", "text") switch
    {
        null => value,
        { Value: string text } when text.Length <= mostCharacters => text,
        { Value: string } entry => Refuse(entry, "is too long", $"use at most {mostCharacters} characters", value),
        var entry => Refuse(entry, "is not text", "put it in quotes", value),
    };

    public int Choice(string key, int value, string options)
    {
        string[] names = options.Split('|');
        string allowed = string.Join(", ", names.Select(name => $"\"{name}\""));
        if (Find(key, $"\"{names[value]}\"", allowed) is not { } entry)
        {
            return value;
        }

        string? given = (entry.Value as string)?.Trim();
        int index = Array.FindIndex(names, name => name.Equals(given, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index : Refuse(entry, "is not known", $"use one of {allowed}", value);
    }

    public double[] Numbers(string key, double[] values, double least, double most)
    {
        string range = $"{Format(least)} to {Format(most)}";
        return Find(key, $"[{string.Join(", ", values.Select(Format))}]", $"a list, each {range}") switch
        {
            null => values,
            { Value: object?[] items } when items.All(IsInRange) => [.. items.Cast<double>()],
            var entry => Refuse(entry, $"is not a list of numbers from {range}", "write it as [1.0, 0.95]", values),
        };

        bool IsInRange(object? item) => item is double number && number >= least && number <= most;
    }

    private RigEntry? Find(string key, string defaultValue, string allowed)
    {
        _declared[key] = new KeyDeclaration(key, defaultValue, allowed);
        return document.Entries.GetValueOrDefault(key);
    }

    private T Refuse<T>(RigEntry entry, string cause, string fix, T fallback)
    {
        const int LongestQuote = 40;

        string given = document.Text[entry.Span];
        Report(entry.Key, $"{(given.Length > LongestQuote ? "the value" : given)} {cause}", fix);
        return fallback;
    }
}
