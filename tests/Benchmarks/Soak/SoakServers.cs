using System.Text.Json.Nodes;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.Benchmarks.Soak;

/// <summary>The real processes of a soak, all on loopback: the supervisor, InfluxDB and perhaps Mosquitto.</summary>
internal sealed class SoakServers : IAsyncDisposable
{
    public const string Bucket = "soak";

    private const string Connected = "Connected to";
    private const string CommitFailure = "Cannot write to the store";

    private readonly FaultTally _tally;
    private readonly TempFolder _folder = new();
    private readonly Mosquitto? _mosquitto;
    private readonly string _rigPath;
    private readonly InfluxProxy _proxy;
    private readonly List<double> _hourlyMb = [];
    private ChildProcess? _supervisor;
    private int? _failuresBeforeFull;
    private int? _unreachedBeforeDown;

    public SoakServers(string rigToml, bool usesMosquitto, FaultTally tally)
    {
        _tally = tally;
        _rigPath = _folder.Write("rig.toml", rigToml);
        _mosquitto = usesMosquitto ? new Mosquitto() : null;
        MqttPort = _mosquitto?.Port ?? FreePort.Take();
        _proxy = new InfluxProxy(Influx.Url, tally);
    }

    public Influxd Influx { get; } = new();

    public int MqttPort { get; }

    public bool IsDiskFull => _failuresBeforeFull != null;

    public bool IsInfluxInService => _unreachedBeforeDown == null && _proxy.HasRecovered;

    public MemoryTrace Memory => new([.. _hourlyMb], Usage.PeakBytes / 1e6);

    public string DatabasePath => _folder.PathOf("data/solar.db");

    private ChildProcess Supervisor => _supervisor ?? throw new InvalidOperationException("Start the servers first.");

    private (TimeSpan Cpu, long ResidentBytes, long PeakBytes) Usage =>
        Supervisor.Usage ?? throw new InvalidOperationException($"The supervisor has ended:\n{Supervisor.Errors}");

    public async Task StartAsync()
    {
        await Task.WhenAll(Influx.StartAsync(), _proxy.StartAsync(), _mosquitto?.StartAsync() ?? Task.CompletedTask);
        await StartSupervisorAsync();
    }

    public void NoteMemory() => _hourlyMb.Add(Usage.ResidentBytes / 1e6);

    /// <summary>The sum of the heat of each day, as the dashboard gets it.</summary>
    public async Task<double> ShownKwhAsync(string rigId)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var days = new Uri(await Supervisor.HttpAddressAsync(), $"api/v1/rigs/{rigId}/days");
        return JsonNode.Parse(await http.GetStringAsync(days))!.AsArray().Sum(day => (double?)day!["heat_kwh"] ?? 0);
    }

    public Task KillSupervisorAsync()
    {
        Supervisor.Dispose();
        return StartSupervisorAsync();
    }

    /// <summary>The embedded broker restarts only with its supervisor.</summary>
    public async Task RestartBrokerAsync()
    {
        if (_mosquitto == null)
        {
            await Supervisor.TerminateAsync();
            Supervisor.Dispose();
            await StartSupervisorAsync();
            return;
        }

        int before = Logged(Connected);
        await _mosquitto.StopAsync();
        await _mosquitto.StartAsync();
        await Eventually.TrueAsync(() => Logged(Connected) > before);
    }

    /// <summary>A limit of one byte on the size of the supervisor's files makes each of its writes fail.</summary>
    public async Task FillDiskAsync()
    {
        _failuresBeforeFull = Logged(CommitFailure);
        await LimitFileSizeAsync("1");
    }

    /// <summary>Does nothing until the full disk has made a commit fail, so that the fault cannot miss.</summary>
    public async Task FreeDiskOnceFeltAsync()
    {
        if (IsDiskFull && Logged(CommitFailure) > _failuresBeforeFull)
        {
            _tally.Count(Fault.FullDisk);
            _failuresBeforeFull = null;
            await LimitFileSizeAsync("unlimited");
        }
    }

    public Task StopInfluxAsync()
    {
        _unreachedBeforeDown = _proxy.UnreachedRequests;
        return Influx.StopAsync();
    }

    /// <summary>Does nothing until the supervisor has found InfluxDB down.</summary>
    public async Task StartInfluxOnceMissedAsync()
    {
        if (_proxy.UnreachedRequests > _unreachedBeforeDown)
        {
            _tally.Count(Fault.InfluxDown);
            _unreachedBeforeDown = null;
            await Influx.StartAsync();
        }
    }

    public async ValueTask DisposeAsync()
    {
        _supervisor?.Dispose();
        await _proxy.DisposeAsync();
        Influx.Dispose();
        _mosquitto?.Dispose();
        _folder.Dispose();
    }

    private int Logged(string text) => Supervisor.Errors.AsSpan().Count(text);

    private async Task LimitFileSizeAsync(string bytes)
    {
        using var limit = new ChildProcess("prlimit", [$"--pid={Supervisor.Id}", $"--fsize={bytes}:"]);
        if (await limit.ExitCodeAsync() != 0)
        {
            throw new InvalidOperationException(limit.Errors);
        }
    }

    private async Task StartSupervisorAsync()
    {
        string[] broker = _mosquitto == null ? ["--mqtt-listen", $"127.0.0.1:{MqttPort}"] : ["--mqtt", _mosquitto.Url];
        _failuresBeforeFull = null;
        _hourlyMb.Clear();
        _supervisor = Solarctl.StartIgnoringFileSizeSignal(
        [
            "run", _rigPath, "--data", _folder.PathOf("data"), "--http", Solarctl.AnyPort,
            "--influx", _proxy.Url, "--influx-bucket", Bucket, .. broker,
        ]);
        await _supervisor.HttpAddressAsync();
        await _supervisor.WaitForAsync(_mosquitto == null ? "MQTT:" : Connected);
    }
}
