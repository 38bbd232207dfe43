using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Simulation.Weather;

namespace SolarController.Simulation.Plant;

/// <summary>
/// Tank, supply pipe, collector, return pipe and back. One rate ṁ c, at the collector's temperature, holds all the
/// way round during a step.
/// </summary>
internal sealed class CollectorLoop
{
    private const double LongestBuoyantStepS = 60;

    private readonly RigParameters _rig;
    private readonly PlantFaults _faults;
    private readonly EnergyLedger _ledger;
    private readonly StratifiedTank _tank;
    private readonly Fluid _fluid;
    private readonly Absorber _absorber;
    private readonly Pipe _supply;
    private readonly Pipe _return;
    private readonly Buoyancy _buoyancy;
    private readonly SunTrack _sun;
    private readonly int _inletLayer;
    private readonly bool _hasCheckValve;

    /// <summary>The most heat that a cubic metre of the fluid carries at any temperature.</summary>
    private readonly double _mostJPerM3K;

    private double _flowKgPerS;
    private bool _isPumped;

    public CollectorLoop(
        RigParameters rig, PlantOptions options, StratifiedTank tank, PlantFaults faults, EnergyLedger ledger)
    {
        _rig = rig;
        _faults = faults;
        _hasCheckValve = options.HasCheckValve;
        _ledger = ledger;
        _tank = tank;
        _fluid = rig.Fluid.CreateFluid();
        _absorber = new Absorber(rig.Collector, options.StartC, ledger);
        _buoyancy = new Buoyancy(rig, _fluid, options.FittingsLossCoefficient);
        _sun = new SunTrack(rig);
        _inletLayer = StratifiedTank.LayerAt(rig.Tank.InletHeight);
        _mostJPerM3K = _fluid.DensityKgPerM3(-35) * _fluid.HeatCapacityJPerKgK(140);

        double fluidJPerM3K =
            _fluid.DensityKgPerM3(StratifiedTank.ReferenceC) * _fluid.HeatCapacityJPerKgK(StratifiedTank.ReferenceC);
        double pipeJPerMK = fluidJPerM3K * Math.PI * Math.Pow(rig.Loop.PipeBoreMm / 2000, 2);
        _supply = PipeOf(rig.Loop.SupplyLengthM);
        _return = PipeOf(rig.Loop.ReturnLengthM);

        Pipe PipeOf(double lengthM) =>
            new(pipeJPerMK * lengthM, rig.Loop.PipeLossWPerMK * lengthM, options.StartC, ledger);
    }

    public double InletC => _flowKgPerS < 0 ? _absorber.BottomC : _supply.EndC;

    /// <summary>In the collector's top header, where it also feels a collector at rest.</summary>
    public double OutletC => _absorber.TopC;

    public double FlowLPerMin => _flowKgPerS / _fluid.DensityKgPerM3(InletC) * Fluid.LPerMinPerM3PerS;

    /// <summary>The volume that has passed the inlet, in either direction.</summary>
    public double PassedL { get; private set; }

    /// <summary>ṁ c over the last step.</summary>
    public double RateWPerK { get; private set; }

    public double StoredJ => _absorber.StoredJ + _supply.StoredJ + _return.StoredJ;

    private bool IsBuoyant => _rig.Loop.Type is LoopType.Thermosiphon or LoopType.Assisted
        || (_rig.Loop.Type == LoopType.Forced && _faults.IsCheckValveOpen);

    /// <summary>
    /// Short enough to move no more than a layer of the tank, and for what moves through the pipes to cool but little.
    /// A loop at rest sets no limit, since its pipes cool in closed form.
    /// </summary>
    public double LongestStepS(double pumpSpeed)
    {
        if (!IsBuoyant && DrivenLPerMin(pumpSpeed) == 0)
        {
            return double.PositiveInfinity;
        }

        double longestS = Math.Max(1, 0.1 * _supply.TimeConstantS);
        if (_rig.Loop.Type == LoopType.OnceThrough)
        {
            return longestS;
        }

        double pumpedWPerK = DrivenLPerMin(pumpSpeed) / Fluid.LPerMinPerM3PerS * _mostJPerM3K;
        longestS = Math.Min(longestS, _tank.LayerJPerK / pumpedWPerK);
        if (!IsBuoyant)
        {
            return longestS;
        }

        double buoyantWPerK = Math.Abs(_flowKgPerS) * _tank.WaterJPerKgK;
        double mostJPerK = 0.5 * Math.Min(_tank.LayerJPerK, _absorber.CapacityJPerK);
        return Math.Min(Math.Min(longestS, LongestBuoyantStepS), mostJPerK / buoyantWPerK);
    }

