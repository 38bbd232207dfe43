using System.Text.Json;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Portable.Tests.Firmware;

public class RequestTests
{
    private readonly Bench _bench = new();

    public RequestTests() => _bench.RunMinutes(1);

    [Fact]
    public void ManualRun_IsAnsweredAndExpires()
    {
        Assert.Equal("accepted", ResultOf(_bench.Command("pump", durationS: 300)));
        Assert.True(_bench.IsPumpOn);
        Assert.InRange(_bench.Status.Whole("pump_manual_s"), 290, 300);

        _bench.RunMinutes(5);

        Assert.False(_bench.IsPumpOn);
    }

    [Fact]
    public void ManualRun_GivesWayToTheCollectorStop()
    {
        _bench.Ask(_bench.Command("pump", durationS: 3600));

        _bench.RunMinutes(4, () => _bench.Probe(Channel.CollectorOut).TemperatureC += 0.7);

        Assert.False(_bench.IsPumpOn);
        Assert.Equal(Reason.CollectorOverheated, _bench.Device.Controller.Pump.Reason);
    }

    [Theory]
    [InlineData("pump")]
    [InlineData("reboot")]
    public void RetainedCommand_IsRefused(string action)
    {
        Assert.Equal("retained", _bench.Ask(_bench.Command(action), isRetained: true).Text("result"));
        _bench.RunMinutes(1);

        Assert.False(_bench.IsPumpOn);
        Assert.Equal(0, _bench.Board.Reboots);
    }

    [Fact]
    public void RepeatedCommand_ActsOnce()
    {
        Dictionary<string, object> command = _bench.Command("pump", durationS: 20);
        _bench.Ask(command);
        _bench.RunMinutes(0.5);

        Assert.Equal("repeated", ResultOf(command));
        Assert.False(_bench.IsPumpOn);
    }

    [Fact]
    public void CommandAnHourLate_IsRefused()
    {
        Dictionary<string, object> command = _bench.Command("pump");
        _bench.RunMinutes(60);

        Assert.Equal("expired", ResultOf(command));
        Assert.False(_bench.IsPumpOn);
    }

    [Fact]
    public void OvertakenCommand_IsRefused()
    {
        Dictionary<string, object> earlier = _bench.Command("pump");
        _bench.RunMinutes(0.1);
        _bench.Ask(_bench.Command("pump", speedPct: 0));

        Assert.Equal("superseded", ResultOf(earlier));
    }

    [Fact]
    public void Reboot_IsAnsweredFirst_AndIsNotRepeatedAfterwards()
    {
        Dictionary<string, object> command = _bench.Command("reboot");
        Assert.Equal("accepted", ResultOf(command));
        Assert.Equal(1, _bench.Board.Reboots);

        _bench.Reboot();
        _bench.RunMinutes(0.1);
        Assert.Equal("no-clock", ResultOf(command));
        _bench.RunMinutes(0.2);

        Assert.Equal("wrong-boot", ResultOf(command));
        Assert.Equal(1, _bench.Board.Reboots);
    }

    [Theory]
    [InlineData("duration_s", 50_000, "duration_s")]
    [InlineData("speed_pct", 101, "speed_pct")]
    [InlineData("action", "fan", "action")]
    [InlineData("expires_ms", 4_000_000_000_000, "expires_ms")]
    [InlineData("id", 4_000_000_000_000, "expires_ms")]
    public void UnusableCommand_NamesItsKey(string key, object value, string namedKey)
    {
        Dictionary<string, object> command = _bench.Command("pump");
        command[key] = value;

        JsonElement reply = _bench.Ask(command);

        Assert.Equal(("invalid", namedKey), (reply.Text("result"), reply.Text("key")));
        Assert.False(_bench.IsPumpOn);
    }

    [Fact]
    public void Garbage_IsAnsweredAsMalformed()
    {
        _bench.Supervisor.Send(_bench.Supervisor.Topics.Command, "pump on"u8.ToArray());
        _bench.RunMinutes(0.1);

        Assert.Equal("malformed", _bench.Supervisor.On(_bench.Supervisor.Topics.Reply).Single().Text("result"));
    }

    [Fact]
    public void Settings_TakeEffect_AndOutlastAReset()
    {
        _bench.Probe(Channel.CollectorOut).TemperatureC = 50;
        _bench.RunMinutes(4);
        Assert.True(_bench.IsPumpOn);
        Dictionary<string, object> change = _bench.Change("control.tank_max_c", 44.5);

        Assert.Equal("accepted", ResultOf(change));
        Assert.False(_bench.IsPumpOn);

        _bench.Reboot();
        _bench.RunMinutes(1);
        Assert.Equal(44.5, _bench.Device.Settings.Rig.Control.TankMaxC);
        Assert.Equal(change["revision"], _bench.Status.Whole("revision"));
        Assert.Equal("repeated", ResultOf(change));
    }

    [Theory]
    [InlineData("control.tank_max_c", 150, "control.tank_max_c")]
    [InlineData("control.tank_max_c", "70", "control.tank_max_c")]
    [InlineData("control.off_delta_k", 9, "control.on_delta_k")]
    [InlineData("control.tank_maximum", 70, "control.tank_maximum")]
    [InlineData("tank_max_c", 45, "tank_max_c")]
    [InlineData("control_tank_max_c", 45, "control_tank_max_c")]
    [InlineData("control.recooling", "always", "control.recooling")]
    [InlineData("collector.transverse_modifier", "1 0.9 x", "collector.transverse_modifier")]
    [InlineData("pins.pump", 4, "pins")]
    [InlineData("loop.type", "thermosiphon", "pins")]
    public void UnusableSettings_AreRefusedWhole(string key, object value, string namedKey)
    {
        Dictionary<string, object> change = _bench.Change(key, value);
        change["control.min_run_s"] = 77;
        byte[] before = _bench.Device.Settings.Write();

        JsonElement reply = _bench.Ask(change);

        Assert.Equal(("invalid", namedKey), (reply.Text("result"), reply.Text("key")));
        Assert.Equal(before, _bench.Device.Settings.Write());
    }

    [Fact]
    public void Fraction_WhereAWholeNumberBelongs_IsToldSo() => Assert.EndsWith(
        "give a whole number from 0 to 1800", _bench.Ask(_bench.Change("control.min_run_s", 30.5)).Text("message"));

    private string? ResultOf(Dictionary<string, object> request) => _bench.Ask(request).Text("result");
}
