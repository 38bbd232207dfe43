using System.Diagnostics;
using System.Net;
using System.Text;
using SolarController.Firmware;
using SolarController.Firmware.Link;
using SolarController.Simulation.Link;
using SolarController.TestSupport;

namespace SolarController.Benchmarks.Soak;

/// <summary>
/// Takes the real firmware and the real supervisor through a plan of faults. The rig runs a turn of ticks, and then
/// its time stands still while it talks.
/// </summary>
internal sealed class SoakRun : IAsyncDisposable
{
    private const int PollsToFillTheWindow = 6;
    private const int MostClockErrorS = 120;

    private readonly FaultTally _tally = new();
    private readonly SoakPlan _plan;
    private readonly Random _random;
    private readonly SoakRig _rig;
    private readonly SoakServers _servers;
    private readonly TcpMqttPort _connection;
    private readonly FaultyPort _port;
    private readonly ServerFaults _serverFaults;
    private Device _device;
    private Uplink _uplink;
    private int _turn;
    private int _cutUntilTurn;

    private SoakRun(SoakPlan plan)
    {
        _plan = plan;
        _random = new Random(plan.Seed);
        _rig = new SoakRig(plan.Seed);
        _servers = new SoakServers(SoakRig.Toml, plan.UsesMosquitto, _tally);
        var login = new NetworkCredential(_rig.Id, TestLogins.PasswordOf(_rig.Id));
        _connection = new TcpMqttPort("127.0.0.1", _servers.MqttPort, _rig.Id, login);
        _port = new FaultyPort(_connection, () => _rig.Virtual.UnixMs, _rig.Ledger, _tally);
        _serverFaults = new ServerFaults(_servers, _port, _tally, new Random(plan.Seed));
        _device = _rig.Device;
        _uplink = new Uplink(_device, _port);
    }

    /// <param name="beforeReading">May tamper with the servers, once all has arrived.</param>
    public static async Task<SoakResult> RunAsync(SoakPlan plan, Func<SoakServers, Task>? beforeReading = null)
    {
        await using var run = new SoakRun(plan);
        await run._servers.StartAsync();
        await run.FollowPlanAsync();
        return await run.ReadResultAsync(beforeReading);
    }

    public async ValueTask DisposeAsync()
    {
        _connection.Dispose();
        await _servers.DisposeAsync();
    }

    /// <summary>Ends when every fault has struck and the device holds nothing back.</summary>
    private async Task FollowPlanAsync()
    {
        ILookup<int, Fault> faults = _plan.DrawFaults().ToLookup(fault => fault.Turn, fault => fault.Kind);
        while (_turn < _plan.Turns)
        {
            foreach (Fault kind in faults[_turn])
            {
                _tally.MakeDue(kind);
            }

            await TakeTurnAsync(SoakPlan.TicksPerTurn);
            if (_turn % SoakPlan.TurnsPerHour == 0)
            {
                _servers.NoteMemory();
            }
        }

        // What is still undone at the deadline shows among the result's problems.
        var overtime = Stopwatch.StartNew();
        while ((_tally.Due.Any() || _device.Backlog > 0) && overtime.Elapsed < Eventually.Deadline)
        {
            await TakeTurnAsync(ticks: 1);
            await Task.Delay(TimeSpan.FromMilliseconds(25));
        }
    }

    private async Task TakeTurnAsync(int ticks)
    {
        for (int tick = 0; tick < ticks; tick++)
        {
            _rig.Tick();
        }

        // Faults strike while messages are under way.
        Poll();
        await _serverFaults.StrikeAsync(_turn);
        StrikeDevice();

        _port.IsCut = _turn < _cutUntilTurn || _plan.LongCuts.Any(cut => cut.Covers(_turn));
        if (_port.IsCut)
        {
            _port.Close();
        }

        Talk(TimeSpan.FromMilliseconds(_servers.IsDiskFull ? 100 : 3000));
        await _serverFaults.MendAsync(_turn);
        _turn++;
    }

    private void StrikeDevice()
    {
        if (_tally.Strikes(Fault.LinkCut))
        {
            _cutUntilTurn = Math.Max(_cutUntilTurn, SoakPlan.DrawEndOfSpell(_turn, _random));
        }

        if (_tally.Strikes(Fault.ClockStep))
        {
            _port.ClockErrorMs = _random.Next(-MostClockErrorS, MostClockErrorS + 1) * 1000L;
        }

        if (_tally.Strikes(Fault.PowerCut))
        {
            _rig.CutPower();
        }

        if (_tally.IsDue(Fault.Reboot))
        {
            long nowMs = _rig.Virtual.UnixMs;
            _port.Deliver($"solar/{_rig.Id}/command", Encoding.UTF8.GetBytes($$"""
                {"v":1,"id":{{nowMs}},"boot":{{_device.Boot}},"expires_ms":{{nowMs + 300_000}},"action":"reboot"}
                """));
        }
    }

    private void Poll()
    {
        for (int poll = 0; poll < PollsToFillTheWindow; poll++)
        {
            if (_rig.Device != _device)
            {
                _port.Close();
                _device = _rig.Device;
                _uplink = new Uplink(_device, _port);
            }

            _uplink.Poll();
            if (_rig.Virtual.Board.Reboots > _tally[Fault.Reboot])
            {
                _tally.Count(Fault.Reboot);
                _rig.Restart();
            }
        }
    }

    /// <summary>Goes on until the device has nothing more to say, or gets no answer.</summary>
    private void Talk(TimeSpan patience)
    {
        long traffic = -1;
        while (traffic != _port.Traffic && _port.AwaitAnswers(patience))
        {
            traffic = _port.Traffic;
            Poll();
        }

        _port.StopAwaiting();
    }

    private async Task<SoakResult> ReadResultAsync(Func<SoakServers, Task>? beforeReading)
    {
        using var record = new StoredRecord(_servers.DatabasePath);
        await Eventually.TrueAsync(
            () => record.IsForwarded, $"the outbox is empty. Faults still due: {string.Join(", ", _tally.Due)}");
        MemoryTrace memory = _servers.Memory;

        await (beforeReading?.Invoke(_servers) ?? Task.CompletedTask);
        return new SoakResult(
            _tally,
            _rig.Ledger,
            record.Rows(),
            record.Dropped,
            await _servers.ShownKwhAsync(_rig.Id),
            await record.DifferencesFromAsync(_servers.Influx, SoakServers.Bucket),
            _rig.Protections,
            memory);
    }
}
