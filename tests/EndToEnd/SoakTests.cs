using SolarController.Benchmarks.Soak;
using SolarController.Shared.Settings;

namespace SolarController.EndToEnd.Tests;

public sealed class SoakTests
{
    private static readonly Dictionary<Protection, Action<RigParameters>> Flaws = new()
    {
        [Protection.CollectorStop] = rig => rig.Control.CollectorStopC = 120,
        [Protection.CollectorCooling] = rig => rig.Control.HasCollectorCooling = false,
        [Protection.TankMaximum] = rig => rig.Control.TankMaxC = 48,
        [Protection.HeatDump] = rig => rig.Fan.DumpsHeat = false,
        [Protection.Frost] = rig => rig.Control.HasFrostProtection = false,
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task ShortSoak_LosesNothing_AndTamperingWouldShow(bool usesMosquitto)
    {
        var plan = SoakPlan.Short(seed: 1, usesMosquitto);

        // A point that SQLite lacks, which must be the one difference found.
        SoakResult run = await Task.Run(() => SoakRun.RunAsync(
            plan, servers => servers.Influx.WriteAsync(SoakServers.Bucket, "solar,rig=forced heat_w=1 1000")));

        Assert.Equal(["1000: only in InfluxDB"], run.InfluxDifferences);
        SoakResult result = run with { InfluxDifferences = [] };
        Assert.Empty(result.Problems());
        Assert.All(Enum.GetValues<Fault>(), kind => Assert.Equal(plan.TimesOf(kind), result.Faults[kind]));

        Balance balance = result.Ledger.Against(result.Rows);
        Assert.All([balance.Merged, balance.Dropped, balance.LostToPowerCuts], count => Assert.True(count > 0));

        IReadOnlyList<StoredRow> rows = result.Rows;
        AssertFound("1 acknowledged samples are missing", result with { Rows = [.. rows.Skip(1)] });
        AssertFound("1 samples are gone", result with { Rows = [.. rows.SkipLast(1)] });
        AssertFound("miscounted", result with { Rows = [.. rows, rows[0]] });
        AssertFound("The device counts", result with { DroppedByDevice = result.DroppedByDevice + 1 });
        AssertFound("The device counts", result with { DroppedByDevice = result.DroppedByDevice - 1 });
        AssertFound("Stored heat", result with { Rows = [.. rows.Select(row => row with { HeatJ = row.HeatJ / 2 })] });
        AssertFound("Shown heat", result with { ShownKwh = result.ShownKwh / 2 });
        AssertFound("memory grows", result with { Memory = TwentyDays(leakMbPerDay: 0.6) });
        AssertFound("never needed", result with { Protections = new SoakRig(seed: 1).Protections });
        AssertFound("Frost lapsed", result with { Protections = WatchADay(new SoakRig(1, Flaws[Protection.Frost])) });

        result.Faults.MakeDue(Fault.Kill);
        AssertFound("faults struck: Kill", result);
    }

    [Fact]
    public void AProtectionThatIsSetWrongly_IsSeenToLapse() =>
        Assert.All(Flaws, flaw => Assert.NotEqual(0, WatchADay(new SoakRig(seed: 1, flaw.Value)).Lapses(flaw.Key)));

    [Fact]
    public void TheOtherProtections_AreSeenToLapseWhenThePumpRunsByItself()
    {
        const int TicksBetweenGlitches = 60;
        var rig = new SoakRig(seed: 1);
        PinMap pins = rig.Device.Settings.Rig.Pins;

        ProtectionWatch watch = WatchADay(rig, afterTick: tick =>
        {
            if (tick % TicksBetweenGlitches == 0)
            {
                rig.Virtual.Board.Pins.Write(pins.Pump, isHigh: true);
                rig.Virtual.Board.Pins.Write(pins.PumpSpeed, isHigh: true);
            }
        });

        Assert.All(Enum.GetValues<Protection>().Except(Flaws.Keys), each => Assert.NotEqual(0, watch.Lapses(each)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheMonth_HasAThousandFaults_AndSparesTheSupervisorForTwentyDays(bool usesMosquitto)
    {
        List<PlannedFault> faults = SoakPlan.Month(seed: 1, usesMosquitto).DrawFaults();

        IEnumerable<Fault> late = faults
            .Where(fault => fault.Turn >= 10 * 24 * SoakPlan.TurnsPerHour)
            .Select(fault => fault.Kind);
        Fault[] absent = usesMosquitto ? [Fault.Kill] : [Fault.Kill, Fault.BrokerRestart];
        Assert.True(faults.Count >= 1000);
        Assert.Equal(absent, Enum.GetValues<Fault>().Except(late));
    }

    [Fact]
    public void MemoryThatWarmsUpAndThenSwings_IsNoGrowth() => Assert.False(TwentyDays(leakMbPerDay: 0).Grows);

    private static MemoryTrace TwentyDays(double leakMbPerDay)
    {
        double[] hourlyMb =
        [
            .. Enumerable.Range(0, 20 * 24)
                .Select(hour => Math.Min(100 + hour, 130) + (hour % 12) + (leakMbPerDay * hour / 24)),
        ];
        return new MemoryTrace(hourlyMb, hourlyMb.Max());
    }

    private static ProtectionWatch WatchADay(SoakRig rig, Action<int>? afterTick = null)
    {
        for (int tick = 0; tick < TimeSpan.MillisecondsPerDay / SoakPlan.TickMs; tick++)
        {
            rig.Tick();
            afterTick?.Invoke(tick);
        }

        return rig.Protections;
    }

    private static void AssertFound(string problem, SoakResult tampered) =>
        Assert.Contains(tampered.Problems(), each => each.Contains(problem));
}
