using SolarController.Service.Store;
using SolarController.Shared.Wire;

namespace SolarController.Service.Ingest;

/// <summary>Gives each sample a time, also where its sender had no clock.</summary>
internal static class SampleTiming
{
    /// <summary>An arrival this much later than its uptime says is the network's delay.</summary>
    private const long UsualDelayMs = 1000;

    /// <summary>A backlog catches up. Arrivals that stay equally late for this long are on time.</summary>
    private const long SteadyForMs = 60_000;

    /// <summary>A count of milliseconds in 32 bits, such as Arduino's, returns to zero after 49.7 days.</summary>
    private const long WrapMs = 1L << 32;

    /// <summary>How long before its time a wrap may seem to come, by drift and a wrong clock.</summary>
    private const long WrapToleranceMs = TimeSpan.MillisecondsPerDay;

    /// <summary>
    /// Learns when the boot began. A set clock tells exactly. Failing that, no sample is taken after it arrives,
    /// so the one that came quickest tells best.
    /// </summary>
    public static void Learn(BootRecord boot, Arrival arrival)
    {
        Sample sample = arrival.Sample;
        if (boot.IsClocked || !arrival.HasUptime || sample.TimeBasis == TimeBasis.Guess)
        {
            return;
        }

        if (sample.TimeBasis == TimeBasis.Clock)
        {
            boot.SetStart(sample.TimeValueMs - sample.UptimeMs, isClocked: true);
            return;
        }

        long startedMs = LatestPossibleMs(arrival) - UnwrappedUptimeMs(boot, arrival);
        if (boot.StartedMs is not long knownMs || startedMs < knownMs)
        {
            boot.SetStart(startedMs, isClocked: false);
        }
        else if (startedMs - knownMs <= UsualDelayMs)
        {
            boot.Rival = null;
        }
        else if (boot.Rival is not { } rival || Math.Abs(startedMs - rival.StartedMs) > UsualDelayMs)
        {
            boot.Rival = (startedMs, arrival.ArrivedMs);
        }
        else if (arrival.ArrivedMs - rival.SinceMs >= SteadyForMs)
        {
            // The sender's crystal is slow, or this machine's clock has been put forward.
            boot.SetStart(startedMs, isClocked: false);
        }
    }

    public static (long TimeMs, TimeSource Source) Resolve(BootRecord boot, Arrival arrival)
    {
        Sample sample = arrival.Sample;
        if (sample.TimeBasis == TimeBasis.Clock)
        {
            return (sample.TimeValueMs, TimeSource.Clock);
        }

        if (arrival.HasUptime && boot.StartedMs is long startedMs)
        {
            return (startedMs + UnwrappedUptimeMs(boot, arrival), TimeSource.Retimed);
        }

        return sample.TimeBasis == TimeBasis.Guess
            ? (sample.TimeValueMs, TimeSource.Guessed)
            : (LatestPossibleMs(arrival), TimeSource.Retimed);
    }

    private static long LatestPossibleMs(Arrival arrival) =>
        arrival.ArrivedMs - (arrival.Sample.TimeBasis == TimeBasis.Age ? arrival.Sample.TimeValueMs : 0);

    /// <summary>A sample with no date of its own that seems a whole wrap old is taken to be of the present.</summary>
    private static long UnwrappedUptimeMs(BootRecord boot, Arrival arrival)
    {
        long uptimeMs = arrival.Sample.UptimeMs;
        if (arrival.Sample.TimeBasis is TimeBasis.Clock or TimeBasis.Guess
            || uptimeMs >= WrapMs
            || boot.StartedMs is not long startedMs)
        {
            return uptimeMs;
        }

        long seemingAgeMs = LatestPossibleMs(arrival) - (startedMs + uptimeMs);
        return uptimeMs + (Math.Max(0, seemingAgeMs + WrapToleranceMs) / WrapMs * WrapMs);
    }
}
