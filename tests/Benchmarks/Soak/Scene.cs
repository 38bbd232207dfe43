using SolarController.Shared.Signals;

namespace SolarController.Benchmarks.Soak;

/// <summary>What is done to the rig for some hours, so that a protection must act against an order by hand.</summary>
internal sealed class Scene
{
    private const int DaysBetweenHardOnes = 5;
    private const double FrostAirC = -8;

    private static readonly Scene Ordinary = new();

    private static readonly Scene[] HardDay =
    [
        new() { FromH = 0, StartsWithReset = true, LostProbes = [Channel.CollectorOut], PumpOrderPct = 100 },
        new() { FromH = 1, LostProbes = [Channel.TankTop, Channel.TankMid, Channel.TankBottom], PumpOrderPct = 100 },
        new() { FromH = 2, AirC = FrostAirC, PumpOrderPct = 0 },
        new() { FromH = 4, StartsWithReset = true, IsDrainback = true, AirC = FrostAirC },
        new() { FromH = 5, IsDrainback = true, AirC = FrostAirC, PumpOrderPct = 100 },
        new() { FromH = 5.5, IsDrainback = true },
        new() { FromH = 7.5, StartsWithReset = true, CoolsCollector = true, TankHeatedToC = 97 },
        new() { FromH = 8.5, CoolsCollector = true, TankHeatedToC = 97, PumpOrderPct = 100, FanOrderPct = 0 },
        new() { FromH = 21, StartsWithReset = true },
    ];

    /// <summary>New settings need one, and a probe that is lost before it has no estimate.</summary>
    public bool StartsWithReset { get; private init; }

    public bool IsDrainback { get; private init; }

    public bool CoolsCollector { get; private init; }

    public Channel[] LostProbes { get; private init; } = [];

    /// <summary>Takes the place of the weather's own.</summary>
    public double? AirC { get; private init; }

    /// <summary>By a heater that has stuck on.</summary>
    public double? TankHeatedToC { get; private init; }

    public double? PumpOrderPct { get; private init; }

    public double? FanOrderPct { get; private init; }

    private double FromH { get; init; }

    public static bool IsHardDay(int day) => day % DaysBetweenHardOnes == 0;

    /// <param name="elapsed">Since the midnight at which the soak began.</param>
    public static Scene At(TimeSpan elapsed) => IsHardDay(elapsed.Days)
        ? HardDay.Last(scene => scene.FromH <= elapsed.TotalHours % 24)
        : Ordinary;
}
