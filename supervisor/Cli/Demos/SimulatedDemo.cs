using SolarController.Rigs;
using SolarController.Service.Diagnosis;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation;
using SolarController.Simulation.Link;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;

namespace SolarController.Cli.Demos;

/// <summary>A virtual rig that hurries through its history to a sunny morning, and runs on from there.</summary>
internal sealed class SimulatedDemo : IDemo
{
    public const double DefaultSpeed = 10;

    private readonly DemoStory _story;
    private readonly FaultCode? _fault;
    private readonly double _speed;
    private readonly WeatherYear? _weather;

    public SimulatedDemo(Rig rig, FaultCode? fault, double speed, WeatherYear? weather)
    {
        _story = new DemoStory(weather?.Rig ?? rig, fault, DateTimeOffset.UtcNow, weather);
        _weather = weather;
        _fault = fault;
        _speed = speed;
        Clock = new SimulatedClock(_story.StartMs);

        // Here, so that a rig that the firmware refuses is refused before anything starts.
        _story.CheckFirmware();
    }

    public Rig Rig => _story.Rig;

    public RigParameters Parameters => DeviceParameters.For(Rig);

    public SimulatedClock Clock { get; }

    public void Send(TcpMqttPort port, CancellationToken stop)
    {
        Introduce();
        new ReplaySender(Rig.Id, port, Clock).Send(_story.OldRows(), double.PositiveInfinity, stop);
        port.Close();

        RigRunner runner = _story.Open(port, Clock, stop);
        string scene = _fault == FaultCode.Frost ? "a freezing night" : "a sunny morning";
        scene = _weather == null ? scene : AtSite(_story.OpensMs);
        Console.WriteLine($"It is {scene} at the virtual rig, running at {_speed}x. Ctrl-C ends the demo.");
        runner.RunUntil(long.MaxValue, _speed, stop);
    }

    public void Tell(FaultChange change)
    {
        if (!change.IsRaised || change.Fault.Code != _fault)
        {
            return;
        }

        var delay = TimeSpan.FromMilliseconds(change.Fault.RaisedMs - _story.BrokenMs);
        string later = delay.TotalHours < 2 ? $"{delay.TotalMinutes:F0} min" : $"{delay.TotalHours:F0} h";
        Console.WriteLine(
            $"Named:     {AtSite(change.Fault.RaisedMs)}, {later} later: {FaultCodes.Name(change.Fault.Code)}. "
            + change.Fault.Finding.Evidence.English);
    }

    private void Introduce()
    {
        if (_weather != null)
        {
            Console.WriteLine($"Weather:   {_weather.Source}");
            foreach (Phrase warning in _weather.Warnings)
            {
                Console.WriteLine(warning);
            }
        }

        if (!Rig.HasSite)
        {
            Console.WriteLine("The rig file has no [site], so the rig stands on the equator.");
        }

        if (Rig.Parameters.Sensors.FlowPulsesPerL == 0)
        {
            Console.WriteLine("The rig file has no [flow_meter], so the virtual rig measures no flow.");
        }

        if (_fault is FaultCode fault)
        {
            string cause = FaultScenarios.Describe(fault, Rig.Parameters.Loop.Type);
            Console.WriteLine($"Broken:    {AtSite(_story.BrokenMs)}: {cause}.");
        }
    }

    private string AtSite(long unixMs) => SiteTime.Text(unixMs, Rig.Zone);
}
