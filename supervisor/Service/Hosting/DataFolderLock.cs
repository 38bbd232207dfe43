using SolarController.Rigs;

namespace SolarController.Service.Hosting;

/// <summary>Keeps a second supervisor out of a data folder. The system frees the lock however a process ends.</summary>
internal sealed class DataFolderLock : IDisposable
{
    private const string FileName = "supervisor.lock";

    private readonly FileStream _file;

    private DataFolderLock(FileStream file) => _file = file;

    /// <param name="adviceIfHeld">What to do about a supervisor that is already there.</param>
    public static DataFolderLock Take(string folder, string adviceIfHeld)
    {
        string path = Path.Combine(folder, FileName);
        try
        {
            Directory.CreateDirectory(folder);
            return new DataFolderLock(new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None));
        }
        catch (IOException error) when (IsHeldByAnother(error))
        {
            throw new InputException($"Another supervisor is using {folder}. {adviceIfHeld}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                $"Cannot use \"{folder}\": {error.Message} Choose a writable --data folder.", error);
        }
    }

    public void Dispose() => _file.Dispose();

    /// <summary>EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.</summary>
    private static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
