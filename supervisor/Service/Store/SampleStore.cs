using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using SolarController.Rigs;

namespace SolarController.Service.Store;

/// <summary>
/// The record of every sample: one SQLite file in the data folder. Writes take turns and are on the disk when they
/// return; reads run beside them, from this process or another. Safe for any thread.
/// </summary>
public sealed class SampleStore : IDisposable
{
    public const string FileName = "solar.db";

    private readonly string _path;
    private readonly Database _writer;
    private readonly Lock _writing = new();
    private readonly ConcurrentBag<Database> _idleReaders = [];
    private long? _dataVersion;

    private SampleStore(string path, Database writer)
    {
        _path = path;
        _writer = writer;
    }

    /// <summary>
    /// Changes when a write fails or another process writes. Whatever a writer remembers is then void.
    /// </summary>
    internal long Generation { get; private set; }

    /// <summary>Opens the folder's store, and makes both if need be.</summary>
    public static SampleStore Open(string folder)
    {
        string path = Path.Combine(folder, FileName);
        Database? writer = null;
        try
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(path) && File.Exists(path + "-wal"))
            {
                // Closing a writer would fold that log into the file, also where the file is refused.
                using var reader = new Database(path, SqliteOpenMode.ReadOnly);
                CheckUnlessBlank(reader, path);
            }

            writer = new Database(path, SqliteOpenMode.ReadWriteCreate);
            CheckUnlessBlank(writer, path);
            writer.RunScript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;");
            if (Schema.IsBlank(writer))
            {
                Schema.CreateIfBlank(writer);
            }

            var store = new SampleStore(path, writer);
            writer = null;
            return store;
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_NOTADB)
        {
            throw Schema.Foreign(path);
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_CORRUPT)
        {
            throw new InputException($"{path} is damaged. Put a backup in its place with `solarctl restore`.", error);
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot open {path}: {error.Message} Choose a writable --data folder.", error);
        }
        finally
        {
            writer?.Dispose();
        }
    }

    /// <summary>Opens a store that must be there already.</summary>
    public static SampleStore OpenExisting(string folder) => File.Exists(Path.Combine(folder, FileName))
        ? Open(folder)
        : throw new InputException($"{folder} holds no {FileName}. Give the --data folder that `solarctl run` used.");

    /// <summary>The database and the files that SQLite keeps beside it.</summary>
    public static IReadOnlyList<string> FilesIn(string folder)
    {
        string path = Path.Combine(folder, FileName);
        return [path, path + "-wal", path + "-shm"];
    }

    /// <summary>The samples of one rig; empty for a rig that has sent none.</summary>
    public RigHistory HistoryOf(string rigId) => new(this, rigId);

    public void Dispose()
    {
        while (_idleReaders.TryTake(out Database? reader))
        {
            reader.Dispose();
        }

        lock (_writing)
        {
            _writer.Dispose();
        }
    }

    internal static long? FindRig(Database database, string rigId) =>
        database.Sql("SELECT rig FROM rigs WHERE id = ?").With(rigId).Scalar();

    internal static long FindOrAddRig(Database database, string rigId)
    {
        if (FindRig(database, rigId) is long known)
        {
            return known;
        }

        long key = database.Sql("INSERT INTO rigs (id) VALUES (?) RETURNING rig")
            .With(rigId).Rows(row => row.Whole(0)).Single();
        Outbox.Open(database, key);
        return key;
    }

    internal void Write(Action<Database> work) => Write(database =>
    {
        work(database);
        return true;
    });

    internal T Write<T>(Func<Database, T> work)
    {
        lock (_writing)
        {
            try
            {
                return _writer.InTransaction(() =>
                {
                    NoticeOtherWriters();
                    return work(_writer);
                });
            }
            catch
            {
                Generation++;
                throw;
            }
        }
    }

    internal T Read<T>(Func<Database, T> work)
    {
        Database reader = _idleReaders.TryTake(out Database? idle) ? idle : new(_path, SqliteOpenMode.ReadOnly);
        try
        {
            return work(reader);
        }
        finally
        {
            _idleReaders.Add(reader);
        }
    }

    private static void CheckUnlessBlank(Database database, string path)
    {
        if (!Schema.IsBlank(database))
        {
            Schema.Check(database, path);
        }
    }

    private void NoticeOtherWriters()
    {
        long? dataVersion = _writer.Sql("PRAGMA data_version").Scalar();
        if (dataVersion != _dataVersion)
        {
            _dataVersion = dataVersion;
            Generation++;
        }
    }
}
