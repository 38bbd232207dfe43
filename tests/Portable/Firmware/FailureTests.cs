using System.Runtime.InteropServices;
using System.Text.Json;
using SolarController.Firmware;
using SolarController.Firmware.Buffer;
using SolarController.Firmware.Ports;
using SolarController.Firmware.Storage;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;

namespace SolarController.Portable.Tests.Firmware;

/// <summary>Flash, clocks and drivers that fail in ways other than a clean power cut.</summary>
public class FailureTests
{
    private const long FiveYearsMs = 5 * 365 * 86_400_000L;

    private readonly Bench _bench = new();

    [Fact]
    public void ReadsThatFailInPassing_LoseNoSettingsTotalsOrRecords()
    {
        _bench.RunMinutes(1);
        _bench.Ask(_bench.Change("control.tank_max_c", 50));
        _bench.Supervisor.IsReachable = false;
        _bench.RunMinutes(20);
        int reads = 0;
        _bench.Board.Flash.FailsToRead = _ => ++reads % 3 != 0;

        _bench.Reboot();
        _bench.Supervisor.IsReachable = true;
        _bench.RunMinutes(2);

        Assert.Equal(50, _bench.Device.Settings.Rig.Control.TankMaxC);
        Assert.Equal(4, _bench.Supervisor.Telemetry.Count(each => each.Has("span_ms")));
        Assert.Equal((1, 0), (_bench.Status.Whole("restarts"), _bench.Status.Whole("dropped")));
    }

    [Fact]
    public void SaveAfterAnUnreadableStart_IsNotOutrankedByAnOlderOne()
    {
        var flash = new MemoryFlash();
        var before = new DurableFile(flash, "file");
        Assert.True(before.Save([1]) && before.Save([2]));
        var after = new DurableFile(flash, "file");
        flash.FailsToRead = _ => true;
        Assert.Null(after.Load());
        flash.FailsToRead = _ => false;

        Assert.True(after.Save([3]));

        Assert.Equal([3], new DurableFile(flash, "file").Load());
    }

    /// <summary>Flash is read with the lock held, so a long search would silence control and reset the board.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void LongLog_WithItsPlaceLostAndItsRecordsDamaged_IsWorkedOffALittleAtATime(bool isOnline)
    {
        MemoryFlash flash = _bench.Board.Flash;
        var log = new FlashLog(flash, 0);
        Assert.All(Enumerable.Range(1, 3000), seq => Assert.True(log.Append(new Sample { FirstSeq = seq, Seq = seq })));
        flash.Delete("totals.a");
        flash.Delete("totals.b");
        _bench.Supervisor.IsReachable = isOnline;
        _bench.Reboot();
        flash.Files.Where(file => file.Key.StartsWith("log", StringComparison.Ordinal)).ToList()
            .ForEach(file => CollectionsMarshal.AsSpan(file.Value).Clear());

        int reads = 0;
        flash.FailsToRead = _ => ++reads < 0;
        _bench.RunMinutes(6, () =>
        {
            Assert.InRange(reads, 0, 50);
            reads = 0;
        });

        _bench.Supervisor.IsReachable = true;
        _bench.RunMinutes(6);
        Assert.Equal(0, _bench.Device.Backlog);
    }

    [Fact]
    public void SettingsThatSavingWouldRoundIntoNonsense_AreRefused()
    {
        _bench.RunMinutes(1);

        JsonElement reply = _bench.Ask(_bench.Change("control.on_delta_k", 4.000000000001));

        Assert.Equal(("invalid", "control.on_delta_k"), (reply.Text("result"), reply.Text("key")));
    }

    [Fact]
    public void Reboot_ComesEvenIfSavingThrows()
    {
        _bench.Board.Flash.FailsToRead = _ => throw new IOException();

        Assert.Throws<IOException>(_bench.Device.SaveAndReboot);

        Assert.Equal(1, _bench.Board.Reboots);
    }

    [Fact]
    public void ClockThatWasYearsAhead_DoesNotLockOutLaterSettings()
    {
        _bench.Supervisor.ClockErrorMs = FiveYearsMs;
        _bench.RunMinutes(1);
        Dictionary<string, object> early = _bench.Change("control.tank_max_c", 70);
        early["revision"] = early["expires_ms"] = _bench.NowMs + FiveYearsMs + 60_000;
        Assert.Equal("accepted", _bench.Ask(early).Text("result"));

        _bench.Supervisor.ClockErrorMs = 0;
        _bench.RunMinutes(1);

        Assert.Equal("accepted", _bench.Ask(_bench.Change("control.tank_max_c", 55)).Text("result"));
        Assert.Equal("invalid", _bench.Ask(early).Text("result"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ClockThatWasYearsAhead_DoesNotComeBackFromFlash(bool isProvisionedAgain)
    {
        _bench.Supervisor.ClockErrorMs = FiveYearsMs;
        _bench.RunMinutes(1);
        _bench.Supervisor.IsReachable = false;
        _bench.RunMinutes(15);
        _bench.Supervisor.ClockErrorMs = 0;
        if (isProvisionedAgain)
        {
            _bench.Board.Provision(new DeviceSettings(Bench.RigId, _bench.Rig) { ProvisionedMs = _bench.NowMs });
        }
        else
        {
            _bench.Supervisor.IsReachable = true;
            _bench.RunMinutes(10);
        }

        _bench.Reboot();
        _bench.RunMinutes(0.1);

        Assert.InRange(_bench.NowMs - _bench.Supervisor.TimeAtConnectMs, 0, 600_000);
    }

    [Fact]
    public void ShutDown_DoesNotWaitForAControlThreadStuckInADriver_AndHasTheLastWord()
    {
        var rig = new RigParameters();
        var pins = new InterruptedPins();
        var outputs = new Outputs(pins, rig);
        var controller = new Controller(rig) { Pump = { SpeedPct = 100 } };
        pins.BeforeSwitchingOn = () =>
        {
            var monitor = new Thread(outputs.ShutDown);
            monitor.Start();
            Assert.True(monitor.Join(TimeSpan.FromMinutes(1)));
        };

        outputs.Drive(controller, new Readings());

        Assert.Contains(pins.Real.Writes, write => write.Duty > 0);
        Assert.Equal(0, pins.Real.DutyOf(rig.Pins.Pump));
    }

    private sealed class InterruptedPins : IPins
    {
        public SimulatedPins Real { get; } = new();

        public Action? BeforeSwitchingOn { get; set; }

        public void Write(int pin, bool isHigh)
        {
            if (isHigh)
            {
                BeforeSwitchingOn?.Invoke();
            }

            Real.Write(pin, isHigh);
        }

        public void WriteDuty(int pin, double duty, int frequencyHz) => Real.WriteDuty(pin, duty, frequencyHz);

        public int ReadAdc(int pin) => Real.ReadAdc(pin);

        public long ReadPulses(int pin) => Real.ReadPulses(pin);
    }
}
