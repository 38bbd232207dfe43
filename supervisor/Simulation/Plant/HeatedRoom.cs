using SolarController.Rigs;
using SolarController.Rigs.Physics;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Plant;

/// <summary>
/// A room of one heat capacity, and a <see cref="CrossFlow"/> coil.
/// The coil's conductance follows the air flow to the power 0.6.
/// Water runs from the top of the tank through the coil while the fan does.
/// </summary>
internal sealed class HeatedRoom
{
    private const double IdleCoilTimeConstantS = 600;

    private readonly FanCoil _coil;
    private readonly StratifiedTank _tank;
    private readonly EnergyLedger _ledger;
    private readonly double _lossWPerK;
    private readonly double _fullAirWPerK;
    private readonly double _waterWPerK;
    private double _roomWithoutCoilC;
    private double _speed;
    private double _transferWPerK;

    internal HeatedRoom(FanCoil coil, RigParameters rig, double startC, StratifiedTank tank, EnergyLedger ledger)
    {
        _coil = coil;
        _lossWPerK = rig.Fan.RoomLossWPerK;
        _tank = tank;
        _ledger = ledger;
        _fullAirWPerK = coil.AirFlowM3PerH / 3600 * new Air(20, rig.Site.AltitudeM).DensityKgPerM3
            * Air.HeatCapacityJPerKgK;
        _waterWPerK = new Water().MassFlowKgPerS(coil.WaterFlowLPerMin, StratifiedTank.ReferenceC) * tank.WaterJPerKgK;
        RoomC = CoilInC = CoilOutC = AirOutC = _roomWithoutCoilC = startC;
    }

    public double RoomC { get; private set; }

    public double CoilInC { get; private set; }

    public double CoilOutC { get; private set; }

    public double AirOutC { get; private set; }

    /// <summary>An ideal heater lets the room fall no lower than this. Null where there is none.</summary>
    internal double? BackupSetC { get; set; }

    internal double StoredJ => _coil.RoomCapacityJPerK * RoomC;

    internal double LongestStepS(double fanSpeed)
    {
        double roomS = 0.1 * _coil.RoomCapacityJPerK / (_lossWPerK + _coil.ConductanceWPerK);
        return fanSpeed > 0 ? Math.Min(roomS, _tank.LayerJPerK / _waterWPerK) : roomS;
    }

    internal void Step(double ambientC, double fanSpeed, double stepS)
    {
        double heatW = fanSpeed > 0 ? Blow(fanSpeed, stepS) : Idle(stepS);
        double lossW = _lossWPerK * (RoomC - ambientC);
        RoomC += (heatW - lossW) * stepS / _coil.RoomCapacityJPerK;

        _ledger.CoilJ += heatW * stepS;
        _ledger.RoomLossJ += lossW * stepS;
        _ledger.FanJ += _coil.FanW * fanSpeed * fanSpeed * fanSpeed * stepS;

        _roomWithoutCoilC -= _lossWPerK * (_roomWithoutCoilC - ambientC) * stepS / _coil.RoomCapacityJPerK;
        RunBackup();
    }

    /// <summary>Lifts the room to the heater's set point at once, and its twin without a coil too.</summary>
    internal void RunBackup()
    {
        if (BackupSetC is double setC)
        {
            _ledger.RoomBackupJ += _coil.RoomCapacityJPerK * Math.Max(0, setC - RoomC);
            _ledger.RoomLoadJ += _coil.RoomCapacityJPerK * Math.Max(0, setC - _roomWithoutCoilC);
            RoomC = Math.Max(RoomC, setC);
            _roomWithoutCoilC = Math.Max(_roomWithoutCoilC, setC);
        }
    }

    private double Blow(double speed, double stepS)
    {
        if (speed != _speed)
        {
            _speed = speed;
            _transferWPerK = TransferWPerK(speed);
        }

        CoilInC = _tank.LayersC[StratifiedTank.Top];
        double heatW = _transferWPerK * (CoilInC - RoomC);
        CoilOutC = CoilInC - (heatW / _waterWPerK);
        AirOutC = RoomC + (heatW / (speed * _fullAirWPerK));
        _tank.Exchange(StratifiedTank.Top, StratifiedTank.Top, _waterWPerK * stepS, CoilOutC);
        return heatW;
    }

    private double Idle(double stepS)
    {
        double share = stepS / (stepS + IdleCoilTimeConstantS);
        CoilInC = double.Lerp(CoilInC, RoomC, share);
        CoilOutC = double.Lerp(CoilOutC, RoomC, share);
        AirOutC = double.Lerp(AirOutC, RoomC, share);
        return 0;
    }

    private double TransferWPerK(double speed) =>
        CrossFlow.TransferWPerK(_coil.ConductanceWPerK * Math.Pow(speed, 0.6), speed * _fullAirWPerK, _waterWPerK);
}
