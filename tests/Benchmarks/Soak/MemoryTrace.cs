namespace SolarController.Benchmarks.Soak;

/// <summary>The resident memory of the last supervisor process, for as long as it has lived.</summary>
/// <param name="HourlyMb">One reading for each simulated hour.</param>
/// <param name="PeakMb">The kernel's high-water mark.</param>
internal sealed record MemoryTrace(IReadOnlyList<double> HourlyMb, double PeakMb)
{
    /// <summary>Between the second and last quarters of 20 days, this is about 60 bytes a sample.</summary>
    private const double MostGrowthMb = 5;

    /// <summary>In a shorter life, the runtime is still compiling and sizing its heap.</summary>
    private const int LeastDaysToJudge = 10;

    public double Days => HourlyMb.Count / 24.0;

    /// <summary>The first quarter is left for warming up.</summary>
    public bool Grows => Days >= LeastDaysToJudge && MedianOfQuarterMb(4) - MedianOfQuarterMb(2) > MostGrowthMb;

    /// <param name="quarter">From 1 to 4.</param>
    public double MedianOfQuarterMb(int quarter)
    {
        int length = HourlyMb.Count / 4;
        return HourlyMb.Skip((quarter - 1) * length).Take(length).Order().ElementAt(length / 2);
    }
}
