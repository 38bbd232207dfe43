using SolarController.Rigs;
using SolarController.Shared.Signals;

namespace SolarController.Service.Store;

/// <summary>
/// The database format. Once released it changes only by a new version with a migration. The numbers of
/// <see cref="Channel"/> belong to it: they are the bits of `estimated`, and the keys in each <see cref="Summary"/>.
/// </summary>
internal static class Schema
{
    public const int Version = 1;

    /// <summary>"SOLC", which tells our file from any other SQLite file.</summary>
    private const int ApplicationId = 0x534F4C43;

    private static string Script => $"""
        CREATE TABLE rigs (
          rig INTEGER PRIMARY KEY,
          id TEXT NOT NULL UNIQUE,
          latest_ms INTEGER,
          learnt BLOB,
          diagnosed_ms INTEGER,
          revised_ms INTEGER,
          pruned_ms INTEGER,
          dropped INTEGER NOT NULL DEFAULT 0
        );

        CREATE TABLE boots (
          boot_key INTEGER PRIMARY KEY,
          rig INTEGER NOT NULL,
          boot INTEGER NOT NULL,
          started_ms INTEGER,
          is_clocked INTEGER NOT NULL DEFAULT 0,
          UNIQUE (rig, boot)
        );

        CREATE TABLE receipts (
          boot_key INTEGER NOT NULL,
          first_seq INTEGER NOT NULL,
          seq INTEGER NOT NULL,
          PRIMARY KEY (boot_key, first_seq)
        ) WITHOUT ROWID;

        CREATE TABLE sample_rows (
          rig INTEGER NOT NULL,
          time_ms INTEGER NOT NULL,
          boot_key INTEGER,
          seq INTEGER,
          sample_count INTEGER NOT NULL,
          span_ms INTEGER NOT NULL,
          time_source INTEGER NOT NULL,
          pump_reason INTEGER NOT NULL,
          fan_reason INTEGER NOT NULL,
          duration_ms INTEGER NOT NULL,
          estimated INTEGER NOT NULL,
          {string.Join(",\n  ", Channels.All.Select(channel => $"{ScaledColumn(channel)} INTEGER"))},
          PRIMARY KEY (rig, time_ms)
        ) WITHOUT ROWID;

        CREATE VIEW samples AS
        SELECT rigs.id AS rig, time_ms, boot, seq, sample_count, duration_ms,
          {string.Join(",\n  ", Channels.All.Select(InOwnUnit))}
        FROM sample_rows JOIN rigs USING (rig) LEFT JOIN boots USING (boot_key);

        CREATE TABLE summaries (
          rig INTEGER NOT NULL,
          width_ms INTEGER NOT NULL,
          start_ms INTEGER NOT NULL,
          sums BLOB NOT NULL,
          is_sealed INTEGER NOT NULL,
          PRIMARY KEY (rig, width_ms, start_ms)
        ) WITHOUT ROWID;

        CREATE TABLE stale_summaries (
          rig INTEGER NOT NULL,
          start_ms INTEGER NOT NULL,
          PRIMARY KEY (rig, start_ms)
        ) WITHOUT ROWID;

        CREATE TABLE alerts (
          alert INTEGER PRIMARY KEY,
          rig_id TEXT NOT NULL,
          code TEXT NOT NULL,
          is_raised INTEGER NOT NULL,
          time_ms INTEGER NOT NULL,
          json TEXT NOT NULL,
          due INTEGER NOT NULL
        );

        CREATE INDEX alerts_due ON alerts (alert) WHERE due != 0;

        CREATE TABLE meters (
          rig INTEGER PRIMARY KEY,
          reset_ms INTEGER NOT NULL,
          since_ms INTEGER NOT NULL,
          gained_j INTEGER NOT NULL,
          lost_j INTEGER NOT NULL,
          shown_gained_j INTEGER NOT NULL,
          shown_lost_j INTEGER NOT NULL
        );

        CREATE TABLE faults (
          fault INTEGER PRIMARY KEY,
          rig INTEGER NOT NULL,
          source INTEGER NOT NULL,
          code TEXT NOT NULL,
          raised_ms INTEGER NOT NULL,
          cleared_ms INTEGER,
          evidence_en TEXT NOT NULL,
          evidence_es TEXT NOT NULL,
          advice_en TEXT NOT NULL,
          advice_es TEXT NOT NULL,
          lost_wh INTEGER,
          explains INTEGER NOT NULL
        );

        CREATE INDEX faults_by_end ON faults (rig, cleared_ms);

        CREATE TABLE audit (
          entry INTEGER PRIMARY KEY AUTOINCREMENT,
          time_ms INTEGER NOT NULL,
          is_access INTEGER NOT NULL,
          rig_id TEXT NOT NULL,
          who TEXT NOT NULL,
          action TEXT NOT NULL,
          detail TEXT NOT NULL,
          result TEXT NOT NULL
        );

        CREATE INDEX audit_by_kind ON audit (is_access, entry);

        CREATE TABLE sessions (
          digest TEXT PRIMARY KEY,
          expires_ms INTEGER NOT NULL
        ) WITHOUT ROWID;

        CREATE TABLE outbox (
          entry INTEGER PRIMARY KEY AUTOINCREMENT,
          rig INTEGER NOT NULL,
          from_ms INTEGER NOT NULL,
          to_ms INTEGER NOT NULL
        );

        CREATE TABLE quarantine (
          rig INTEGER NOT NULL,
          time_ms INTEGER NOT NULL,
          reason TEXT NOT NULL,
          PRIMARY KEY (rig, time_ms)
        ) WITHOUT ROWID;

        PRAGMA application_id = {ApplicationId};
        PRAGMA user_version = {Version};
        """;

    /// <summary>
    /// A channel is kept as an integer, which takes a third of the room: "ambient_c_e3" is in 0.001 °C.
    /// </summary>
    public static string ScaledColumn(Channel channel) => $"{Glossary.Name(channel)}_e{Glossary.Decimals(channel)}";

    public static bool IsBlank(Database database) => database.Sql("SELECT count(*) FROM sqlite_schema").Scalar() == 0;

    public static bool IsOurs(Database database) => database.Sql("PRAGMA application_id").Scalar() == ApplicationId;

    public static bool IsReadable(Database database) => IsOurs(database) && VersionOf(database) <= Version;

    public static void CreateIfBlank(Database database) => database.InTransaction(() =>
    {
        bool isBlank = IsBlank(database);
        if (isBlank)
        {
            database.RunScript(Script);
        }

        return isBlank;
    });

    /// <summary>Refuses another program's file, and a newer format. It only reads.</summary>
    public static void Check(Database database, string path)
    {
        if (!IsOurs(database))
        {
            throw Foreign(path);
        }

        long? version = VersionOf(database);
        if (version > Version)
        {
            throw new InputException(
                $"{path} has format {version}, and this solarctl knows only {Version}. Install a newer solarctl.");
        }
    }

    public static InputException Foreign(string path) =>
        new($"{path} is not a SolarController database. Choose another --data folder.");

    private static long? VersionOf(Database database) => database.Sql("PRAGMA user_version").Scalar();

    private static string InOwnUnit(Channel channel) =>
        $"{ScaledColumn(channel)} / 1e{Glossary.Decimals(channel)} AS {Glossary.Name(channel)}";
}
