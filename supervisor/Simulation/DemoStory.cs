using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation.Link;
using SolarController.Simulation.Weather;

namespace SolarController.Simulation;

/// <summary>
/// What has happened to a rig by the time a demonstration opens: healthy days, and perhaps a fault that began long
/// enough ago to be named. The firmware runs from the day before. Older days are simulated without the board.
/// </summary>
public sealed class DemoStory
{
    private const long HourMs = TimeSpan.MillisecondsPerHour;
    private const long DayMs = TimeSpan.MillisecondsPerDay;
    private const int OldStepMs = 20_000;
    private const int OldStepsPerRow = 3;

    /// <summary>Enough for the flow to be learnt, and for the slow detectors to know the healthy rig.</summary>
    private const int HealthyDays = 6;

    private readonly FaultCode? _fault;
    private readonly long _firmwareStartMs;
    private readonly IWeather _weather;
    private readonly ClosedLoop _past;

    /// <param name="weather">Null for made-up fine days. The story then keeps to this weather's dates.</param>
    /// <exception cref="InputException">This kind of loop cannot have the fault.</exception>
    public DemoStory(Rig rig, FaultCode? fault, DateTimeOffset now, WeatherYear? weather = null)
    {
        LoopType loop = rig.Parameters.Loop.Type;
        if (fault is FaultCode impossible && !FaultScenarios.CanHappen(impossible, loop))
        {
            throw new InputException(
                $"The loop of rig \"{rig.Id}\" cannot have {FaultCodes.Name(impossible)}. Try --rig forced.");
        }

        var morning = new SunnyMorning(rig, weather == null ? now : SameSeason(now, weather), weather != null);
        _fault = fault;
        _firmwareStartMs = morning.HistoryStartMs;
        _weather = weather?.Weather ?? morning.CreateWeather();
        Rig = fault == null ? rig : FaultScenarios.Prepare(fault.Value, rig);
        OpensMs = morning.UnixMs - EarlierMs(fault);
        BrokenMs = OpensMs - LeadMs(fault);

        bool mustLearn = rig.Parameters.Sensors.FlowPulsesPerL == 0 && loop != LoopType.OnceThrough;
        long faultyDays = Math.Max(0, (_firmwareStartMs - BrokenMs + DayMs - 1) / DayMs);
        StartMs = _firmwareStartMs - (mustLearn || fault != null ? (HealthyDays + faultyDays) * DayMs : 0);
        _past = new ClosedLoop(Rig, _weather, StartMs, fault == null ? null : FaultScenarios.OptionsFor(fault.Value));
    }

    /// <summary>The rig to supervise, which some faults need built differently.</summary>
    public Rig Rig { get; }

    public long StartMs { get; }

    /// <summary>When the fault begins, if there is one.</summary>
    public long BrokenMs { get; }

    /// <summary>A sunny morning, or for frost the night before it.</summary>
    public long OpensMs { get; }

    /// <summary>The days before the firmware starts, a row a minute. The readings are reused.</summary>
    public IEnumerable<(long UnixMs, Readings Readings)> OldRows()
    {
        for (long step = 1; _past.UnixMs < _firmwareStartMs; step++)
        {
            BreakIfDue(_past);
            _past.Step(OldStepMs);
            if (step % OldStepsPerRow == 0)
            {
                yield return (_past.UnixMs, _past.Readings);
            }
        }
    }

    /// <exception cref="InputException">The firmware would not run this rig.</exception>
    public void CheckFirmware() => _ = TakeOver();

    /// <summary>Puts the firmware on a network after <see cref="OldRows"/>, and runs it up to the opening.</summary>
    public RigRunner Open(TcpMqttPort port, SimulatedClock clock, CancellationToken stop)
    {
        VirtualRig rig = TakeOver();
        var runner = new RigRunner(rig, port, clock);
        Play(rig, unixMs => runner.RunUntil(unixMs, double.PositiveInfinity, stop));
        return runner;
    }

    /// <summary>The firmware in the plant as <see cref="OldRows"/> left it.</summary>
    internal VirtualRig TakeOver() => new(Rig, _weather, _past.Plant);

    /// <summary>Takes the firmware's rig up to the opening, and breaks it on the way.</summary>
    /// <param name="runUntil">Runs that rig up to a time, unless it is past it.</param>
    internal void Play(VirtualRig rig, Action<long> runUntil)
    {
        runUntil(BrokenMs);
        BreakIfDue(rig);
        runUntil(OpensMs);
    }

    /// <summary>Frost melts at dawn, and a collector whose pump never starts soon passes its probe's range.</summary>
    private static long EarlierMs(FaultCode? fault) => fault switch
    {
        FaultCode.Frost => 6 * HourMs,
        FaultCode.ProbesSwapped => 3 * HourMs / 2,
        _ => 0,
    };

    /// <summary>This time of year in the weather's own year, or its end if it does not hold that.</summary>
    private static DateTimeOffset SameSeason(DateTimeOffset now, WeatherYear weather)
    {
        var end = DateTimeOffset.FromUnixTimeMilliseconds(weather.EndMs);
        DateTimeOffset then = now.AddYears(end.Year - now.Year);
        then = then > end ? then.AddYears(-1) : then;
        return then.ToUnixTimeMilliseconds() >= weather.StartMs + DayMs ? then : end;
    }

    private static long LeadMs(FaultCode? fault) => fault switch
    {
        null => 0,
        FaultCode.LowYield or FaultCode.TankLosses or FaultCode.Pyranometer => (5 * DayMs) + (6 * HourMs),
        FaultCode.Offline => HourMs / 20,
        FaultCode.ProbeMissing => HourMs / 2,
        FaultCode.ShortCycling or FaultCode.ProbesSwapped => 3 * HourMs,
        FaultCode.Overheat or FaultCode.Frost => 9 * HourMs,
        _ => DayMs,
    };

    private void BreakIfDue(ISimulatedRig rig)
    {
        if (_fault is FaultCode fault && rig.UnixMs >= BrokenMs)
        {
            FaultScenarios.Start(fault, rig);
        }
    }
}
