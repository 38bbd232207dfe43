using NodaTime;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Wiring;

namespace SolarController.Simulation.Yields;

/// <summary>Runs a rig through its weather with the real controller, perfect instruments and backup heat.</summary>
public sealed class Simulator
{
    /// <summary>The plant starts cold, this long before the period if the weather reaches back.</summary>
    private const long LeadInMs = 7 * TimeSpan.MillisecondsPerDay;

    private const long LongestChartedMs = 8 * TimeSpan.MillisecondsPerDay;

    /// <summary>While it is dark and nothing runs or is about to, steps are joined up to this length.</summary>
    private const int RestingStepMs = 900_000;

    private const double FrostLeadK = 5;

    private readonly WeatherYear _weather;
    private readonly RigParameters _rig;
    private readonly ClosedLoop _loop;
    private readonly HourMeters _hours;
    private readonly int _stepMs;

    private Simulator(WeatherYear weather, long startMs, int stepS)
    {
        Rig rig = weather.Rig;
        _weather = weather;
        _rig = rig.Parameters;
        _stepMs = stepS * 1000;
        _hours = new HourMeters(_rig);

        var mains = new MainsWater(weather);
        var options = new PlantOptions
        {
            StartC = mains.AtC(startMs),
            MainsC = mains.AtC,
            DrawVariation = 0,
            Draws = rig.Load.HourlyDrawKgFile is string path ? HourlyDraws.Load(path, rig.Zone, startMs) : null,
        };
        _loop = new ClosedLoop(rig, weather.Weather, startMs, options, InstrumentErrors.None, CoilFirst(_rig));
        SetRoomHeater();
        _loop.Plant.Room?.RunBackup();
    }

    public static SimulationResult Run(WeatherYear weather, SimulationOptions options)
    {
        RefuseIncomplete(weather.Rig);
        long fromMs = options.FromMs ?? weather.StartMs;
        long toMs = options.ToMs ?? weather.EndMs;
        var simulator = new Simulator(weather, Math.Max(weather.StartMs, fromMs - LeadInMs), options.StepS);
        simulator.RunTo(fromMs, recorder: null);

        List<SimulatedSample> samples = [];
        Action<SimulatedSample>? onSample = options.OnSample + (toMs - fromMs <= LongestChartedMs ? samples.Add : null);
        SampleRecorder? recorder = onSample == null ? null : new(simulator._loop, weather, simulator._stepMs, onSample);

        List<MonthTotals> months = [];
        Tally first = simulator.TakeTally();
        Tally last = first;
        foreach ((YearMonth month, long endMs) in MonthsOf(fromMs, toMs, weather.Rig.Zone))
        {
            simulator.RunTo(endMs, recorder);
            Tally tally = simulator.TakeTally();
            months.Add(new MonthTotals(month, new Totals(last, tally)));
            last = tally;
            options.Progress?.Report((endMs - fromMs) / (double)(toMs - fromMs));
        }

        return new SimulationResult(weather, options, new Totals(first, last), months, samples);
    }

    private static void RefuseIncomplete(Rig rig)
    {
        if (!rig.HasTank && rig.Parameters.Loop.Type != LoopType.OnceThrough)
        {
            throw new InputException(
                $"Rig \"{rig.Id}\" has no tank to heat. Add [tank] with its volume_l, or make the loop once-through.");
        }

        if (rig.Load.Type == LoadType.Room && rig.FanCoil == null)
        {
            throw new InputException($"Rig \"{rig.Id}\" has a room as its load and nothing to heat it. Add [coil].");
        }
    }

    /// <summary>
    /// The heater holds the set point, so the fan's thermostat is raised until it calls for heat just above that:
    /// the sun is the first stage and the heater the second.
    /// </summary>
    private static RigParameters CoilFirst(RigParameters rig)
    {
        const double MarginK = 0.1;

        RigParameters told = rig.Copy();
        double raiseK = (rig.Fan.HysteresisK / 2) + MarginK;
        told.Fan.RoomSetC += raiseK;
        told.Fan.RoomSetbackC += raiseK;
        return told;
    }

    /// <summary>The few hours by which the weather's zone overhangs the site's join the month next to them.</summary>
    private static IEnumerable<(YearMonth Month, long EndMs)> MonthsOf(long fromMs, long toMs, DateTimeZone zone)
    {
        long overhangMs = toMs - fromMs > LongestChartedMs ? 15 * TimeSpan.MillisecondsPerHour : 0;
        YearMonth month = SiteTime.DateOf(fromMs + overhangMs, zone).ToYearMonth();
        for (long endMs = fromMs; endMs < toMs; month = month.PlusMonths(1))
        {
            endMs = SiteTime.StartOfDayMs(month.PlusMonths(1).OnDayOfMonth(1), zone);
            endMs = endMs + overhangMs >= toMs ? toMs : endMs;
            yield return (month, endMs);
        }
    }

    private Tally TakeTally() => new(_loop.UnixMs, _loop.Plant.Ledger with { }, _loop.Plant.StoredJ, _hours with { });

    private void RunTo(long endMs, SampleRecorder? recorder)
    {
        int restingMs = Math.Max(1, RestingStepMs / _stepMs) * _stepMs;
        for (long nowMs = _loop.UnixMs; nowMs < endMs;)
        {
            bool mayRest = restingMs > _stepMs && nowMs + restingMs <= endMs && IsRestingUntil(nowMs + restingMs);
            int stepMs = mayRest ? restingMs : (int)Math.Min(_stepMs, endMs - nowMs);
            _hours.Add(_loop, stepMs);
            SetRoomHeater();
            recorder?.BeforeStep();
            _loop.Step(stepMs);
            recorder?.AfterStep(stepMs);
            nowMs += stepMs;
        }
    }

    private bool IsRestingUntil(long unixMs)
    {
        bool watchesFrost = _rig.Loop.HasPump && _rig.Control.HasFrostProtection;
        return _loop.Controller.Moment is { IsKnown: true, IsSunUp: false }
            && !_loop.Controller.Pump.IsOn
            && _loop.Plant.Room == null
            && _rig.Control.Recooling == Recooling.Off
            && !(watchesFrost && _loop.Plant.CollectorOutC < _hours.FrostC + FrostLeadK)
            && _weather.Weather.At(Math.Min(unixMs, _weather.EndMs - 1)).IrradianceWPerM2 <= 0;
    }

    private void SetRoomHeater()
    {
        if (_loop.Plant.Room is { } room)
        {
            FanSettings fan = _rig.Fan;
            bool isComfortTime = _loop.Controller.Moment.MayBeWithin(fan.ComfortFromH, fan.ComfortToH);
            room.BackupSetC = isComfortTime ? fan.RoomSetC : fan.RoomSetbackC;
        }
    }
}
