using SolarController.Rigs;

namespace SolarController.Cli.Options;

/// <summary>Log files as they are named on a command line.</summary>
internal static class LogFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".xls"];

    /// <summary>Expands * and ? in file names, which the shells of Windows leave to the program.</summary>
    public static string[] Expand(string[]? names) => [.. (names ?? []).SelectMany(MatchesOf)];

    /// <summary>For a command that takes RIG LOG..., where the rig is easily left out or put last.</summary>
    public static void RefuseAsRig(string path)
    {
        if (Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"{path} is a log. Name the rig's file first, and then its logs.");
        }
    }

    /// <summary>A name that matches nothing stays, for the reader to refuse.</summary>
    private static string[] MatchesOf(string name)
    {
        string pattern = Path.GetFileName(name);
        string folder = name[..^pattern.Length];
        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (!pattern.AsSpan().ContainsAny('*', '?') || Path.Exists(name) || !directory.Exists)
        {
            return [name];
        }

        IEnumerable<FileInfo> files = directory.EnumerateFiles(pattern, new EnumerationOptions());
        string[] matches = [.. files.Select(file => folder + file.Name).Order(StringComparer.Ordinal)];
        return matches.Length > 0 ? matches : [name];
    }
}
