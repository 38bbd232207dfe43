using SolarController.Service.Store;

namespace SolarController.Service.Http;

/// <summary>Whether a sample fails to describe the present: it is overdue, dated in the future, or absent.</summary>
internal static class Staleness
{
    private const long NeverStaleMs = 120_000;
    private const double MostMissedIntervals = 2.5;

    public static bool IsStale(StoredSample? sample, long nowMs)
    {
        if (sample == null)
        {
            return true;
        }

        long ageMs = nowMs - sample.TimeMs;
        return ageMs < -NeverStaleMs || ageMs > Math.Max(NeverStaleMs, MostMissedIntervals * sample.DurationMs);
    }
}
