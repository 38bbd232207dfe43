using System.Text.RegularExpressions;
using SolarController.Rigs.Binding;
using SolarController.Rigs.Documents;
using SolarController.Rigs.Editing;

namespace SolarController.Rigs;

/// <summary>
/// A rig file's text, to be changed by key while its comments, order and line ends stay. Each change gives a new
/// text, which is read again to check that the key, and nothing else, has changed. A newer format is refused.
/// </summary>
public sealed partial class RigText
{
    /// <summary>Every key whose value is a path ends so.</summary>
    private const string PathKeyEnding = "_file";

    private readonly RigDocument _document;

    private RigText(string text, string sourceName)
    {
        Text = text;
        _document = RigDocument.Parse(text, sourceName);
        VersionKey.RefuseNewer(_document);
        if (_document.SyntaxProblems.Count > 0)
        {
            throw Problem.ToException(sourceName, _document.SyntaxProblems);
        }
    }

    public string Text { get; }

    public static RigText Load(string path) => Parse(RigFile.ReadText(path), path);

    /// <param name="sourceName">Names the text in messages. Paths in the text are relative to its folder.</param>
    public static RigText Parse(string text, string sourceName) => new(text.TrimStart('\uFEFF'), sourceName);

    /// <summary>Whether the text itself gives that key or table, such as "collector.eta0".</summary>
    public bool Has(string key) => _document.Entries.ContainsKey(key) || _document.TableLines.ContainsKey(key);

    /// <summary>The keys that the text gives within a table, at any depth.</summary>
    public IEnumerable<string> KeysIn(string table) =>
        _document.Entries.Keys.Where(key => TableLayout.Covers(table, key));

    /// <exception cref="InputException">A key is unknown, or a value is not one that its key takes.</exception>
    public Rig ToRig() => RigFile.Bind(_document);

    public RigText With(IEnumerable<KeyValuePair<string, object?>> values) =>
        values.Aggregate(this, (text, pair) => text.With(pair.Key, pair.Value));

    /// <summary>Changes or adds a key. Only <see cref="ToRig"/> judges whether a rig can have that value.</summary>
    /// <param name="value">A number, which keeps all its digits, bool, string or list of doubles. Null removes.</param>
    public RigText With(string key, object? value)
    {
        if (value == null)
        {
            return Without(key);
        }

        RefuseBadName(key);
        if (_document.TableLines.ContainsKey(key))
        {
            throw new InputException($"{key} is a table of {_document.SourceName}. Name one of its keys.");
        }

        if (_document.Entries.Keys.FirstOrDefault(other => other != key && TableLayout.Covers(other, key)) is { } held)
        {
            throw new InputException($"{key}: {held} is a value in {_document.SourceName} and has no keys.");
        }

        object wanted = TomlValue.Normalise(value);
        return _document.Entries.TryGetValue(key, out RigEntry? entry) && TomlValue.AreEqual(entry.Value, wanted)
            ? this
            : Checked(Apply(new EditPlanner(_document).Set(key, TomlValue.Format(wanted))), key, wanted);
    }

    /// <summary>Removes a key, or a table with all its keys, if it is there.</summary>
    public RigText Without(string key)
    {
        RefuseBadName(key);
        RigText edited = this;
        while (new EditPlanner(edited._document).RemoveNext(key) is Splice splice)
        {
            edited = edited.Apply(splice);
        }

        return Checked(edited, key, wanted: null);
    }

    /// <summary>The text for a file at that path: its relative paths lead to the same files from there.</summary>
    public RigText MovedTo(string path)
    {
        (string from, string to) = (FolderOf(_document.SourceName), FolderOf(path));
        var moved = new RigText(Text, path);
        foreach ((string key, RigEntry entry) in _document.Entries)
        {
            if (from != to
                && key.EndsWith(PathKeyEnding, StringComparison.Ordinal)
                && entry.Value is string { Length: > 0 } file
                && !Path.IsPathRooted(file))
            {
                string target = Path.GetFullPath(Path.Combine(from, file.Replace('\\', '/')));
                moved = moved.With(key, Path.GetRelativePath(to, target).Replace('\\', '/'));
            }
        }

        return moved;
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    private static void RefuseBadName(string key)
    {
        if (!DottedName().IsMatch(key))
        {
            throw new InputException($"\"{key}\" is not the name of a key. Write it like collector.area_m2.");
        }
    }

    private RigText Apply(Splice splice)
    {
        string lineEnd = LineEnd().Match(Text) is { Success: true } first ? first.Value : "\n";
        string added = splice.Text.Replace("\n", lineEnd);
        return new RigText(Text[..OffsetOf(splice.Start)] + added + Text[OffsetOf(splice.End)..], _document.SourceName);
    }

    /// <summary>The document counts every line end as one character.</summary>
    private int OffsetOf(int documentOffset)
    {
        int offset = 0;
        for (int count = 0; count < documentOffset; count++)
        {
            offset += Text.AsSpan(offset) is ['\r', '\n', ..] ? 2 : 1;
        }

        return offset;
    }

    private RigText Checked(RigText edited, string key, object? wanted)
    {
        Dictionary<string, object?> expected = _document.Entries
            .Where(pair => !TableLayout.Covers(key, pair.Key))
            .ToDictionary(pair => pair.Key, pair => pair.Value.Value);
        if (wanted != null)
        {
            expected[key] = wanted;
        }

        IReadOnlyDictionary<string, RigEntry> found = edited._document.Entries;
        bool isAsExpected = found.Count == expected.Count && expected.All(pair =>
            found.TryGetValue(pair.Key, out RigEntry? entry) && TomlValue.AreEqual(entry.Value, pair.Value));
        return isAsExpected
            ? edited
            : throw new InputException($"{_document.SourceName}: {key} cannot be changed safely; change it by hand");
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_-]+(\.[A-Za-z0-9_-]+)*\z")]
    private static partial Regex DottedName();

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnd();
}
