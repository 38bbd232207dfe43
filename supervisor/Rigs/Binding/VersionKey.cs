using SolarController.Rigs.Documents;

namespace SolarController.Rigs.Binding;

/// <summary>The format of a rig file.</summary>
internal static class VersionKey
{
    /// <summary>The newest format that this program reads.</summary>
    private const int Newest = 1;

    private const string Key = "version";

    /// <summary>Nothing else in a newer file can be judged or changed, so this comes before all other work.</summary>
    public static void RefuseNewer(RigDocument document)
    {
        if (document.Entries.GetValueOrDefault(Key) is { Value: double version and > Newest } entry)
        {
            string cause = $"{KeyReader.Format(version)} is newer than this solarctl reads ({Newest})";
            throw Problem.ToException(document.SourceName, [new(entry.Line, Key, cause, "update solarctl")]);
        }
    }

    public static void Read(KeyReader keys)
    {
        RefuseNewer(keys.Document);
        keys.Require(Key, KeyReader.Format(Newest));
        keys.Whole(Key, Newest, 1, Newest);
    }
}
