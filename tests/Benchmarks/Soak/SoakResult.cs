namespace SolarController.Benchmarks.Soak;

/// <param name="DroppedByDevice">The device's own count, as the supervisor stored it.</param>
/// <param name="ShownKwh">The sum of the daily heat that the HTTP API gives.</param>
internal sealed record SoakResult(
    FaultTally Faults,
    Ledger Ledger,
    IReadOnlyList<StoredRow> Rows,
    long DroppedByDevice,
    double ShownKwh,
    IReadOnlyList<string> InfluxDifferences,
    ProtectionWatch Protections,
    MemoryTrace Memory)
{
    private const double HeatTolerance = 0.03;

    /// <summary>Empty if nothing was lost.</summary>
    public IEnumerable<string> Problems()
    {
        Balance balance = Ledger.Against(Rows);
        long givenUp = balance.Dropped + balance.DroppedButStored;
        (bool IsBroken, string Problem)[] checks =
        [
            (Faults.Due.Any(), $"Not all of these faults struck: {string.Join(", ", Faults.Due)}"),
            (balance.Unexplained > 0, $"{balance.Unexplained} samples are gone for no reason"),
            (DroppedByDevice != givenUp, $"The device counts {DroppedByDevice} dropped, and the ledger {givenUp}"),
            (balance.AcknowledgedButMissing > 0, $"{balance.AcknowledgedButMissing} acknowledged samples are missing"),
            (balance.Miscounted != 0, $"{balance.Miscounted} samples are miscounted"),
            (InfluxDifferences.Count > 0,
                $"InfluxDB differs at {InfluxDifferences.Count} times: {string.Join("; ", InfluxDifferences.Take(5))}"),
            CheckHeat("Stored", balance.StoredKwh, balance.PlantKwh),
            CheckHeat("Shown", ShownKwh, balance.PlantKwh),
            (Memory.Grows, "The supervisor's memory grows"),
            .. Enum.GetValues<Protection>().SelectMany(CheckProtection),
        ];
        return checks.Where(check => check.IsBroken).Select(check => check.Problem);
    }

    private static (bool, string) CheckHeat(string which, double kwh, double plantKwh) => (
        Math.Abs(kwh - plantKwh) > HeatTolerance * plantKwh,
        $"{which} heat is {kwh:F2} kWh, and the plant's {plantKwh:F2} kWh");

    private (bool, string)[] CheckProtection(Protection protection) =>
    [
        (Protections.Due(protection) == 0, $"{protection} was never needed"),
        (Protections.Lapses(protection) > 0, $"{protection} lapsed in {Protections.Lapses(protection)} ticks"),
    ];
}
