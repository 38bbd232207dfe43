using System.Text.Json.Nodes;
using SolarController.Rigs;
using SolarController.Service.Security;
using SolarController.Shared.Signals;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Service;

public sealed class OperatingTests : OperatedRig
{
    private const string RunPump = """{"action":"pump","speed_pct":100,"duration_s":3600}""";

    private List<AuditEntry> Audit => Host.Get<AuditLog>().Latest(50, "forced");

    [Fact]
    public async Task ACommandIsConfirmedAndActedOn_AndGivesWayToAProtection()
    {
        Assert.Equal(0, Rig.Plant.FlowLPerMin);
        Assert.Equal("pending", (string?)(await SendAsync("POST", "commands", RunPump, 202))["state"]);
        await LastRequestIsAsync("confirmed");
        await RunAsync(30);

        JsonNode pump = (await UntilAsync(device => (long)device["pump"]!["manual_left_s"]! == 3570))["pump"]!;
        Assert.True(Rig.Plant.FlowLPerMin > 1);
        Assert.Equal(("manual", false), ((string?)pump["reason"], (bool)pump["overridden"]!));
        Assert.Equal(["confirmed", "pending"], Audit.Select(entry => entry.Result));

        Bench = place => place == Channel.CollectorOut ? 118 : 30;
        await RunAsync(30);
        pump = (await GetAsync("device"))["pump"]!;
        Assert.Equal(("collector-overheated", true), ((string?)pump["reason"], (bool)pump["overridden"]!));

        await SendAsync("POST", "commands", """{"action":"pump","duration_s":0}""", 202);
        await UntilAsync(device => (long)device["pump"]!["manual_left_s"]! == 0);
    }

    [Fact]
    public async Task ACommandThatMeetsSilenceIsUnanswered_AndIsNotObeyedLate()
    {
        await SendAsync("POST", "commands", RunPump, 202);
        await RunAsync(70, talks: false);
        await LastRequestIsAsync("unanswered", talks: false);

        await RunAsync(20);
        Assert.Equal(0, Rig.Device.Controller.Pump.ManualLeftMs);
    }

    [Fact]
    public async Task ASettingReachesTheFileAndTheDevice_AndNothingElseIsSent()
    {
        string before = File.ReadAllText(RigPath);
        await SettingsAreAsync("equal");

        await SendAsync("PUT", "settings", """{"control.tank_max_c":55.5,"control.on_delta_k":6}""");
        await SettingsAreAsync("equal");

        Assert.Equal(55.5, Rig.Device.Settings.Rig.Control.TankMaxC);
        Assert.Equal(before.Replace("tank_max_c = 75", "tank_max_c = 55.5"), File.ReadAllText(RigPath));
        Assert.Equal(before, File.ReadAllText($"{RigPath}.bak"));
        Assert.Matches(@"^#\d+ control.tank_max_c=55.5$", Audit[0].Detail);
    }

    [Fact]
    public async Task AChangeWaitsForAnAbsentDevice_AlsoAcrossARestart()
    {
        CutLink();
        await PublishAsync("status", """{"v":1,"online":false}""");
        await UntilAsync(device => !(bool)device["online"]!, talks: false);
        Assert.Equal("offline", (string?)(await SendAsync("POST", "commands", RunPump, 409))["error"]);

        await SendAsync("PUT", "settings", """{"control.recooling":"night"}""");
        await RestartSupervisorAsync();
        await SettingsAreAsync("pending", talks: false);

        await RunAsync(10, talks: false);
        await SettingsAreAsync("equal");
        Assert.Equal(Shared.Settings.Recooling.Night, Rig.Device.Settings.Rig.Control.Recooling);
    }

