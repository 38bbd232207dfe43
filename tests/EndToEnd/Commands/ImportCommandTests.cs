using System.Globalization;
using System.Text.Json.Nodes;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class ImportCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _rig;

    public ImportCommandTests() => _rig = _folder.Write("roof.toml", Toml);

    private string Data => _folder.PathOf("data");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task InfluxDown_KeepsTheRows_AndTheNextImportSendsEachOnce()
    {
        using var influxd = new Influxd();
        string[] arguments = [Log(0, 6000), "--influx", influxd.Url, "--influx-bucket", "solar"];

        (int exitCode, string output, string errors) =
            await Solarctl.RunAsync(["import", _rig, "--data", Data, "--json", .. arguments]);
        Assert.Equal((1, 6000), (exitCode, (int?)JsonNode.Parse(output)?["influx"]?["waiting"]));
        Assert.Contains("Cannot reach InfluxDB", errors);

        await influxd.StartAsync();
        JsonNode second = await ImportAsync(arguments);
        Assert.Equal((0, 6000), ((int?)second["rows"]?["added"], (int?)second["influx"]?["sent"]));
        Assert.Equal(0, (int?)(await ImportAsync(arguments))["influx"]?["sent"]);

        var points = await influxd.QueryAsync("solar", "SELECT heat_w FROM solar WHERE rig = 'roof'");
        Assert.Equal(Enumerable.Range(0, 6000).Select(TimeOf), points.Select(point => point["time"].GetInt64()));
        Assert.Equal(2774, points[0]["heat_w"].GetDouble(), tolerance: 3);
    }

    [Fact]
    public async Task OlderRowsImportedLater_AreCountedOnceAsSent()
    {
        using var influxd = new Influxd();
        await influxd.StartAsync();
        await ImportAsync(Log(100, 50));

        JsonNode result = await ImportAsync(Log(0, 100), "--influx", influxd.Url, "--influx-bucket", "solar");

        Assert.Equal(150, (int?)result["influx"]?["sent"]);
    }

    [Fact]
    public async Task BesideARunningSupervisor_RowsReachItsDashboardAndInflux_AndItsExportAddsNothing()
    {
        using var influxd = new Influxd();
        await influxd.StartAsync();
        using ChildProcess run = Solarctl.Start(
            "run", _rig, "--data", Data, "--http", Solarctl.AnyPort, "--mqtt-listen", Solarctl.AnyPort,
            "--influx", influxd.Url, "--influx-bucket", "solar");
        using var http = new HttpClient { BaseAddress = new Uri(await run.HttpAddressAsync(), "api/v1/rigs/roof/") };
        async Task<int> PointsAsync() => (await influxd.QueryAsync("solar", "SELECT heat_w FROM solar")).Count;

        await Mosquitto.PublishAsync(await run.MqttPortAsync(), TelemetryTopic, Samples(0, 100));
        await Eventually.TrueAsync(async () => await PointsAsync() == 100);

        Task live = Mosquitto.PublishAsync(await run.MqttPortAsync(), TelemetryTopic, Samples(100, 100));
        JsonNode result = await ImportAsync(Log(-9000, 9020), Log(500, 10));
        await live;

        Assert.Equal((9010, 20), ((int?)result["rows"]?["added"], (int?)result["rows"]?["conflicting"]));
        Assert.Equal("2026-07-01T10:00:00Z", (string?)result["first_conflicts"]?[0]);
        await Eventually.TrueAsync(async () => await PointsAsync() == 9210);
        Assert.Contains("2026-07-01T11:24:50", await http.GetStringAsync("latest"));
        Assert.Contains("2026-06-30", await http.GetStringAsync("days"));

        string export = _folder.PathOf("export.csv");
        await Solarctl.RunAsync("export", _rig, "--data", Data, "--out", export);
        Assert.Equal(9210, (int?)(await ImportAsync(export))["rows"]?["already_stored"]);
    }

    [Fact]
    public async Task OneBadFile_StoresNothing()
    {
        (int exitCode, string output, string errors) =
            await Solarctl.RunAsync("import", _rig, Log(0, 5), _folder.PathOf("absent.csv"), "--data", Data);

        Assert.Equal((2, "", false), (exitCode, output.Trim(), Directory.Exists(Data)));
        Assert.Contains("absent.csv", errors);
    }

    [Fact]
    public async Task Text_IsInTheLanguageAskedFor()
    {
        (_, string output, string errors) =
            await Solarctl.RunAsync("import", _rig, Log(0, 5), "--data", Data, "--lang", "es");

        Assert.Contains("Filas añadidas: 5 de 5.", output);
        Assert.Equal("", errors.Trim());
    }

    private async Task<JsonNode> ImportAsync(params string[] arguments) =>
        JsonObject.Create(await Solarctl.JsonAsync(["import", _rig, .. arguments, "--data", Data]))!;

    private string Log(int first, int count)
    {
        IEnumerable<string> rows = Enumerable.Range(first, count).Select(seq => string.Create(
            CultureInfo.InvariantCulture,
            $"{DateTimeOffset.FromUnixTimeMilliseconds(TimeOf(seq)):s}Z,850,23,30,40,4\n"));
        return _folder.Write(
            $"log{first}.csv",
            "time,irradiance_w_m2,ambient_c,collector_in_c,collector_out_c,flow_l_min\n" + string.Concat(rows));
    }
}
