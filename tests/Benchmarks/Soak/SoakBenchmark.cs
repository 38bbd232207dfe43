using System.Diagnostics;

namespace SolarController.Benchmarks.Soak;

/// <summary>A month of faults, and what became of each sample. It fails on any of the result's problems.</summary>
internal static class SoakBenchmark
{
    public static void OnEmbeddedBroker() => Run("the embedded broker", SoakPlan.Month(seed: 1, usesMosquitto: false));

    public static void OnMosquitto() => Run("Mosquitto", SoakPlan.Month(seed: 2, usesMosquitto: true));

    private static void Run(string broker, SoakPlan plan)
    {
        var clock = Stopwatch.StartNew();
        SoakResult result = SoakRun.RunAsync(plan).GetAwaiter().GetResult();

        Markdown.Table($"Soak on {broker}, seed {plan.Seed}, in {clock.Elapsed.TotalSeconds:F0} s", "What", "Figure");
        PrintRecord(result);
        PrintMemory(result.Memory);
        PrintFaults(result.Faults, plan);
        PrintProtections(result.Protections);

        if (result.Problems().ToList() is { Count: > 0 } problems)
        {
            throw new InvalidOperationException(string.Join('\n', problems));
        }
    }

    private static void PrintRecord(SoakResult result)
    {
        Balance balance = result.Ledger.Against(result.Rows);
        Markdown.Row("Samples taken", $"{balance.Taken:N0}");
        Markdown.Row("Stored singly", $"{balance.Stored:N0}");
        Markdown.Row("Merged into means", $"{balance.Merged:N0}");
        Markdown.Row("Dropped from a full flash", $"{balance.Dropped:N0}");
        Markdown.Row("Lost to a power cut", $"{balance.LostToPowerCuts:N0}");
        Markdown.Row("Unaccounted for", $"{balance.Unexplained:N0}");
        Markdown.Row("Stored, but in a record that the device dropped", $"{balance.DroppedButStored:N0}");
        Markdown.Row("The device's own `dropped`", $"{result.DroppedByDevice:N0}");
        Markdown.Row("Acknowledged and missing", $"{balance.AcknowledgedButMissing:N0}");
        Markdown.Row("Rows that differ in InfluxDB", $"{result.InfluxDifferences.Count:N0} of {result.Rows.Count:N0}");
        Markdown.Row(
            "Heat of the plant; in the store; in the API's days (kWh)",
            $"{balance.PlantKwh:F1}; {balance.StoredKwh:F1}; {result.ShownKwh:F1}");
    }

    private static void PrintMemory(MemoryTrace memory)
    {
        IEnumerable<string> quarters = Enumerable.Range(1, 4).Select(each => $"{memory.MedianOfQuarterMb(each):F1}");
        Markdown.Row("Life of the last supervisor process (days)", $"{memory.Days:F1}");
        Markdown.Row("Its median resident memory in each quarter of that (MB)", string.Join(", ", quarters));
        Markdown.Row("Its peak (MB)", $"{memory.PeakMb:F1}");
    }

    private static void PrintFaults(FaultTally faults, SoakPlan plan)
    {
        Markdown.Table($"The {faults.Total + plan.LongCuts.Length:N0} faults that struck", "Fault", "Times");
        Markdown.Row($"Link cut for {string.Join(", ", plan.LongCuts.Select(cut => cut.LengthH))} h", "1 each");
        foreach (Fault kind in Enum.GetValues<Fault>())
        {
            Markdown.Row(Describe(kind), $"{faults[kind]}");
        }
    }

    private static void PrintProtections(ProtectionWatch watch)
    {
        Markdown.Table("Protections", "Protection", "Ticks in which it was needed", "Lapses");
        foreach (Protection protection in Enum.GetValues<Protection>())
        {
            Markdown.Row(Describe(protection), $"{watch.Due(protection):N0}", $"{watch.Lapses(protection):N0}");
        }
    }

    private static string Describe(Fault kind) => kind switch
    {
        Fault.LostMessage => "Message lost",
        Fault.RepeatedMessage => "Message repeated",
        Fault.ReorderedMessage => "Messages reordered",
        Fault.LostAck => "Acknowledgement lost",
        Fault.RepeatedAck => "Acknowledgement repeated",
        Fault.LinkCut => "Link cut for up to 37 min",
        Fault.ClockStep => "The supervisor's clock, as the device hears it, set up to 2 min wrong",
        Fault.Reboot => "Reboot by command",
        Fault.PowerCut => "Power cut",
        Fault.Kill => "`kill -9`, with samples sent and not yet acknowledged",
        Fault.BrokerRestart => "Broker restart",
        Fault.FullDisk => "Full disk, by a limit on file size, until a commit has failed",
        Fault.InfluxDown => "InfluxDB stopped, until a request has failed",
        _ => $"InfluxDB answers {InfluxProxy.Refusals[kind]}",
    };

    private static string Describe(Protection protection) => protection switch
    {
        Protection.StartUp => "Start-up: no flow and no fan for 30 s",
        Protection.CollectorStop => "Collector stop: no flow above 110 °C",
        Protection.CollectorCooling => "Collector cooling: the collector stays under its stop",
        Protection.TankMaximum => "Tank maximum: no flow above 45 °C, but for cooling and frost",
        Protection.TankLimit => "Tank limit: no flow above 95 °C",
        Protection.HeatDump => "Heat dump: the fan runs",
        Protection.Frost => "Frost: the collector's outlet stays above 2 °C",
        Protection.FrostDrained => "Frost with drainback: no flow",
        Protection.CollectorProbeLost => "Collector probe lost since a reset: no flow",
        _ => "All tank probes lost: no flow and no fan",
    };
}
