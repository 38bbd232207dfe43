using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation.Weather;

namespace SolarController.Simulation.Plant;

/// <summary>
/// The true state of a simulated rig. It shares no thermal equation with the controller's model, does no I/O and
/// allocates nothing while it steps. It knows no boiling or freezing.
/// </summary>
internal sealed class ThermalPlant
{
    internal const int LongestPartS = 450;

    /// <summary>With no light and no pump, all that happens is slow cooling.</summary>
    internal const int LongestDarkPartS = 900;

    private const double ShortestPartS = 0.01;
    private const double MainsTimeConstantS = 20 * 86_400;
    private const double ColdestMainsC = 4;
    private const double ColdSpellTimeConstantS = 3600;
    private const double HeaterWPerL = 15;

    private readonly Rig _rig;
    private readonly StratifiedTank _tank;
    private readonly CollectorLoop _loop;
    private readonly HotWaterTap _tap;
    private readonly IDraws? _draws;
    private readonly Func<long, double>? _mainsC;
    private readonly long _startUnixMs;
    private readonly double _storedAtStartJ;
    private double _elapsedS;
    private double _groundC;
    private double _chillK;
    private double _heaterJ;

    public ThermalPlant(Rig rig, long startUnixMs, PlantOptions? options = null)
    {
        options ??= new PlantOptions();
        _rig = rig;
        Seed = options.Seed;
        _startUnixMs = startUnixMs;
        _groundC = options.StartC;
        _mainsC = options.MainsC;
        _tank = new StratifiedTank(rig.Parameters.Tank, options.StartC, Ledger);
        _loop = new CollectorLoop(rig.Parameters, options, _tank, Faults, Ledger);
        _tap = new HotWaterTap(_tank, rig.Load.DeliveryC, Ledger);
        if (rig.Parameters.Loop.Type != LoopType.OnceThrough)
        {
            _draws = options.Draws
                ?? new SeededDraws(rig.Load, rig.Zone, startUnixMs, options.Seed, options.DrawVariation);
        }

        if (rig.FanCoil is { } coil)
        {
            Room = new HeatedRoom(coil, rig.Parameters, options.StartC, _tank, Ledger);
        }

        _storedAtStartJ = StoredJ;
        if (!(LongestStepS(pumpSpeed: 1, fanSpeed: 1) >= ShortestPartS))
        {
            throw new InputException(
                $"Rig \"{rig.Id}\" cannot be simulated: its tank or room would change within milliseconds. " +
                "Check tank.volume_l and the room's heat capacity against the flows and losses.");
        }
    }

    public RigParameters Parameters => _rig.Parameters;

    public int Seed { get; }

    public EnergyLedger Ledger { get; } = new();

    public PlantFaults Faults { get; } = new();

    /// <summary>Null where the rig has no fan coil.</summary>
    public HeatedRoom? Room { get; }

    public long UnixMs => _startUnixMs + (long)Math.Round(_elapsedS * 1000);

    public double CollectorInC => _loop.InletC;

    public double CollectorOutC => _loop.OutletC;

    /// <summary>At the collector's inlet; negative where the loop runs backwards.</summary>
    public double FlowLPerMin => _loop.FlowLPerMin;

    /// <summary>The volume that has passed the collector's inlet, in either direction.</summary>
    public double PassedL => _loop.PassedL;

    /// <summary>What the fluid gained between the collector's inlet and outlet, as a mean over the last step.</summary>
    public double HeatW { get; private set; }

    public double TankMeanC => _tank.MeanC;

    public double MainsC => _rig.Load.MainsC ?? _mainsC?.Invoke(UnixMs) ?? Math.Max(ColdestMainsC, _groundC);

    /// <summary>All heat that came, less all that left, less the growth of the heat held, since the start.</summary>
    public double BalanceErrorJ =>
        Ledger.AbsorbedJ + _heaterJ + Ledger.RoomBackupJ - Ledger.OutflowJ - (StoredJ - _storedAtStartJ);

    internal double StoredJ => _loop.StoredJ + _tank.StoredJ + (Room?.StoredJ ?? 0);

    /// <summary>The tank's temperature at a share of its height.</summary>
    public double TankC(double height) => _tank.At(height);

