using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using SolarController.Firmware.Link;
using SolarController.Rigs;
using SolarController.Service;
using SolarController.Service.Mqtt;
using SolarController.Shared.Signals;
using SolarController.Simulation;
using SolarController.Simulation.Link;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.Supervisor.Tests.Service;

/// <summary>
/// The firmware on the virtual rig, Mosquitto, and a supervisor that runs from a rig file. The rig's time stands still
/// while a test waits, so nothing expires on a slow machine. The file understates the collector, whose eta0 is 0.76.
/// </summary>
public abstract class OperatedRig : IAsyncLifetime, IDisposable
{
    /// <summary>07:00 at the rig, on 2026-03-20.</summary>
    private const long StartMs = 1_774_008_000_000;

    private const int MostUnsent = 30;

    private readonly Mosquitto _mosquitto = new();
    private readonly TempFolder _folder = new();
    private readonly SimulatedClock _clock = new(StartMs);
    private readonly HttpClient _http = new();
    private TcpMqttPort _port = null!;
    private Uplink _uplink = null!;

    protected SolarController.Service.Supervisor Host { get; private set; } = null!;

    private protected VirtualRig Rig { get; private set; } = null!;

    protected long NowMs => _clock.UnixMs;

    protected string RigPath => _folder.PathOf("forced.toml");

    /// <summary>While set, the probes are off the rig and read this.</summary>
    protected Func<Channel, double>? Bench { get; set; }

    public async Task InitializeAsync()
    {
        Rig truth = Presets.Load("forced");
        string[] roms = DeviceParameters.For(truth).Sensors.ProbeRoms;
        RigText text = RigText.Parse(Presets.Text("forced") + "# Mounted in March.\n", RigPath)
            .With("collector.eta0", 0.66)
            .With(DeviceParameters.ProbesOf(truth)
                .ToDictionary(role => $"probes.{Glossary.Name(role)}.rom", object? (role) => roms[(int)role]));
        File.WriteAllText(RigPath, text.Text);

        _http.DefaultRequestHeaders.Authorization = new("Bearer", TestLogins.Token);
        await _mosquitto.StartAsync();
        await StartSupervisorAsync();

        var weather = new SyntheticWeather(truth.Parameters, 1, _ => SkyKind.Broken);
        Rig = new VirtualRig(text.ToRig(), weather, new ThermalPlant(truth, StartMs));
        _port = new TcpMqttPort("127.0.0.1", _mosquitto.Port, "rig");
        _uplink = new Uplink(Rig.Device, _port);
        await RunAsync(120);
        await UntilAsync(device => (bool)device["online"]!);
    }

    public async Task DisposeAsync() => await Host.DisposeAsync();

    public void Dispose()
    {
        _port.Dispose();
        _http.Dispose();
        _mosquitto.Dispose();
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task RestartSupervisorAsync()
    {
        await Host.DisposeAsync();
        await StartSupervisorAsync();
    }

    protected void CutLink() => _port.Close();

    protected Task PublishAsync(string topic, string message) =>
        Mosquitto.PublishAsync(_mosquitto.Port, $"solar/forced/{topic}", message);

    /// <summary>Lets time pass. If the device is to talk, its samples are all stored on return.</summary>
    protected async Task RunAsync(int seconds, bool talks = true)
    {
        long endMs = _clock.UnixMs + (1000L * seconds);
        while (_clock.UnixMs < endMs)
        {
            Step();
            if (talks && (Bench != null || Rig.Device.Backlog >= MostUnsent || _clock.UnixMs >= endMs))
            {
                await Eventually.TrueAsync(() => Talk() && Rig.Device.Backlog == 0);
            }
        }
    }

    /// <summary>Waits until the device's route says so.</summary>
    protected async Task<JsonNode> UntilAsync(Func<JsonNode, bool> condition, bool talks = true)
    {
        JsonNode device = null!;
        await Eventually.TrueAsync(async () => (!talks || Talk()) && condition(device = await GetAsync("device")));
        return device;
    }

    protected Task<JsonNode> SettingsAreAsync(string state, bool talks = true) =>
        UntilAsync(device => (string?)device["settings"] == state, talks);

    protected async Task<JsonNode> GetAsync(string route) => (await _http.GetFromJsonAsync<JsonNode>(UriOf(route)))!;

    protected Task<string> GetTextAsync(string route) => _http.GetStringAsync(UriOf(route));

    protected async Task<JsonNode> SendAsync(string method, string route, string body, int status = 200)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), UriOf(route));
        request.Content = new StringContent(body, Encoding.UTF8, "application/json");
        using HttpResponseMessage response = await _http.SendAsync(request);
        string answer = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, $"{body}: {response.StatusCode} {answer}");
        return JsonNode.Parse(answer)!;
    }

    private Uri UriOf(string route) => new(Host.HttpAddress, $"api/v1/rigs/forced/{route}");

    private async Task StartSupervisorAsync()
    {
        var options = new SupervisorOptions
        {
            Rigs = [RigFile.Load(RigPath) with { FilePath = RigPath }],
            DataFolder = _folder.PathOf("data"),
            Http = new IPEndPoint(IPAddress.Loopback, 0),
            Broker = BrokerAddress.Parse(_mosquitto.Url),
            Environment = TestLogins.Environment,
            Time = _clock,
            Log = TextWriter.Null,
        };
        Host = await SolarController.Service.Supervisor.StartAsync(options, CancellationToken.None);
        await Eventually.TrueAsync(() => Host.Get<LinkStatus>().IsConnected);
    }

    private bool Talk()
    {
        for (int poll = 0; poll < MostUnsent; poll++)
        {
            _uplink.Poll();
        }

        return _port.IsConnected;
    }

    private void Step()
    {
        _clock.UnixMs += VirtualRig.StepMs;
        if (Bench == null)
        {
            Rig.Step();
            return;
        }

        foreach (Channel place in Channels.FromRig.Where(place => Rig.ProbeOf(place) != null))
        {
            Rig.ProbeOf(place)!.TemperatureC = Bench(place);
        }

        Rig.Board.Advance(VirtualRig.StepMs);
        Rig.Device.Tick();
    }
}
