using System.Text.Json;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.TestSupport;

namespace SolarController.Portable.Tests.Firmware;

public class Format1Tests
{
    private static readonly string Folder = Repository.PathOf("tests/Fixtures/Format1");

    [Fact]
    public void Flash_OpensWhole()
    {
        Bench bench = BootFromFixture();

        bench.RunMinutes(1.1);

        JsonElement[] records = [.. bench.Supervisor.Telemetry.Where(message => message.Has("span_ms"))];
        Assert.Equal([30, 60, 90, 120], records.Select(record => record.Whole("seq")));
        Assert.Equal(Bench.StartUnixMs + 1_200_000, records[^1].Whole("time_ms"));
        Assert.Equal((50, 45, 4), ValuesOf(records[^1], "collector_out_c", "tank_top_c", "flow_l_min"));
        Assert.Equal(70.5, bench.Device.Settings.Rig.Control.TankMaxC);
        Assert.Equal(450, bench.Device.Settings.Rig.Sensors.FlowPulsesPerL);
        Assert.Equal((1, 0, 0), ValuesOf(bench.Status, "restarts", "dropped", "flash_errors"));

        // 4 L/min through 30 K for the twenty minutes up to the last save.
        Assert.Equal(2780, bench.Status.Number("heat_gained_wh"), 30.0);
    }

    [Fact]
    public void NewerFlash_IsLeftUntouched_AndTheRigStillRuns()
    {
        Bench bench = BootFromFixture(files => files["format"] = [2]);
        Dictionary<string, byte[]> before =
            bench.Board.Flash.Files.ToDictionary(file => file.Key, file => file.Value.ToArray());
        bench.Supervisor.IsReachable = false;
        bench.Probe(Channel.CollectorOut).TemperatureC = 55;

        bench.RunMinutes(21);

        Assert.True(bench.IsPumpOn);
        Assert.Equal(File.ReadAllBytes($"{Folder}/flash/totals.a"), before["totals.a"]);
        Assert.Equal(before.Keys.Order(), bench.Board.Flash.Files.Keys.Order());
        Assert.All(before, file => Assert.Equal(file.Value, bench.Board.Flash.Files[file.Key]));
    }

    [Fact]
    public void Messages_AreUnderstood_AndNewerOnesAreNot()
    {
        var bench = new Bench();
        bench.RunMinutes(1);
        Dictionary<string, object> command = Message("command.json");
        command["boot"] = bench.Device.Boot;
        Dictionary<string, object> newer = Message("settings.json");
        newer["v"] = 2;

        Ack? ack = Ack.Read(File.ReadAllBytes($"{Folder}/ack.json"));

        Assert.NotNull(ack);
        Assert.Equal((7, 1200, 1234, 120), (ack.Boot, ack.FirstSeq, ack.Seq, ack.UtcOffsetMin));
        Assert.Equal("accepted", bench.Ask(command).Text("result"));
        Assert.Equal("malformed", bench.Ask(newer).Text("result"));
        Assert.Equal("accepted", bench.Ask(Message("settings.json")).Text("result"));
        Assert.Equal(Recooling.Holiday, bench.Device.Settings.Rig.Control.Recooling);
    }

    /// <summary>Were it to change, every board on older firmware would seem to differ from its rig file.</summary>
    [Fact]
    public void SettingsSum_StaysWhatABoardOfFormat1Reports() =>
        Assert.Equal(1_431_843_682, SettingsSum.Of(BootFromFixture().Device.Settings.Rig));

    [Fact]
    public void StoredNumbers_KeepTheirMeaning()
    {
        static string Codes(int count, Func<int, string> name) =>
            string.Join(' ', Enumerable.Range(0, count).Select(name));

        Assert.Equal(
            "unstated not-fitted start-up probe-missing collector-overheated tank-full collector-warm collector-cool "
                + "minimum-run minimum-rest room-cold room-warm coil-cold tank-limit frost frost-drained "
                + "collector-cooling recooling manual filling buoyancy kick anti-seize heat-dump heat-pays "
                + "passing-cloud not-worth-running estimated-warm estimated-cool rationing",
            Codes(30, number => ReasonCodes.Of((Reason)number)));
        Assert.Equal(
            "low-yield no-flow night-circulation tank-losses probes-swapped probe-stuck probe-missing pyranometer "
                + "overheat frost short-cycling offline",
            Codes(12, number => FaultCodes.Name((FaultCode)number)));
        Assert.Equal(
            "irradiance_w_m2 diffuse_w_m2 ambient_c wind_m_s collector_in_c collector_out_c flow_l_min pump_pct "
                + "tank_top_c tank_mid_c tank_bottom_c coil_in_c coil_out_c air_out_c room_c fan_pct",
            Codes(Glossary.RigChannelCount, number => Glossary.Name((Channel)number)));
    }

    private static (double, double, double) ValuesOf(JsonElement json, string first, string second, string third) =>
        (json.Number(first), json.Number(second), json.Number(third));

    private static Dictionary<string, object> Message(string name) =>
        JsonSerializer.Deserialize<Dictionary<string, object>>(File.ReadAllText($"{Folder}/{name}")) ?? [];

    private static Bench BootFromFixture(Action<Dictionary<string, List<byte>>>? change = null)
    {
        var bench = new Bench();
        bench.Board.Flash.Files.Clear();
        foreach (string path in Directory.GetFiles($"{Folder}/flash"))
        {
            bench.Board.Flash.Files[Path.GetFileName(path)] = [.. File.ReadAllBytes(path)];
        }

        change?.Invoke(bench.Board.Flash.Files);
        bench.Reboot();
        return bench;
    }
}
