using SolarController.Firmware;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;

namespace SolarController.Simulation;

/// <summary>
/// The real firmware application on a simulated board in a simulated plant. It does no I/O;
/// <see cref="Link.RigRunner"/> puts it on a network.
/// </summary>
internal sealed class VirtualRig : ISimulatedRig
{
    /// <summary>The control step, which divides the device's sample interval.</summary>
    public const int StepMs = Device.TickIntervalMs;

    private readonly Rig _rig;
    private readonly IWeather _weather;
    private readonly BoardWiring _wiring;
    private int _reboots;

    public VirtualRig(
        Rig rig, IWeather weather, long startUnixMs, PlantOptions? options = null, InstrumentErrors? errors = null)
        : this(rig, weather, new ThermalPlant(rig, startUnixMs, options), errors)
    {
    }

    /// <summary>Fits a new board to a plant as it stands.</summary>
    public VirtualRig(Rig rig, IWeather weather, ThermalPlant plant, InstrumentErrors? errors = null)
    {
        long startUnixMs = plant.UnixMs;
        RigParameters parameters = DeviceParameters.For(rig);
        _rig = rig;
        _weather = weather;
        Plant = plant;
        Board = new SimulatedBoard(plant.Seed);
        _wiring = new BoardWiring(parameters, Plant, Board, errors ?? new InstrumentErrors(), plant.Seed);
        _wiring.Sense(weather.At(startUnixMs), 0);
        Board.Provision(new DeviceSettings(rig.Id, parameters) { ProvisionedMs = startUnixMs });
        Device = Board.StartFirmware();
    }

    public ThermalPlant Plant { get; }

    public InstrumentFaults InstrumentFaults => _wiring.Faults;

    public SimulatedBoard Board { get; }

    /// <summary>A new one after each reset.</summary>
    public Device Device { get; private set; }

    public long UnixMs => Plant.UnixMs;

    public bool IsLinkCut { get; set; }

    public void Retune(Action<ControlSettings>? change)
    {
        RigParameters parameters = DeviceParameters.For(_rig);
        change?.Invoke(parameters.Control);
        Board.Provision(new DeviceSettings(_rig.Id, parameters) { ProvisionedMs = UnixMs });
        Restart();
    }

    /// <summary>The probe in a role, to unplug or upset; null where there is none.</summary>
    public Ds18B20Chip? ProbeOf(Channel channel) => _wiring.ChipOf(channel);

    /// <summary>Runs the plant on the outputs as they stand, then gives the firmware its next control step.</summary>
    public void Step(int stepMs = StepMs)
    {
        if (Board.Reboots != _reboots)
        {
            Restart();
        }

        WeatherState weather = Plant.WeatherOver(_weather, stepMs);
        Plant.Step(weather, _wiring.PumpSpeed, _wiring.FanSpeed, stepMs / 1000.0);
        _wiring.Sense(weather, stepMs / 1000.0);
        Board.Advance(stepMs);
        Device.Tick();
    }

    /// <summary>Starts the firmware again from its flash, as after a power cut or a reset.</summary>
    public void Restart()
    {
        _reboots = Board.Reboots;
        Device = Board.StartFirmware();
    }
}
