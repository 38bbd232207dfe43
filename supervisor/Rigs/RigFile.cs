using SolarController.Rigs.Binding;
using SolarController.Rigs.Documents;

namespace SolarController.Rigs;

/// <summary>
/// Reads rig files. A bad one throws an <see cref="InputException"/> with a line for each of its problems:
/// <c>file:line: key: cause; fix</c>.
/// </summary>
public static class RigFile
{
    private const int MostCharacters = 1 << 18;

    public static Rig Load(string path) => Bind(Read(path));

    /// <summary>Also refuses what a board could not run safely, such as an unusable pin.</summary>
    public static Rig LoadForDevice(string path) => Bind(Read(path), isForDevice: true);

    /// <param name="sourceName">Names the text in messages. Paths in the text are relative to its folder.</param>
    public static Rig Parse(string text, string sourceName) => Bind(RigDocument.Parse(text, sourceName));

    internal static Rig Bind(RigDocument document, bool isForDevice = false)
    {
        var keys = new KeyReader(document);
        Rig rig = RigBinder.Read(keys);
        UnknownKeys.Report(keys);
        CrossChecks.Report(rig.Parameters, keys);
        if (isForDevice)
        {
            CrossChecks.ReportForDevice(rig.Parameters, keys);
        }

        return keys.Problems.Count == 0 ? rig : throw Problem.ToException(document.SourceName, keys.Problems);
    }

    internal static string ReadText(string path)
    {
        using TextReader reader = TextFile.Open(path, "rig file");
        char[] text = new char[MostCharacters];
        int length = reader.ReadBlock(text);
        return length < MostCharacters
            ? new string(text, 0, length)
            : throw new InputException($"{path}: is too large for a rig file; give the rig's .toml file here");
    }

    private static RigDocument Read(string path) => RigDocument.Parse(ReadText(path), path);
}
