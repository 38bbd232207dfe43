using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class ExportCommandTests(ExportCommandTests.ThreeDays record)
    : IClassFixture<ExportCommandTests.ThreeDays>
{
    private readonly string _out = record.Folder.Write($"{Guid.NewGuid()}.csv", "good");

    [Theory]
    [InlineData("2026-07-02", "2026-07-02", "2026-07-01T22:00:00Z", 24)]
    [InlineData("2026-07-02T00:00Z", "2026-07-02T05:00:00.000+02:00", "2026-07-02T00:00:00Z", 3)]
    [InlineData("2026-07-02 12:00", "9999-12-31", "2026-07-02T10:00:00Z", 48)]
    public async Task Range_IsInstantsOrTheSitesDays(string from, string to, string first, int count)
    {
        Assert.Equal(0, (await ExportAsync("--from", from, "--to", to, "--out", _out)).ExitCode);

        string[] rows = File.ReadAllLines(_out)[1..];
        Assert.Equal((first, count), (rows[0].Split(',')[0], rows.Length));
        Assert.Contains("flow_l_min", rows[0].Split(',')[^1]);
    }

    [Fact]
    public async Task EmptyRange_GivesTheHeaderAlone_AndSaysWhereTheRecordBegins()
    {
        (_, _, string errors) = await ExportAsync("--to", "2020-01-01", "--out", _out);

        Assert.Contains("begins on 2026-07-01", errors);
        Assert.StartsWith("time,irradiance_w_m2,", Assert.Single(File.ReadAllLines(_out)));
    }

    [Theory]
    [InlineData("01/07/2026", "2026-07-02", "is not a time")]
    [InlineData("2026-07-03", "2026-07-01", "earlier than")]
    public async Task BadRange_LeavesTheOldFile(string from, string to, string message)
    {
        (int exitCode, _, string errors) = await ExportAsync("--from", from, "--to", to, "--out", _out);

        Assert.Equal((2, "good"), (exitCode, File.ReadAllText(_out)));
        Assert.Contains(message, errors);
    }

    [Fact]
    public async Task DatabaseThatFailsPartWay_LeavesTheOldFile()
    {
        using var damaged = new TempFolder();
        byte[] bytes = await File.ReadAllBytesAsync(record.Folder.PathOf("solar.db"));
        Array.Clear(bytes, bytes.Length - 4096, 4096);
        await File.WriteAllBytesAsync(damaged.PathOf("solar.db"), bytes);

        (int exitCode, _, _) = await Solarctl.RunAsync("export", record.Rig, "--data", damaged.Root, "--out", _out);

        Assert.Equal((1, "good"), (exitCode, File.ReadAllText(_out)));
        Assert.Empty(Directory.GetFiles(record.Folder.Root, "*.part"));
    }

    [Theory]
    [InlineData("solar.db", "is an input")]
    [InlineData("roof.toml", "is an input")]
    [InlineData("july.xlsx", "writes CSV")]
    [InlineData("nowhere/out.csv", "folder does not exist")]
    public async Task UnusableOutput_IsRefused(string name, string message)
    {
        (int exitCode, _, string errors) = await ExportAsync("--out", record.Folder.PathOf(name));

        Assert.Equal(2, exitCode);
        Assert.Contains(message, errors);
    }

    private Task<(int ExitCode, string Output, string Errors)> ExportAsync(params string[] options) =>
        Solarctl.RunAsync(["export", record.Rig, "--data", record.Folder.Root, .. options]);

    /// <summary>A data folder with a sample for each of 72 hours.</summary>
    public sealed class ThreeDays : IAsyncLifetime
    {
        public TempFolder Folder { get; } = new();

        public string Rig => Folder.PathOf("roof.toml");

        public async Task InitializeAsync()
        {
            Folder.Write("roof.toml", Toml);
            using ChildProcess run = Solarctl.Start(
                "run", Rig, "--data", Folder.Root, "--http", Solarctl.AnyPort, "--mqtt-listen", Solarctl.AnyPort);
            IEnumerable<string> hourly = Enumerable.Range(0, 72)
                .Select(hour => Telemetry(hour, $"\"time_ms\":{TimeOf(hour * 360)},\"estimated\":\"flow_l_min\""));

            await Mosquitto.PublishAsync(await run.MqttPortAsync(), TelemetryTopic, hourly);
            Assert.Equal(0, await run.TerminateAsync());
        }

        public Task DisposeAsync()
        {
            Folder.Dispose();
            return Task.CompletedTask;
        }
    }
}
