using System.Text;
using System.Text.RegularExpressions;
using SolarController.Rigs.Binding;
using SolarController.Rigs.Documents;

namespace SolarController.Rigs.Help;

/// <summary>Writes a preset as a rig file in which every key has its help, and those left out are comments.</summary>
public static partial class RigTemplate
{
    private const int LongestComment = 100;

    /// <summary>The rig takes its id from the file's name. An existing file is never touched.</summary>
    public static void Create(string path, string preset)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException("The rig file has no name. Give one, such as roof.toml.");
        }

        string id = IdFrom(Path.GetFileNameWithoutExtension(path));
        RigText named = RigText.Parse(Presets.Text(preset), preset).With("id", id);
        string text = Render(RigDocument.Parse(named.Text, preset));
        if (Path.Exists(path))
        {
            string cause = Directory.Exists(path) ? "is a folder" : "already exists";
            throw new InputException($"{path}: {cause}; give the name of a new file");
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew));
            writer.Write(text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path}: cannot be written ({error.Message}); give another path", error);
        }
    }

    private static string Render(RigDocument document)
    {
        var keys = new KeyReader(document);
        Rig rig = RigBinder.Read(keys);

        // A second visit declares each key with the value in force, so that removing a "#" changes nothing.
        var inForce = new KeyReader(RigDocument.Parse("", document.SourceName));
        rig.Parameters.Visit(inForce);
        IEnumerable<KeyFacts> applicable =
            from key in KeyCatalog.All
            where keys.Declared.ContainsKey(key.Key)
            let declaration = inForce.Declared.GetValueOrDefault(key.Key) ?? keys.Declared[key.Key]
            select key with { Default = declaration.Default };

        var text = new StringBuilder();
        text.Append(OpeningComment().Match(document.Text).Value);
        AppendComment(text, "A SolarController rig. To set a key that is commented out, remove its \"#\".");
        foreach (var section in applicable.GroupBy(key => key.Section))
        {
            if (section.Key.Length > 0)
            {
                // The header alone says that the rig has a coil or a tank, so an unused one is a comment too.
                bool isLive = keys.HasTable(section.Key) || section.Key is not ("boiler" or "coil" or "tank");
                text.Append("\n\n").Append(isLive ? "[" : "# [").Append(section.Key).Append("]\n");
                AppendComment(text, KeyHelp.OfSection(section.Key));
            }

            foreach (var alike in section.GroupBy(key => KeyHelp.Of(key.Key)))
            {
                AppendKeys(text, alike.Key, [.. alike], document);
            }
        }

        return text.ToString();
    }

    private static void AppendKeys(StringBuilder text, KeyHelp help, KeyFacts[] keys, RigDocument document)
    {
        string allowed = keys[0].Allowed == "text" ? "" : $" Allowed: {keys[0].Allowed}.";
        string rule = help.DefaultRule == null ? "" : $" Default: {help.DefaultRule}.";
        text.Append('\n');
        AppendComment(text, help.Text + allowed + rule);
        foreach (KeyFacts key in keys)
        {
            text.Append(document.Entries.TryGetValue(key.Key, out RigEntry? entry)
                ? $"{key.Name} = {document.Text[entry.Span]}{RemarkOn(entry, document)}\n"
                : $"# {key.Name} = {key.Default}\n");
        }
    }

    /// <summary>The comment after a preset's value, which says where it came from.</summary>
    private static string RemarkOn(RigEntry entry, RigDocument document)
    {
        string rest = document.Text[entry.Span.End..].Split('\n', 2)[0].Trim();
        return rest.StartsWith('#') ? $"  {rest}" : "";
    }

    private static void AppendComment(StringBuilder text, string comment)
    {
        string line = "#";
        foreach (string word in comment.Split(' '))
        {
            if (line.Length + word.Length >= LongestComment)
            {
                text.Append(line).Append('\n');
                line = "#";
            }

            line += " " + word;
        }

        text.Append(line).Append('\n');
    }

    private static string IdFrom(string fileName)
    {
        string id = NotInId().Replace(PlainText.Of(fileName), "-").Trim('-');
        return id.Length == 0 ? "rig" : id[..Math.Min(id.Length, RigBinder.LongestId)];
    }

    [GeneratedRegex(@"\A(#.*\n)*")]
    private static partial Regex OpeningComment();

    [GeneratedRegex("[^A-Za-z0-9_-]+")]
    private static partial Regex NotInId();
}
