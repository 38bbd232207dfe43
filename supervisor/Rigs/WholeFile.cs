namespace SolarController.Rigs;

/// <summary>
/// Writes a file beside its place and then moves it there, so a failure leaves the old one as it was. The new
/// one is open to no more users than the old.
/// </summary>
public static class WholeFile
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <param name="option">The option that named the file, for messages.</param>
    public static void Write(string path, Action<Stream> write, bool isOwnerOnly = false, string option = "--out") =>
        Explain(path, option, () =>
        {
            if (IsDevice(path))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
            }
            else
            {
                Replace(TargetOf(path), write, isOwnerOnly);
            }
        });

    /// <summary>Fails as <see cref="Write"/> would, and leaves nothing behind.</summary>
    public static void CheckWritable(string path, string option) => Explain(path, option, () =>
    {
        if (Directory.Exists(path))
        {
            throw new IOException("It is a folder.");
        }

        if (!IsDevice(path))
        {
            File.Create(DraftOf(TargetOf(path)), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        }
    });

    /// <summary>The full path with every link followed, those among its folders too.</summary>
    public static string TargetOf(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not string folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(TargetOf(folder), Path.GetFileName(full)));
        return entry.LinkTarget != null && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? TargetOf(target.FullName)
            : entry.FullName;
    }

    private static void Explain(string path, string option, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "Its folder does not exist.",
                UnauthorizedAccessException => "This user may not write there.",
                _ => error.Message,
            };
            throw new InputException($"Cannot write {path}: {cause} Choose another {option} file.", error);
        }
    }

    private static string DraftOf(string path) => $"{path}.{Path.GetRandomFileName()}.part";

    private static void Replace(string path, Action<Stream> write, bool isOwnerOnly)
    {
        string draft = DraftOf(path);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && (isOwnerOnly || File.Exists(path)))
        {
            options.UnixCreateMode = isOwnerOnly ? OwnerOnly : File.GetUnixFileMode(path);
        }

        var file = new FileStream(draft, options);
        try
        {
            using (file)
            {
                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>A device such as /dev/stdout must be written to, never replaced.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";
}
