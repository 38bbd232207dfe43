using SolarController.Rigs;

namespace SolarController.Cli.Output;

/// <summary>
/// What an option writes. Where its file is forgotten, as in "--report logs/*.csv", the shell puts the first log in
/// that place, so a file of another kind is refused.
/// </summary>
internal sealed record FileKind(string Name, params string[] Extensions)
{
    private const int LongestHeader = 4096;

    private static readonly string[] KnownExtensions =
        [".csv", ".txt", ".dat", ".log", ".tsv", ".epw", ".xlsx", ".xls", ".ods", ".toml", ".html", ".pdf", ".db"];

    public static FileKind Html { get; } = new("HTML", ".html");

    public static FileKind Rig { get; } = new("a rig file", ".toml");

    public static FileKind Csv { get; } = new("CSV", ".csv", ".txt", ".dat", ".log");

    /// <summary>Its name is like a log's, so only the header tells an earlier series from one.</summary>
    public static FileKind Series { get; } = Csv with { ReplacesOnlySamples = true };

    private bool ReplacesOnlySamples { get; init; }

    public void RefuseOther(OutputFile file)
    {
        string extension = Path.GetExtension(file.Path).ToLowerInvariant();
        if (KnownExtensions.Contains(extension) && !Extensions.Contains(extension))
        {
            throw new InputException(
                $"{file.Option} writes {Name}, and {file.Path} names another kind of file. "
                + $"Follow {file.Option} with a name that ends in {Extensions[0]}.");
        }

        if (ReplacesOnlySamples && HoldsOtherThanSamples(WholeFile.TargetOf(file.Path)))
        {
            throw new InputException(
                $"{file.Option} would replace {file.Path}, which is no earlier series. "
                + $"Follow {file.Option} with the name of a new file.");
        }
    }

    private static bool HoldsOtherThanSamples(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return false;
        }

        using var reader = new StreamReader(path);
        char[] opening = new char[LongestHeader];
        string header = new string(opening, 0, reader.ReadBlock(opening)).Split('\r', '\n')[0];
        return header.Split(',') is not ["time", .., "estimated"];
    }
}
