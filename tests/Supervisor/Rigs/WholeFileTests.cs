using SolarController.Rigs;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed class WholeFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void FailedWrite_LeavesTheOldFileAndNoOther()
    {
        string path = _folder.Write("roof.toml", "old");

        Assert.Throws<InputException>(() => WholeFile.Write(path, file =>
        {
            file.Write("ne"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    [Fact]
    public void ReplacedFile_StaysPrivate()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

        string path = _folder.Write("roof.toml", "old");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, Private);
        }

        WholeFile.Write(path, file => file.Write("new"u8));

        Assert.Equal("new", File.ReadAllText(path));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(path) == Private);
    }
}
