using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis;

/// <summary>
/// Picks the rows in which the outlet probe can judge the model: fluid is moving forwards past it, and has done so
/// for long enough that neither the pipe's cold plug nor the run's guessed start still shows.
/// </summary>
internal sealed class ScoringFilter(RigParameters rig)
{
    public const int SettlingMinutes = 10;

    /// <summary>About a twentieth of a usual pumped flow.</summary>
    private const double LeastFlowLPerMinPerM2 = 0.03;

    private long? _runningMs;

    public double LeastFlowLPerMin { get; } =
        Math.Min(LeastFlowLPerMinPerM2 * rig.Collector.AreaM2, rig.Loop.FlowLPerMin / 10);

    public Phrase Rule => new(
        $"The outlet is scored where the flow has been above {LeastFlowLPerMin:0.###} L/min, and the model has " +
        $"run without a break, for {SettlingMinutes} minutes.",
        $"La salida se evalúa cuando el caudal ha superado {LeastFlowLPerMin:0.###} L/min, y el modelo ha " +
        $"corrido sin interrupción, durante {SettlingMinutes} minutos.");

    public bool IsFlowing(Readings readings) =>
        readings.ValueOr(Channel.Flow, readings.ValueOr(Channel.FlowEstimate, 0)) > LeastFlowLPerMin;

    /// <summary>Give it every row in order, after <see cref="ModelRun.Step"/> and with what that returned.</summary>
    public bool Accepts(Readings readings, long durationMs)
    {
        if (!IsFlowing(readings) || !readings.Has(Channel.ExpectedOut))
        {
            _runningMs = null;
            return false;
        }

        _runningMs = durationMs == 0 ? 0 : (_runningMs + durationMs) ?? 0;
        return _runningMs >= SettlingMinutes * TimeSpan.MillisecondsPerMinute
            && readings.IsMeasured(Channel.CollectorOut);
    }
}