    public void Step(long midUnixMs, in WeatherState weather, double pumpSpeed, double mainsC, double stepS)
    {
        double density = _fluid.DensityKgPerM3(InletC);
        double heatCapacity = _fluid.HeatCapacityJPerKgK(_absorber.MiddleC);
        double drivenKgPerS = DrivenLPerMin(pumpSpeed) / Fluid.LPerMinPerM3PerS * density;
        double buoyantKgPerS = BuoyantKgPerS(heatCapacity, stepS);
        double freeKgPerS = drivenKgPerS > 0 ? Math.Max(drivenKgPerS, buoyantKgPerS) : buoyantKgPerS;
        _flowKgPerS = _faults.IsLoopBlocked ? 0 : freeKgPerS;
        _isPumped = drivenKgPerS > 0;
        RateWPerK = _flowKgPerS * heatCapacity;

        Circulate(OpticalWPerM2(midUnixMs, weather), weather, RateWPerK, mainsC, stepS);
        _supply.Cool(weather.AmbientC, stepS);
        _return.Cool(weather.AmbientC, stepS);
        PassedL += Math.Abs(_flowKgPerS) / density * 1000 * stepS;
    }

    private double DrivenLPerMin(double pumpSpeed) => _rig.Loop.Type switch
    {
        LoopType.OnceThrough => _rig.Loop.FlowLPerMin,
        LoopType.Thermosiphon => 0,
        _ => _faults.IsPumpSeized ? 0 : pumpSpeed * _rig.Loop.FlowLPerMin,
    };

    private double BuoyantKgPerS(double heatCapacityJPerKgK, double stepS)
    {
        if (!IsBuoyant)
        {
            return 0;
        }

        double mostKgPerS = _tank.LayerJPerK / (heatCapacityJPerKgK * stepS);
        double flowKgPerS = _buoyancy.NextFlowKgPerS(_flowKgPerS, _absorber, _supply, _return, _tank, stepS);
        bool isHeld = _hasCheckValve && !_faults.IsCheckValveOpen;
        return Math.Clamp(flowKgPerS, isHeld ? 0 : -mostKgPerS, mostKgPerS);
    }

    private double OpticalWPerM2(long unixMs, in WeatherState weather)
    {
        double beam = weather.BeamWPerM2 > 0 ? weather.BeamWPerM2 * _sun.At(unixMs).BeamModifier : 0;
        return _rig.Collector.Eta0 * (1 - _faults.Soiling) * (beam + (_rig.Collector.Kd * weather.DiffuseWPerM2));
    }

    private void Circulate(double opticalWPerM2, in WeatherState weather, double rateWPerK, double mainsC, double stepS)
    {
        if (rateWPerK == 0)
        {
            _absorber.Step(opticalWPerM2, weather, 0, _absorber.BottomC, stepS);
            return;
        }

        bool isForwards = rateWPerK > 0;
        bool isOpen = _rig.Loop.Type == LoopType.OnceThrough;
        int fromLayer = isForwards ? 0 : _inletLayer;
        double tankC = _tank.LayersC[fromLayer];
        double arrivingC = isForwards ? _return.EndC : _supply.StartC;
        double sentC = isOpen ? mainsC : double.Lerp(arrivingC, tankC, _rig.Loop.ExchangerEffectiveness);

        double signedJPerK = rateWPerK * stepS;
        double enteringC = (isForwards ? _supply : _return).Push(signedJPerK, sentC);
        double leavingC = _absorber.Step(opticalWPerM2, weather, rateWPerK, enteringC, stepS);
        double gainK = (isForwards ? _return : _supply).Push(signedJPerK, leavingC) - sentC;

        double movedJPerK = Math.Abs(signedJPerK);
        _ledger.HeatJ += movedJPerK * (leavingC - enteringC);
        if (isOpen)
        {
            _ledger.DrawnJ += movedJPerK * gainK;
        }
        else if (_isPumped)
        {
            _tank.Inject(_inletLayer, movedJPerK, tankC + gainK, _rig.Loop.PipeBoreMm / 1000);
        }
        else
        {
            _tank.Exchange(fromLayer, isForwards ? _inletLayer : 0, movedJPerK, tankC + gainK);
        }
    }
}
