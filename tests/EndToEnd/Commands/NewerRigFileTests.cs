using SolarController.Rigs;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class NewerRigFileTests
{
    /// <summary>A word in capitals stands for a path in the test's folder.</summary>
    [Theory]
    [InlineData("run RIG --data DATA --http 127.0.0.1:0 --mqtt-listen 127.0.0.1:0")]
    [InlineData("demo --rig RIG --http 127.0.0.1:0")]
    [InlineData("provision RIG --out BOARD")]
    [InlineData("credentials RIG --data DATA")]
    [InlineData("validate RIG LOG --report HTML")]
    [InlineData("calibrate RIG LOG --out FITTED")]
    [InlineData("import RIG LOG --data DATA")]
    [InlineData("export RIG --data DATA --out CSV")]
    [InlineData("simulate RIG --set version=1")]
    [InlineData("design sweep RIG --steady --vary version=1")]
    public async Task EveryCommand_RefusesIt_AndWritesNothing(string line)
    {
        using var folder = new TempFolder();
        string text = Presets.Text(Presets.DefaultName).Replace("version = 1", "version = 2");
        string rig = folder.Write("RIG", text);
        folder.Write("LOG", "time,ambient_c\n2026-07-01T10:00:00Z,20\n");
        string[] arguments = [.. line.Split(' ').Select(word => word.All(char.IsUpper) ? folder.PathOf(word) : word)];

        (int exitCode, _, string errors) = await Solarctl.RunAsync(arguments);

        Assert.Equal(2, exitCode);
        Assert.Contains("version: 2 is newer than this solarctl reads", errors);
        Assert.Equal(text, await File.ReadAllTextAsync(rig));
        Assert.Equal(["LOG", "RIG"], Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order());
    }
}
