using SolarController.Shared.Settings;

namespace SolarController.Analysis.Diagnosis.Circulation;

/// <summary>How hot a collector must be before no working flow can account for it.</summary>
internal sealed class StagnationLine(RigParameters rig)
{
    private const double FullSunWPerM2 = 1000;
    private const double WaterWPerKPerLPerMin = 4180.0 / 60;

    /// <summary>The true flow may be half the rig file's.</summary>
    private const double FlowDoubt = 2;

    private const double LeastRiseK = 15;
    private const double AboveTankK = 8;
    private const double BuoyantRiseK = 20;
    private const double BuoyantAboveTankK = 12;

    /// <summary>A collector that stands above its tank must get hotter before buoyancy starts.</summary>
    private const double BuoyantKPerM = 25;

    /// <summary>A collector stays warm for about this long after the light that warmed it.</summary>
    private const double MemoryS = 15 * 60;

    private double _lightWPerM2 = FullSunWPerM2;

    /// <summary>The outlet temperature; null with neither a tank nor an inlet probe.</summary>
    public double? Follow(Observation now)
    {
        Situation seen = now.Seen;
        double fadedWPerM2 = _lightWPerM2 * MemoryS / (MemoryS + now.DurationS);
        _lightWPerM2 = Math.Max(fadedWPerM2, seen.IrradianceWPerM2 ?? FullSunWPerM2);

        LoopParameters loop = rig.Loop;
        if (loop.Type == LoopType.Thermosiphon || (loop.Type == LoopType.Assisted && !(seen.PumpPct > 0)))
        {
            double headK = BuoyantAboveTankK + (BuoyantKPerM * Math.Max(0, -loop.TankAboveCollectorM));
            return seen.TankLowestC is { } lowestC && seen.TankHottestC is { } hottestC
                ? Math.Max(lowestC + (BuoyantRiseK / loop.ExchangerEffectiveness), hottestC + headK)
                : null;
        }

        double speed = seen.PumpPct is > 0 and { } pumpPct ? pumpPct / 100 : 1;
        double rateWPerK = WaterWPerKPerLPerMin * loop.FlowLPerMin * speed * loop.ExchangerEffectiveness;
        double riseK = FlowDoubt * rig.Collector.AreaM2 * rig.Collector.Eta0 * _lightWPerM2 / rateWPerK;
        return (seen.TankLowestC ?? seen.InletC) is { } feedC
            ? Math.Max(feedC + Math.Max(LeastRiseK, riseK), (seen.TankHottestC ?? feedC) + AboveTankK)
            : null;
    }
}
