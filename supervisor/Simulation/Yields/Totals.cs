using SolarController.Rigs.Physics;
using SolarController.Simulation.Plant;

namespace SolarController.Simulation.Yields;

/// <summary>What a rig did over a stretch of time. The names are those of `simulate --json`.</summary>
public sealed class Totals
{
    private readonly Tally _from;
    private readonly Tally _to;

    internal Totals(Tally from, Tally to) => (_from, _to) = (from, to);

    public double Days => (_to.UnixMs - _from.UnixMs) / 86_400_000.0;

    public double SunlightKwh => Kwh(ledger => ledger.SunlightJ);

    /// <summary>Gained between the collector's inlet and outlet.</summary>
    public double HeatKwh => Kwh(ledger => ledger.HeatJ);

    public double LoadKwh => Kwh(ledger => ledger.LoadJ + ledger.RoomLoadJ);

    public double BackupKwh => Kwh(ledger => ledger.BackupJ + ledger.RoomBackupJ);

    public double PumpKwh => Kwh(ledger => ledger.PumpJ);

    public double FanKwh => Kwh(ledger => ledger.FanJ);

    public double ElectricityKwh => PumpKwh + FanKwh;

    public double SavedKwh => LoadKwh - BackupKwh - ElectricityKwh;

    /// <summary>Null without a load.</summary>
    public double? SolarFraction => LoadKwh > 0 ? 1 - (BackupKwh / LoadKwh) : null;

    /// <summary>Null without sunlight.</summary>
    public double? Efficiency => SunlightKwh > 0 ? HeatKwh / SunlightKwh : null;

    public double AbsorbedKwh => Kwh(ledger => ledger.AbsorbedJ);

    public double CollectorLossKwh => Kwh(ledger => ledger.CollectorLossJ);

    public double PipeLossKwh => Kwh(ledger => ledger.PipeLossJ);

    public double TankLossKwh => Kwh(ledger => ledger.TankLossJ);

    /// <summary>Carried off by water, or lost by the room beyond what its heater gave.</summary>
    public double DeliveredKwh => Kwh(ledger => ledger.DrawnJ + ledger.RoomLossJ - ledger.RoomBackupJ);

    /// <summary>The growth of the heat held.</summary>
    public double StoredKwh => (_to.StoredJ - _from.StoredJ) / Energy.JPerKwh;

    public double BalanceErrorKwh =>
        AbsorbedKwh - CollectorLossKwh - PipeLossKwh - TankLossKwh - DeliveredKwh - StoredKwh;

    public double PumpHours => _to.Hours.Pump - _from.Hours.Pump;

    /// <summary>A protection keeps the pump off although the collector has heat to give.</summary>
    public double StagnationHours => _to.Hours.Stagnation - _from.Hours.Stagnation;

    /// <summary>The collector is above the loop's boiling point.</summary>
    public double BoilingHours => _to.Hours.Boiling - _from.Hours.Boiling;

    /// <summary>The collector is within the frost margin of the fluid's freezing point, or below it.</summary>
    public double FrostHours => _to.Hours.Frost - _from.Hours.Frost;

    /// <summary>The collector holds fluid below its freezing point.</summary>
    public double FrozenHours => _to.Hours.Frozen - _from.Hours.Frozen;

    private double Kwh(Func<EnergyLedger, double> joules) =>
        (joules(_to.Ledger) - joules(_from.Ledger)) / Energy.JPerKwh;
}

/// <summary>A run's running sums at one instant.</summary>
internal sealed record Tally(long UnixMs, EnergyLedger Ledger, double StoredJ, HourMeters Hours);
