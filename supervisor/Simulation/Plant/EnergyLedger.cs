namespace SolarController.Simulation.Plant;

/// <summary>
/// Joules since the plant started. Each flow is summed where it happens and none is found as a remainder, so the
/// balance can fail. Copy it with <c>with { }</c> to keep a day's or a month's totals.
/// </summary>
internal sealed record EnergyLedger
{
    /// <summary>All light on the collector's area.</summary>
    public double SunlightJ { get; internal set; }

    public double AbsorbedJ { get; internal set; }

    public double CollectorLossJ { get; internal set; }

    /// <summary>What the fluid gained between the collector's inlet and outlet, losses at night included.</summary>
    public double HeatJ { get; internal set; }

    public double PipeLossJ { get; internal set; }

    public double TankLossJ { get; internal set; }

    /// <summary>Carried off by hot water, above the mains temperature.</summary>
    public double DrawnJ { get; internal set; }

    /// <summary>What the draws need to reach the delivery temperature.</summary>
    public double LoadJ { get; internal set; }

    /// <summary>The part of the load that the tank was too cool to give.</summary>
    public double BackupJ { get; internal set; }

    /// <summary>From the fan coil to the room.</summary>
    public double CoilJ { get; internal set; }

    /// <summary>What a heater would give the same room if it had no coil.</summary>
    public double RoomLoadJ { get; internal set; }

    /// <summary>What the heater gives beside the coil.</summary>
    public double RoomBackupJ { get; internal set; }

    public double RoomLossJ { get; internal set; }

    /// <summary>Electricity, none of which reaches the fluid.</summary>
    public double PumpJ { get; internal set; }

    public double FanJ { get; internal set; }

    /// <summary>All that has left the plant.</summary>
    public double OutflowJ => CollectorLossJ + PipeLossJ + TankLossJ + DrawnJ + RoomLossJ;
}
