using SolarController.Rigs.Documents;
using SolarController.Rigs.Help;

namespace SolarController.Rigs.Binding;

/// <summary>Reports what a document holds and nothing has read.</summary>
internal static class UnknownKeys
{
    private const string SeeManual = "remove it, or find its name in docs/rig-file.md";

    public static void Report(KeyReader keys)
    {
        RigDocument document = keys.Document;
        HashSet<string> tables = [.. keys.Declared.Keys.SelectMany(TablesAround)];
        foreach (string table in document.TableLines.Keys.Where(name => !tables.Contains(name)))
        {
            string parent = RigDocument.ParentOf(table);
            if (keys.Declared.ContainsKey(table))
            {
                keys.Report(table, "is a single value, not a section", "write it as key = value");
            }
            else if (parent.Length == 0 || tables.Contains(parent))
            {
                ReportTable(keys, table, Spelling.Nearest(table, tables, '.'));
            }
        }

        foreach (string key in document.Entries.Keys.Where(name => !keys.Declared.ContainsKey(name)))
        {
            string table = RigDocument.ParentOf(key);
            if (tables.Contains(key))
            {
                keys.Report(key, "is a section, not a value", $"write [{key}] with its keys below");
            }
            else if (table.Length == 0 || tables.Contains(table))
            {
                ReportKey(keys, key);
            }
        }
    }

    private static IEnumerable<string> TablesAround(string key)
    {
        for (string table = RigDocument.ParentOf(key); table.Length > 0; table = RigDocument.ParentOf(table))
        {
            yield return table;
        }
    }

    private static void ReportTable(KeyReader keys, string table, string? nearest)
    {
        keys.Report(table, "unknown section", nearest == null ? SeeManual : $"did you mean [{nearest}]?");
        foreach (string meant in keys.Required.Where(key => RigDocument.ParentOf(key) == nearest))
        {
            keys.Forgive(meant);
        }
    }

    private static void ReportKey(KeyReader keys, string key)
    {
        if (KeyCatalog.All.FirstOrDefault(each => each.Key == key) is { CollectorTypes.Count: > 0 } other)
        {
            if (!keys.HasProblem("collector.type"))
            {
                string types = string.Join(" or ", other.CollectorTypes.Select(type => $"\"{type}\""));
                keys.Report(key, "belongs to another collector type", $"remove it, or set collector.type to {types}");
            }

            return;
        }

        string? nearest = Spelling.Nearest(key, keys.Declared.Keys, '.');
        if (nearest == null)
        {
            keys.Report(key, "unknown key", SeeManual);
            return;
        }

        string table = RigDocument.ParentOf(nearest);
        string place = table.Length == 0 ? ", above the first section" : $", under [{table}]";
        keys.Report(key, "unknown key", $"did you mean {nearest}{(table == RigDocument.ParentOf(key) ? "" : place)}?");
        keys.Forgive(nearest);
    }
}
