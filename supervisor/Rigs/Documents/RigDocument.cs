using Tomlyn.Syntax;

namespace SolarController.Rigs.Documents;

/// <summary>A rig file as dotted keys, values and their places in the text. It knows no key's meaning.</summary>
internal sealed class RigDocument
{
    private readonly Dictionary<string, RigEntry> _entries = [];
    private readonly Dictionary<string, int> _tableLines = [];
    private readonly List<Problem> _problems = [];

    private RigDocument(string text, string sourceName)
    {
        Text = text;
        SourceName = sourceName;
    }

    public string Text { get; }

    public string SourceName { get; }

    public IReadOnlyDictionary<string, RigEntry> Entries => _entries;

    /// <summary>The line on which each table begins, whether by header, braces or dotted key.</summary>
    public IReadOnlyDictionary<string, int> TableLines => _tableLines;

    /// <summary>Lines that are not TOML and were left out, so that the rest can still be checked.</summary>
    public IReadOnlyList<Problem> SyntaxProblems => _problems;

    /// <exception cref="InputException">The text is too broken to tell which key is which.</exception>
    public static RigDocument Parse(string text, string sourceName)
    {
        var document = new RigDocument(text.TrimStart('\uFEFF').ReplaceLineEndings("\n"), sourceName);
        DocumentSyntax syntax = TomlSyntax.Parse(document.Text, sourceName, document._problems);
        document.AddPairs("", syntax.KeyValues);
        foreach (TableSyntaxBase table in syntax.Tables)
        {
            string name = Join("", table.Name!);
            document.AddTable(name, LineOf(table.Name!));
            document.AddPairs(name, table.Items);
            if (table is TableArraySyntax)
            {
                document._problems.Add(new(LineOf(table.Name!), name, "has double brackets", $"write [{name}], once"));
            }
        }

        return document;
    }

    /// <summary>The table that holds a key or table; empty at the top of the file.</summary>
    public static string ParentOf(string key) => key[..Math.Max(0, key.LastIndexOf('.'))];

    /// <summary>The key's line, or that of the nearest table in which it would stand.</summary>
    public int LineOf(string key)
    {
        if (_entries.TryGetValue(key, out RigEntry? entry))
        {
            return entry.Line;
        }

        return key.Length == 0 ? 1 : _tableLines.TryGetValue(key, out int line) ? line : LineOf(ParentOf(key));
    }

    /// <summary>The key's dotted name from the top of the file.</summary>
    public static string Join(string table, KeySyntax key)
    {
        IEnumerable<string> names = key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(NameOf);
        return string.Join('.', table.Length == 0 ? names : names.Prepend(table));
    }

    /// <summary>Where the node stands in the text, without the comments and spaces around it.</summary>
    public static Range SpanOf(SyntaxNode node)
    {
        SyntaxToken[] tokens = [.. node.Tokens(includeCommentsAndWhitespaces: false).OfType<SyntaxToken>()];
        return tokens[0].Span.Start.Offset..(tokens[^1].Span.End.Offset + 1);
    }

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        (part is BareKeySyntax bare ? bare.Key?.Text : (part as StringValueSyntax)?.Value) ?? "";

    private static object? ValueOf(ValueSyntax? syntax) => syntax switch
    {
        IntegerValueSyntax whole => (double)whole.Value,
        FloatValueSyntax number => number.Value,
        BooleanValueSyntax flag => flag.Value,
        StringValueSyntax text => text.Value,
        ArraySyntax list => list.Items.Select(item => ValueOf(item.Value)).ToArray(),
        _ => null,
    };

    private void AddTable(string name, int line)
    {
        for (; name.Length > 0; name = ParentOf(name))
        {
            _tableLines.TryAdd(name, line);
        }
    }

    private void AddPairs(string table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            string key = Join(table, pair.Key!);
            int line = LineOf(pair.Key!);
            if (pair.Value is InlineTableSyntax inline)
            {
                AddTable(key, line);
                AddPairs(key, inline.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>());
                continue;
            }

            AddTable(ParentOf(key), line);
            if (!_entries.TryAdd(key, new RigEntry(key, ValueOf(pair.Value), line, SpanOf(pair.Value!))))
            {
                _problems.Add(new(line, key, "is given twice", "keep one"));
            }
        }
    }
}
