using System.Text;
using System.Text.Json;
using SolarController.Firmware;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;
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
        Assert.Equal(4, records.Length);
        foreach ((int index, JsonElement record) in records.Index())
        {
            long uptimeMs = 300_000 * (index + 1);
            AssertHolds(record, $$"""
                {"boot":3117804356816966,"first_seq":{{(30 * index) + 1}},"seq":{{30 * (index + 1)}},"span_ms":300000,
                 "uptime_ms":{{uptimeMs}},"time_ms":{{Bench.StartUnixMs + uptimeMs}},"irradiance_w_m2":0,"ambient_c":15,
                 "collector_in_c":20,"collector_out_c":50,"flow_l_min":4,"pump_pct":{{(index == 0 ? "43.3" : "100")}},
                 "tank_top_c":45,"tank_bottom_c":40,"room_c":21,
                 "pump_reason":"collector-warm","fan_reason":"not-fitted"}
                """);
        }

        Assert.Equal(70.5, bench.Device.Settings.Rig.Control.TankMaxC);
        Assert.Equal(450, bench.Device.Settings.Rig.Sensors.FlowPulsesPerL);
        AssertHolds(bench.Status, """
            {"revision":1782900030000,"heat_gained_wh":2762,"heat_lost_wh":12.5,"restarts":5,"dropped":60,
             "disinfected_ms":1782850000000,"flash_errors":0}
            """);
    }

    [Fact]
    public void Flash_KeepsTheTime_WhatWasLearnt_AndTheNetwork()
    {
        Device device = BootFromFixture().Device;
        NetworkSettings? network = NetworkSettings.Read(File.ReadAllBytes($"{Folder}/flash/network.json"));

        Assert.Equal((1_782_901_200_000, 120), (device.Clock.UnixMs(), device.Clock.UtcOffsetMin));
        Assert.Equal((2.5, 0.25), (device.Flow.Friction.Value, device.Flow.Friction.Variance));
        Assert.Equal((3.75, 0.01), (device.Flow.PumpFlow.Value, device.Flow.PumpFlow.Variance));
        Assert.NotNull(network);
        Assert.Equal(("Taller ñ", "not-a-real-password"), (network.WifiName, network.WifiPassword));
        Assert.Equal(("broker.example", 8883, true), (network.Host, network.Port, network.UsesTls));
        Assert.Equal(("bench", "not-a-real-one"), (network.User, network.Password));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NewerFlash_IsLeftUntouched_AndTheRigStillRuns(bool isFormatReadable)
    {
        Bench bench = BootFromFixture(flash =>
        {
            flash.Files["format"] = [2];
            flash.FailsToRead = name => name == "format" && !isFormatReadable;
        });
        bench.Supervisor.IsReachable = false;
        bench.Probe(Channel.CollectorOut).TemperatureC = 55;

        bench.RunMinutes(21);

        Assert.True(bench.IsPumpOn);
        Assert.True(bench.Board.Flash.Files.Remove("format", out List<byte>? format) && format is [2]);
        Assert.Equal(FixtureFiles(), bench.Board.Flash.Files);
    }

    [Theory]
    [InlineData("\"v\":2")]
    [InlineData("\"v\":1,\"pins.valve\":4")]
    public void NewerProvisioning_IsRefused_AndOlderSettingsDoNotRunInItsPlace(string start)
    {
        string newer = File.ReadAllText($"{Folder}/flash/rig.json")
            .Replace("\"v\":1", start)
            .Replace($"{Bench.ProvisionedMs}", $"{Bench.StartUnixMs}");
        var board = new SimulatedBoard();
        Fill(board.Flash);
        board.Flash.Files[DeviceSettings.FileName] = [.. Encoding.UTF8.GetBytes(newer)];
        board.Flash.Writing += (name, _, _) => Assert.Fail($"{name} is written.");
        var problem = new FirstProblem();

        Assert.Null(Device.Start(board, problem));
        Assert.Matches("newer solarctl|update the firmware", problem.Message);
    }

    [Fact]
    public void DamagedProvisioning_LeavesTheSavedSettingsInForce()
    {
        Bench bench = BootFromFixture(flash => flash.Files[DeviceSettings.FileName].RemoveRange(1000, 1000));

        Assert.Equal(70.5, bench.Device.Settings.Rig.Control.TankMaxC);
    }

    [Fact]
    public void StatusAndReply_KeepEveryKey()
    {
        Bench bench = BootFromFixture();
        bench.RunMinutes(1);

        JsonElement reply = bench.Ask(bench.Change("control.tank_max_c", 500));

        Assert.All(Message("reply.json").Keys, key => Assert.True(reply.Has(key), key));
        Assert.All(Message("status.json").Keys, key => Assert.True(bench.Status.Has(key), key));
    }

    [Fact]
    public void Messages_AreUnderstood_AndNewerOnesAreNot()
    {
        var bench = new Bench();
        bench.RunMinutes(1);
        Dictionary<string, object> command = Message("command.json");
        command["boot"] = bench.Device.Boot;
        Dictionary<string, object> settings = Message("settings.json");
        string ackText = File.ReadAllText($"{Folder}/ack.json");

        Assert.Null(Ack.Read(Encoding.UTF8.GetBytes(ackText.Replace("\"v\":1", "\"v\":2"))));
        Assert.Equal("malformed", bench.Ask(new(command) { ["v"] = 2 }).Text("result"));
        Assert.Equal("malformed", bench.Ask(new(settings) { ["v"] = 2 }).Text("result"));
        Assert.Equal((0, 0), (bench.Device.Controller.Pump.ManualLeftMs, bench.Device.Settings.Revision));

        Ack? ack = Ack.Read(Encoding.UTF8.GetBytes(ackText));
        Assert.NotNull(ack);
        Assert.Equal((7, 1200, 1234), (ack.Boot, ack.FirstSeq, ack.Seq));
        Assert.Equal((1_782_900_000_000, 120), (ack.TimeMs, ack.UtcOffsetMin));

        Assert.Equal("accepted", bench.Ask(command).Text("result"));
        Assert.Equal(100, bench.Device.Readings[Channel.Pump]);
        Assert.InRange(bench.Device.Controller.Pump.ManualLeftMs, 590_000, 600_000);

        Assert.Equal("accepted", bench.Ask(settings).Text("result"));
        ControlSettings control = bench.Device.Settings.Rig.Control;
        Assert.Equal((72.5, Recooling.Holiday), (control.TankMaxC, control.Recooling));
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

    /// <summary>A later version may add keys.</summary>
    private static void AssertHolds(JsonElement message, string members) => Assert.All(
        JsonElement.Parse(members).EnumerateObject(),
        member => Assert.Equal(member.Value.ToString(), message.GetProperty(member.Name).ToString()));

    private static Dictionary<string, object> Message(string name) =>
        JsonSerializer.Deserialize<Dictionary<string, object>>(File.ReadAllText($"{Folder}/{name}")) ?? [];

    private static Dictionary<string, List<byte>> FixtureFiles() => new DirectoryInfo($"{Folder}/flash")
        .GetFiles()
        .ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName).ToList());

    private static void Fill(MemoryFlash flash)
    {
        flash.Files.Clear();
        foreach ((string name, List<byte> bytes) in FixtureFiles())
        {
            flash.Files[name] = bytes;
        }
    }

    private static Bench BootFromFixture(Action<MemoryFlash>? change = null)
    {
        var bench = new Bench();
        Fill(bench.Board.Flash);
        change?.Invoke(bench.Board.Flash);
        bench.Reboot();
        return bench;
    }
}
