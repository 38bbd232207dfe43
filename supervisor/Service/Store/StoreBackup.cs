using System.Globalization;
using Microsoft.Data.Sqlite;
using SolarController.Rigs;
using SolarController.Service.Hosting;

namespace SolarController.Service.Store;

/// <param name="KeptIn">The folder that holds the replaced store; null if there was none.</param>
/// <param name="KeepsMeters">False if a heat total has to start again at zero.</param>
public sealed record RestoreResult(string? KeptIn, bool KeepsMeters);

/// <summary>Copies a store to one file and back. A copy gets its name only once SQLite has found it sound.</summary>
public static class StoreBackup
{
    /// <summary>Takes one moment's state, while a supervisor goes on writing.</summary>
    public static void Write(string folder, string path)
    {
        if (Path.Exists(path))
        {
            throw new InputException($"{path} exists, and a backup replaces nothing. Choose another --out file.");
        }

        SampleStore.OpenExisting(folder).Dispose();
        WithCheckedCopy(Path.Combine(folder, SampleStore.FileName), path, draft =>
        {
            File.Move(draft, path, overwrite: false);
            return path;
        });
    }

    public static RestoreResult Restore(string path, string folder, DateTimeOffset now)
    {
        string target = Path.Combine(folder, SampleStore.FileName);
        if (!File.Exists(path))
        {
            throw new InputException($"There is no file {path}. Give one that `solarctl backup` wrote.");
        }

        using DataFolderLock folderLock = DataFolderLock.Take(folder, "Stop it before restoring.");
        return WithCheckedCopy(path, target, draft =>
        {
            bool keepsMeters = PrepareForUse(draft, target);
            string? keptIn = SetAside(folder, now);
            File.Move(draft, target, overwrite: false);
            return new RestoreResult(keptIn, keepsMeters);
        });
    }

    private static T WithCheckedCopy<T>(string source, string target, Func<string, T> use)
    {
        string draft = $"{target}.{Path.GetRandomFileName()}.part";
        try
        {
            CreateOwnerOnly(draft);
            Copy(source, draft);
            return use(draft);
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_NOTADB)
        {
            throw Foreign(source);
        }
        catch (SqliteException error) when (error.SqliteErrorCode == SQLitePCL.raw.SQLITE_CORRUPT)
        {
            throw Damaged(source);
        }
        catch (Exception error) when (error is SqliteException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Cannot copy {source} to {target}: {error.Message} Check the folder, its rights and its room.", error);
        }
        finally
        {
            foreach (string leftOver in new[] { draft, draft + "-wal", draft + "-shm" }.Where(File.Exists))
            {
                File.Delete(leftOver);
            }
        }
    }

    private static void CreateOwnerOnly(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(path, options).Dispose();
    }

    private static void Copy(string source, string draft)
    {
        using var original = new Database(source, SqliteOpenMode.ReadOnly);
        if (!Schema.IsOurs(original))
        {
            throw Foreign(source);
        }

        Schema.Check(original, source);
        using var copy = new Database(draft, SqliteOpenMode.ReadWrite);
        original.CopyTo(copy);
        copy.RunScript("PRAGMA journal_mode = DELETE");
        if (copy.Sql("PRAGMA integrity_check(1)").Rows(row => row.Text(0)).First() != "ok")
        {
            throw Damaged(source);
        }
    }

    /// <summary>Old sign-ins, alerts and totals must not come back to life. False if a total starts again.</summary>
    private static bool PrepareForUse(string draft, string replacedPath)
    {
        using var restored = new Database(draft, SqliteOpenMode.ReadWrite);
        restored.RunScript("DELETE FROM sessions; UPDATE alerts SET due = 0;");
        return MeterHandover.Settle(restored, replacedPath);
    }

    private static string? SetAside(string folder, DateTimeOffset now)
    {
        string[] files = [.. SampleStore.FilesIn(folder).Where(File.Exists)];
        if (files.Length == 0)
        {
            return null;
        }

        string name = "replaced-" + now.UtcDateTime.ToString("yyyyMMdd'T'HHmmss.fff'Z'", CultureInfo.InvariantCulture);
        string keptIn = Directory.CreateDirectory(Path.Combine(folder, name)).FullName;
        foreach (string file in files)
        {
            File.Move(file, Path.Combine(keptIn, Path.GetFileName(file)), overwrite: false);
        }

        return keptIn;
    }

    private static InputException Foreign(string path) =>
        new($"{path} is not a SolarController database. Give a file that `solarctl backup` wrote.");

    private static InputException Damaged(string path) =>
        new($"{path} is damaged, so nothing was changed. Restore an earlier backup.");
}
