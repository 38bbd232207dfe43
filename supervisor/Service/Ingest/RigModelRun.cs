using SolarController.Analysis;
using SolarController.Service.Store;
using SolarController.Shared.Estimation.Flow;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Service.Ingest;

/// <summary>The shared model, run over a rig's stored samples.</summary>
internal sealed class RigModelRun(RigParameters parameters)
{
    /// <summary>How long the model remembers: several time constants of a stagnant collector.</summary>
    public const long MemoryMs = 3 * TimeSpan.MillisecondsPerHour;

    private readonly ModelRun _run = new(parameters);

    /// <summary>The time of the last sample seen.</summary>
    public long? TimeMs => _run.TimeMs;

    public FlowEstimator Flow => _run.Estimator.Flow;

    /// <summary>A run that has seen the stored samples leading up to that time.</summary>
    public static RigModelRun WarmedUp(RigParameters parameters, byte[]? learnt, SampleTable samples, long beforeMs)
    {
        var run = new RigModelRun(parameters);
        run.Flow.Restore(learnt);
        foreach (StoredSample sample in samples.Read(beforeMs - MemoryMs, beforeMs))
        {
            run.Derive(sample);
        }

        // Those samples have taught their lessons once already.
        run.Flow.Restore(learnt);
        return run;
    }

    public StoredSample Derive(StoredSample sample)
    {
        Readings readings = sample.Readings.Copy();
        long durationMs = _run.Step(sample.TimeMs, readings, sample.SpanMs);
        return sample with { Readings = readings, DurationMs = durationMs };
    }
}
