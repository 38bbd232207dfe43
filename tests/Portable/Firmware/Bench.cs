using System.Text.Json;
using SolarController.Firmware;
using SolarController.Firmware.Link;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;

namespace SolarController.Portable.Tests.Firmware;

/// <summary>
/// The real application on a simulated board, with probes that a test sets and a supervisor that it can cut off.
/// </summary>
internal sealed class Bench
{
    public const string RigId = "bench";
    public const long StartUnixMs = 1_782_900_000_000;
    public const long ProvisionedMs = StartUnixMs - 86_400_000;
    public const int TickMs = Device.TickIntervalMs;

    private readonly Dictionary<Channel, Ds18B20Chip> _probes = [];

    public Bench(Action<RigParameters>? configure = null, uint ticksAtStartMs = 0)
    {
        Board = new SimulatedBoard(seed: 1, ticksAtStartMs);
        Supervisor = new FakeSupervisor(RigId, () => StartUnixMs + Board.ElapsedMs);
        AddProbe(Channel.CollectorOut, 20);
        AddProbe(Channel.CollectorIn, 20);
        AddProbe(Channel.TankBottom, 40);
        AddProbe(Channel.TankTop, 45);
        AddProbe(Channel.Ambient, 15);
        AddProbe(Channel.Room, 21);
        Rig.Control.Strategy = Strategy.Differential;
        configure?.Invoke(Rig);
        Board.Provision(new DeviceSettings(RigId, Rig) { ProvisionedMs = ProvisionedMs });
        Reboot();
    }

    public RigParameters Rig { get; } = new();

    public SimulatedBoard Board { get; }

    public FakeSupervisor Supervisor { get; }

    public Device Device { get; private set; }

    public Uplink Uplink { get; private set; }

    public bool IsPumpOn => Board.Pins.DutyOf(Rig.Pins.Pump) > 0;

    public long NowMs => StartUnixMs + Board.ElapsedMs;

    public JsonElement Status => Supervisor.On(Supervisor.Topics.Status).Last();

    private (long Traffic, int Backlog) Activity => (Supervisor.Traffic, Device.Backlog);

    public Ds18B20Chip Probe(Channel channel) => _probes[channel];

    [System.Diagnostics.CodeAnalysis.MemberNotNull(nameof(Device), nameof(Uplink))]
    public void Reboot()
    {
        Supervisor.Close();
        Board.Flash.WritableBytes = long.MaxValue;
        Device = Board.StartFirmware();
        Uplink = new Uplink(Device, Supervisor);
    }

    public void Run(TimeSpan duration, Action? afterEachTick = null, int tickMs = TickMs)
    {
        for (long ms = 0; ms < duration.TotalMilliseconds; ms += tickMs)
        {
            Board.Advance(tickMs);
            Device.Tick();
            Communicate();
            afterEachTick?.Invoke();
        }
    }

    /// <summary>
    /// The polls between two ticks. Time stands still, so after an idle one the rest would be idle too.
    /// </summary>
    public void Communicate()
    {
        (long Traffic, int Backlog) before = (-1, 0);
        for (int poll = 0; poll < TickMs / Uplink.PollIntervalMs && before != Activity; poll++)
        {
            before = Activity;
            Uplink.Poll();
        }
    }

    public void RunMinutes(double minutes, Action? afterEachTick = null) =>
        Run(TimeSpan.FromMinutes(minutes), afterEachTick);

    /// <summary>A command for this boot that is good for a minute.</summary>
    public Dictionary<string, object> Command(string action, double speedPct = 100, int durationS = 600) => new()
    {
        ["v"] = 1,
        ["id"] = NowMs,
        ["boot"] = Device.Boot,
        ["expires_ms"] = NowMs + 60_000,
        ["action"] = action,
        ["speed_pct"] = speedPct,
        ["duration_s"] = durationS,
    };

    public Dictionary<string, object> Change(string key, object value) =>
        new() { ["v"] = 1, ["revision"] = NowMs, ["expires_ms"] = NowMs + 60_000, [key] = value };

    /// <summary>Delivers a command or settings, runs on for two steps and returns the reply.</summary>
    public JsonElement Ask(Dictionary<string, object> request, bool isRetained = false)
    {
        int earlier = Supervisor.On(Supervisor.Topics.Reply).Count();
        string topic = request.ContainsKey("action") ? Supervisor.Topics.Command : Supervisor.Topics.Settings;
        Supervisor.Send(topic, request, isRetained);
        Run(TimeSpan.FromMilliseconds(2 * TickMs));
        return Supervisor.On(Supervisor.Topics.Reply).Skip(earlier).Single();
    }

    private void AddProbe(Channel channel, double temperatureC)
    {
        byte[] rom = Ds18B20Chip.RomOf(1 + (int)channel);
        _probes[channel] = Board.OneWire.Add(rom, temperatureC);
        Rig.Sensors.ProbeRoms[(int)channel] = RomCode.Format(rom);
    }
}