    [Fact]
    public async Task AChangeBehindTheSupervisorsBackShows_AndTheDevicesRefusalIsTold()
    {
        await PublishAsync(
            "settings", $$"""{"v":1,"revision":5,"expires_ms":{{Rig.UnixMs + 60_000}},"control.on_delta_k":4}""");
        await SettingsAreAsync("differs");

        await SendAsync("PUT", "settings", """{"control.off_delta_k":5}""");
        JsonNode refusal = (await SettingsAreAsync("refused"))["requests"]![0]!;
        Assert.Equal("invalid", (string?)refusal["result"]);
        Assert.Contains("delta_k", (string?)refusal["key"], StringComparison.Ordinal);

        await SendAsync("POST", "settings/send", "{}");
        await SettingsAreAsync("equal");
        Assert.Equal((6, 5), (Rig.Device.Settings.Rig.Control.OnDeltaK, Rig.Device.Settings.Rig.Control.OffDeltaK));
    }

    [Fact]
    public async Task BadRequestsAreRefusedWithTheirCause_AndChangeNothing()
    {
        string before = File.ReadAllText(RigPath);
        (string Method, string Route, string Body, int Status, string Cause)[] cases =
        [
            ("PUT", "settings", """{"control.tank_max_c":150}""", 422, "control.tank_max_c"),
            ("PUT", "settings", """{"control.tank_max_c":1e999}""", 422, "control.tank_max_c"),
            ("PUT", "settings", """{"control.tank_max_c":"hot"}""", 422, "control.tank_max_c"),
            ("PUT", "settings", """{"control.tank_max_c":50,"control.off_delta_k":9}""", 422, "delta_k"),
            ("PUT", "settings", """{"control.collector_stop_c":140}""", 422, "DS18B20"),
            ("PUT", "settings", """{"pins.pump":4}""", 400, "pins.pump"),
            ("PUT", "settings", "[1]", 400, "JSON object"),
            ("PUT", "settings", """{"control.recooling":"\ud800"}""", 400, "JSON object"),
            ("POST", "commands", """{"action":"pump","speed_pct":100}""", 400, "duration_s"),
            ("POST", "commands", """{"action":"fan","speed_pct":101,"duration_s":60}""", 400, "speed_pct"),
            ("POST", "commands", """{"action":"valve"}""", 400, "action"),
            ("POST", "commands", """{"action":"reboot","speed_pct":101}""", 400, "speed_pct"),
            ("PUT", "probes/28", """{"role":"room_c"}""", 400, "ROM code"),
            ("POST", "probes/zero", """{"roms":[]}""", 400, "two probes"),
            ("POST", "check?from=2026-03-21&to=2026-03-20", "{}", 400, "order"),
            ("POST", "check/accept", """{"id":1}""", 409, "No check"),
        ];

        foreach ((string method, string route, string body, int status, string cause) in cases)
        {
            JsonNode answer = await SendAsync(method, route, body, status);
            Assert.Contains(cause, (string?)answer["message"], StringComparison.Ordinal);
        }

        Assert.Equal(before, File.ReadAllText(RigPath));
        Assert.Empty((await GetAsync("device"))["requests"]!.AsArray());
    }

