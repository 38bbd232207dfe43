using SolarController.Firmware;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;

namespace SolarController.Benchmarks.Soak;

/// <summary>The soak's virtual rig, taken through its scenes under the eyes of the ledger and the watch.</summary>
internal sealed class SoakRig : IWeather
{
    /// <summary>The tank's maximum is low, so that it must be defended on most days.</summary>
    public static readonly string Toml = Presets.Text("forced")
        .Replace("tank_max_c = 75", $"tank_max_c = {ProtectionWatch.TankMaxC}")
        .Replace("[fan]", "[fan]\ndump_heat = true");

    /// <summary>Midnight at the rig. It must lie in the supervisor's past.</summary>
    private static readonly DateTimeOffset Start = new(2025, 6, 1, 0, 0, 0, TimeSpan.FromHours(-5));

    private readonly Rig _rig = RigFile.Parse(Toml, "soak");
    private readonly SyntheticWeather _weather;
    private readonly Action<RigParameters>? _flaw;
    private Scene? _scene;
    private long _uptimeMs;

    /// <param name="flaw">Spoils the device's settings, of which the watch knows nothing.</param>
    public SoakRig(int seed, Action<RigParameters>? flaw = null)
    {
        int firstDay = DateOnly.FromDateTime(Start.Date).DayNumber;
        _weather = new SyntheticWeather(
            _rig.Parameters, seed, date => Scene.IsHardDay(date.DayNumber - firstDay) ? SkyKind.Clear : null);
        _flaw = flaw;
        Virtual = new VirtualRig(_rig, this, Start.ToUnixTimeMilliseconds());
        Virtual.Board.Flash.Writing += Ledger.NoteFlashWrite;
        Protections = new ProtectionWatch(Virtual.Plant);
    }

    public VirtualRig Virtual { get; }

    public Ledger Ledger { get; } = new();

    public ProtectionWatch Protections { get; }

    public string Id => _rig.Id;

    /// <summary>A new one after each reset.</summary>
    public Device Device => Virtual.Device;

    public WeatherState At(long unixMs)
    {
        WeatherState usual = _weather.At(unixMs);
        return usual with { AmbientC = _scene?.AirC ?? usual.AmbientC };
    }

    public void Tick()
    {
        var scene = Scene.At(DateTimeOffset.FromUnixTimeMilliseconds(Virtual.UnixMs) - Start);
        if (scene != _scene)
        {
            Enter(scene);
        }

        Order(Device.Controller.Pump, scene.PumpOrderPct);
        Order(Device.Controller.Fan, scene.FanOrderPct);

        double heatBeforeJ = Virtual.Plant.Ledger.HeatJ;
        Virtual.Step(SoakPlan.TickMs);
        _uptimeMs += SoakPlan.TickMs;
        Ledger.NoteSample(Device.Boot, Virtual.Plant.Ledger.HeatJ - heatBeforeJ);
        Protections.Check(scene, At(Virtual.UnixMs).AmbientC, _uptimeMs);
    }

    public void CutPower()
    {
        Ledger.NotePowerCut(Device.Boot);
        Restart();
    }

    public void Restart()
    {
        Virtual.Restart();
        _uptimeMs = 0;
    }

    /// <summary>Straight to the controller, so that it also holds while the link is cut.</summary>
    private static void Order(Output output, double? speedPct)
    {
        if (speedPct != null)
        {
            output.Order(speedPct.Value, durationS: 2 * SoakPlan.TickMs / 1000);
        }
    }

    private void Enter(Scene scene)
    {
        _scene = scene;
        Virtual.Plant.Faults.HeatedToC = scene.TankHeatedToC;
        foreach (Channel probe in DeviceParameters.ProbesOf(_rig))
        {
            Virtual.ProbeOf(probe)!.IsConnected = !scene.LostProbes.Contains(probe);
        }

        if (scene.StartsWithReset)
        {
            RigParameters settings = DeviceParameters.For(_rig);
            settings.Control.IsDrainback = scene.IsDrainback;
            settings.Control.HasCollectorCooling = scene.CoolsCollector;
            _flaw?.Invoke(settings);
            Virtual.Board.Provision(new DeviceSettings(Id, settings) { ProvisionedMs = Virtual.UnixMs });
            CutPower();
        }
    }
}