    /// <summary>
    /// The temperature at a probe's place. One for a part that the plant lacks hangs in the open air.
    /// </summary>
    public double TemperatureC(Channel place, double ambientC) => place switch
    {
        Channel.CollectorIn => CollectorInC,
        Channel.CollectorOut => CollectorOutC,
        Channel.TankTop => TankC(_rig.Parameters.Tank.TopProbeHeight),
        Channel.TankMid => TankC(_rig.Parameters.Tank.MidProbeHeight),
        Channel.TankBottom => TankC(_rig.Parameters.Tank.BottomProbeHeight),
        Channel.CoilIn => Room?.CoilInC ?? ambientC,
        Channel.CoilOut => Room?.CoilOutC ?? ambientC,
        Channel.AirOut => Room?.AirOutC ?? ambientC,
        Channel.Room => Room?.RoomC ?? ambientC,
        _ => ambientC,
    };

    /// <summary>The weather over the next step, with any cold spell in it.</summary>
    internal WeatherState WeatherOver(IWeather weather, int stepMs)
    {
        WeatherState usual = weather.Over(UnixMs, stepMs);
        double chillK = Faults.ColdSpellC is double coldC ? Math.Max(0, (0.8 * usual.AmbientC) - coldC) : 0;
        _chillK = double.Lerp(_chillK, chillK, Math.Min(1, stepMs / 1000.0 / ColdSpellTimeConstantS));
        return usual with { AmbientC = usual.AmbientC - _chillK };
    }

    /// <summary>Advances under steady weather and speeds from 0 to 1. A long step is split as need be.</summary>
    public void Step(in WeatherState weather, double pumpSpeed, double fanSpeed, double stepS)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepS);
        pumpSpeed = _rig.Parameters.Loop.HasPump ? Math.Clamp(pumpSpeed, 0, 1) : 0;
        fanSpeed = Math.Clamp(fanSpeed, 0, 1);

        double ceilingS = pumpSpeed == 0 && weather.IrradianceWPerM2 == 0 ? LongestDarkPartS : LongestPartS;
        double heatBeforeJ = Ledger.HeatJ;
        double remainingS = stepS;
        while (remainingS > 0)
        {
            double longestS = Math.Min(ceilingS, LongestStepS(pumpSpeed, fanSpeed));
            double partS = remainingS <= longestS ? remainingS : remainingS / Math.Ceiling(remainingS / longestS);
            Advance(weather, pumpSpeed, fanSpeed, partS);
            remainingS -= partS;
        }

        HeatW = (Ledger.HeatJ - heatBeforeJ) / stepS;
        Ledger.PumpJ += _rig.Parameters.Loop.PumpW * PumpPowerShare(pumpSpeed) * stepS;
    }

    /// <summary>The cube law, above a fifth that a small circulator draws at any speed.</summary>
    private static double PumpPowerShare(double speed) => speed > 0 ? 0.2 + (0.8 * speed * speed * speed) : 0;

    private double LongestStepS(double pumpSpeed, double fanSpeed)
    {
        double longestS = Math.Min(_loop.LongestStepS(pumpSpeed), _tank.LongestStepS(Faults.TankLossFactor));
        return Room == null ? longestS : Math.Min(longestS, Room.LongestStepS(fanSpeed));
    }

    private void Advance(in WeatherState weather, double pumpSpeed, double fanSpeed, double stepS)
    {
        TankParameters tank = _rig.Parameters.Tank;
        double startUnixS = _startUnixMs / 1000.0;
        double fromUnixS = startUnixS + _elapsedS;
        double mainsC = MainsC;
        _elapsedS += stepS;

        double drawnBeforeJ = Ledger.DrawnJ;
        _loop.Step((long)((fromUnixS + (stepS / 2)) * 1000), weather, pumpSpeed, mainsC, stepS);
        if (_draws == null)
        {
            _tap.Finish(_loop.RateWPerK * stepS, mainsC, Ledger.DrawnJ - drawnBeforeJ);
        }
        else if (!Faults.AreDrawsStopped)
        {
            _tap.Draw(_draws.KgBetween(fromUnixS, startUnixS + _elapsedS), mainsC);
        }

        RunHeater(stepS);
        Room?.Step(weather.AmbientC, fanSpeed, stepS);
        _tank.Stand(tank.IsIndoors ? tank.SurroundingsC : weather.AmbientC, Faults.TankLossFactor, stepS);
        _groundC += (weather.AmbientC - _groundC) * stepS / MainsTimeConstantS;
    }

    private void RunHeater(double stepS)
    {
        if (_tank.LayersC[StratifiedTank.Top] < Faults.HeatedToC)
        {
            double heatJ = HeaterWPerL * _rig.Parameters.Tank.VolumeL * stepS;
            _tank.Exchange(0, 0, _tank.LayerJPerK, _tank.LayersC[0] + (heatJ / _tank.LayerJPerK));
            _heaterJ += heatJ;
        }
    }
}