    [Fact]
    public async Task ProbesAreZeroedInASteadyBath_AndOneThatIsWarmedTakesItsOffsetToANewRole()
    {
        string[] roms = [.. Rig.Device.Settings.Rig.Sensors.ProbeRoms];
        (string inlet, string outlet) = (roms[(int)Channel.CollectorIn], roms[(int)Channel.CollectorOut]);
        string both = $$"""{"roms":["{{inlet}}","{{outlet}}"]}""";
        double[] offsetsK = Rig.Device.Settings.Rig.Sensors.ProbeOffsetsK;

        await BatheAsync(outletC: 43, seconds: 70);
        Assert.Equal("not-steady", (string?)(await SendAsync("POST", "probes/zero", both, 409))["error"]);
        await BatheAsync(outletC: 43, seconds: 200);
        Assert.Equal("probes-disagree", (string?)(await SendAsync("POST", "probes/zero", both, 409))["error"]);
        await BatheAsync(outletC: 40.5, seconds: 270);
        await SendAsync("POST", "probes/zero", both);
        await SettingsAreAsync("equal");
        Assert.Equal((0.25, -0.25), (offsetsK[(int)Channel.CollectorIn], offsetsK[(int)Channel.CollectorOut]));

        await BatheAsync(outletC: 42.5, seconds: 20);
        JsonArray probes = (await GetAsync("device"))["probes"]!.AsArray();
        Assert.Equal(outlet, (string?)Assert.Single(probes, probe => (bool)probe!["warmed"]!)!["rom"]);

        await SendAsync("PUT", $"probes/{outlet}", """{"role":"tank_mid_c"}""");
        await SettingsAreAsync("equal");
        roms = Rig.Device.Settings.Rig.Sensors.ProbeRoms;
        Assert.Equal(("", outlet), (roms[(int)Channel.CollectorOut], roms[(int)Channel.TankMid]));
        Assert.Equal((0, -0.25), (offsetsK[(int)Channel.CollectorOut], offsetsK[(int)Channel.TankMid]));
    }

    [Fact]
    public async Task ACalibrationChangesNothingUntilAccepted_AndThenReachesFileModelAndDevice()
    {
        await RunAsync(5 * 3600);
        string before = File.ReadAllText(RigPath);
        Assert.InRange(await MeasuredOverExpectedAsync(), 1.1, 1.4);

        JsonNode check = await SendAsync("POST", "check?from=2026-03-20&to=2026-03-20", "{}", 202);
        await Eventually.TrueAsync(async () => (string?)(check = await GetAsync("check"))["state"] != "running");
        double eta0 = (double)check["parameters"]!.AsArray().Single(IsEta0)!["value"]!;
        Assert.Equal(0.76, eta0, 0.05);
        Assert.True((double)check["after"]!["rmse_k"]! < (double)check["before"]!["rmse_k"]! / 2);
        Assert.Contains("lang=\"es\"", await GetTextAsync("check/reports/after?lang=es"), StringComparison.Ordinal);
        Assert.Equal((before, 0.66), (File.ReadAllText(RigPath), Rig.Device.Settings.Rig.Collector.Eta0));

        string accept = $$"""{"id":{{check["id"]}}}""";
        File.WriteAllText(RigPath, before.Replace("area_m2 = 4.6", "area_m2 = 5"));
        Assert.Equal("rig-changed", (string?)(await SendAsync("POST", "check/accept", accept, 409))["error"]);
        File.WriteAllText(RigPath, before);

        await SendAsync("POST", "check/accept", accept);
        await SettingsAreAsync("equal");
        await RunAsync(60);
        Assert.Equal(eta0, Rig.Device.Settings.Rig.Collector.Eta0, 1e-9);
        Assert.Equal(eta0, RigFile.Load(RigPath).Parameters.Collector.Eta0);
        Assert.Contains("# Mounted in March.", File.ReadAllText(RigPath), StringComparison.Ordinal);
        Assert.InRange(await MeasuredOverExpectedAsync(), 0.93, 1.07);

        static bool IsEta0(JsonNode? value) => (string?)value!["key"] == "collector.eta0";
    }

    private async Task<double> MeasuredOverExpectedAsync()
    {
        JsonNode latest = await GetAsync("latest");
        return (double)latest["heat_w"]! / (double)latest["expected_heat_w"]!;
    }

    private async Task BatheAsync(double outletC, int seconds)
    {
        Bench = place => place == Channel.CollectorOut ? outletC : 40;
        await RunAsync(seconds);
        await UntilAsync(device => NowMs - (long?)device["status"]!["time_ms"] < 60_000);
    }

    private Task<JsonNode> LastRequestIsAsync(string state, bool talks = true) =>
        UntilAsync(device => (string?)device["requests"]![0]!["state"] == state, talks);
}
