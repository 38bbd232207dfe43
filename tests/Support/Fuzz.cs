using Xunit.Sdk;

namespace SolarController.TestSupport;

/// <summary>Runs seeded trials, and names the first that throws, hangs or takes too much memory.</summary>
public static class Fuzz
{
    /// <param name="mostMb">What one trial may allocate on its thread, garbage included.</param>
    /// <param name="patience">A trial hangs once it has outlasted a whole wait of this length.</param>
    public static async Task RunAsync(int seed, int trials, int mostMb, Action<Random> trial, TimeSpan? patience = null)
    {
        int number = 0;
        Task work = Task.Factory.StartNew(
            () =>
            {
                for (var random = new Random(seed); number < trials; Interlocked.Increment(ref number))
                {
                    Try(() => trial(random), mostMb, $"Trial {number} of seed {seed}");
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

        int seen = -1;
        while (await Task.WhenAny(work, Task.Delay(patience ?? Eventually.Deadline)) != work)
        {
            int now = Volatile.Read(ref number);
            seen = now != seen ? now : throw new XunitException($"Trial {now} of seed {seed} hangs.");
        }

        await work;
    }

    private static void Try(Action trial, int mostMb, string name)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            trial();
        }
        catch (Exception error)
        {
            throw new XunitException($"{name} fails.", error);
        }

        long takenMb = (GC.GetAllocatedBytesForCurrentThread() - before) >> 20;
        if (takenMb > mostMb)
        {
            throw new XunitException($"{name} takes {takenMb} MB.");
        }
    }
}
