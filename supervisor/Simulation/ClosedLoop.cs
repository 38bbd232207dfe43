using NodaTime;
using NodaTime.TimeZones;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;

namespace SolarController.Simulation;

/// <summary>
/// The real controller in a simulated plant, without the board in between: quick enough for years, at any step.
/// <see cref="VirtualRig"/> is the same with the whole firmware.
/// </summary>
internal sealed class ClosedLoop : ISimulatedRig
{
    private readonly IWeather _weather;
    private readonly Instruments _instruments;
    private readonly ControlCore _core;
    private readonly RigParameters _firstParameters;
    private readonly RigParameters _parameters;
    private readonly DateTimeZone _zone;
    private ZoneInterval _zoneInterval;

    /// <param name="believed">What the controller is told of the rig, where that is not the truth.</param>
    public ClosedLoop(
        Rig rig,
        IWeather weather,
        long startUnixMs,
        PlantOptions? options = null,
        InstrumentErrors? errors = null,
        RigParameters? believed = null)
    {
        options ??= new PlantOptions();
        _weather = weather;
        _firstParameters = believed ?? rig.Parameters;
        _parameters = _firstParameters.Copy();
        _zone = rig.Zone;
        _zoneInterval = _zone.GetZoneInterval(Instant.FromUnixTimeMilliseconds(startUnixMs));
        _core = new ControlCore(_parameters, metersHeat: false);
        Plant = new ThermalPlant(rig, startUnixMs, options);
        _instruments = new Instruments(DeviceParameters.ProbesOf(rig), Plant, errors ?? new(), options.Seed);
        _instruments.Sense(weather.At(startUnixMs), 0);
    }

    public ThermalPlant Plant { get; }

    public Controller Controller => _core.Controller;

    public InstrumentFaults InstrumentFaults => _instruments.Faults;

    /// <summary>What the device would report after the last step. It has a flow where the rig has a meter.</summary>
    public Readings Readings { get; } = new();

    public long UnixMs => Plant.UnixMs;

    public bool IsLinkCut { get; set; }

    public void Retune(Action<ControlSettings>? change)
    {
        _parameters.CopyFrom(_firstParameters);
        change?.Invoke(_parameters.Control);
        Controller.Reconfigure();
    }

    /// <summary>Runs the plant on the outputs as they stand, then lets the controller decide again.</summary>
    public void Step(int stepMs)
    {
        bool isIdleNight = !Controller.Pump.IsOn && Controller.Moment is { IsKnown: true, IsSunUp: false };
        int steadyWeatherMs = 1000 * (isIdleNight ? ThermalPlant.LongestDarkPartS : ThermalPlant.LongestPartS);
        for (int remainingMs = stepMs; remainingMs > 0; remainingMs -= steadyWeatherMs)
        {
            int partMs = Math.Min(remainingMs, steadyWeatherMs);
            WeatherState weather = Plant.WeatherOver(_weather, partMs);
            Plant.Step(weather, Controller.Pump.SpeedPct / 100, Controller.Fan.SpeedPct / 100, partMs / 1000.0);
            _instruments.Sense(weather, partMs / 1000.0);
        }

        Read();

        _core.SetTime(UnixMs, UtcOffsetMin());
        _core.Step(Readings, stepMs);
    }

    private void Read()
    {
        const double ProbeStepsPerK = 16;

        Readings.Clear();
        Readings.Set(Channel.Irradiance, _instruments.IrradianceWPerM2);
        foreach (Channel probe in _instruments.Probes)
        {
            if (probe != InstrumentFaults.Unplugged)
            {
                Readings.Set(probe, Math.Round(_instruments.SensedC(probe) * ProbeStepsPerK) / ProbeStepsPerK);
            }
        }

        // A pulse meter cannot tell which way the water goes.
        SetIf(_parameters.Sensors.FlowPulsesPerL > 0, Channel.Flow, Math.Abs(Plant.FlowLPerMin));
        SetIf(_parameters.Loop.HasPump, Channel.Pump, Controller.Pump.SpeedPct);
        SetIf(_parameters.Fan.IsFitted, Channel.Fan, Controller.Fan.SpeedPct);
    }

    private void SetIf(bool isFitted, Channel channel, double value)
    {
        if (isFitted)
        {
            Readings.Set(channel, value);
        }
    }

    private int UtcOffsetMin()
    {
        var now = Instant.FromUnixTimeMilliseconds(UnixMs);
        if (!_zoneInterval.Contains(now))
        {
            _zoneInterval = _zone.GetZoneInterval(now);
        }

        return _zoneInterval.WallOffset.Seconds / 60;
    }
}
