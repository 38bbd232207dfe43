using SolarController.Analysis.Diagnosis.Circulation;
using SolarController.Analysis.Diagnosis.Hazards;
using SolarController.Analysis.Diagnosis.Light;
using SolarController.Analysis.Diagnosis.Probes;
using SolarController.Analysis.Diagnosis.Tank;
using SolarController.Analysis.Diagnosis.Yield;
using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis;

/// <summary>
/// Raises and clears one rig's faults from its samples in time order, the same way live and on a log. It reports
/// causes and holds back their consequences.
/// </summary>
public sealed class Diagnoser(Rig rig)
{
    private readonly Observer _observer = new(rig);

    /// <summary>Causes before consequences: a finding can only explain those of detectors further down.</summary>
    private readonly IDetector[] _detectors =
    [
        new Frost(rig.Parameters),
        new MeteredNoFlow(rig.Parameters),
        new MissingProbe(),
        new StuckProbe(),
        new SwappedEnds(),
        new MisplacedTankProbe(),
        new TankOverheat(),
        new StalledLoop(rig.Parameters),
        new IdlePump(rig.Parameters),
        new NightPumping(rig.Parameters),
        new NightSiphon(rig.Parameters),
        new CollectorOverheat(rig.Parameters),
        new ShortCycling(),
        new FalseLightDetector(),
        new LowLightDetector(rig),
        new TankLossDetector(rig),
        new LowYieldDetector(rig),
    ];

    private readonly Fault?[] _open = new Fault?[FaultCodes.Count];
    private readonly Finding?[] _found = new Finding?[FaultCodes.Count];
    private readonly List<Fault> _cleared = [];
    private int _active;

    /// <summary>Rises whenever a fault is raised, reworded or cleared.</summary>
    public long Changes { get; private set; }

    /// <summary>All that were raised and not forgotten, in that order.</summary>
    public IReadOnlyList<Fault> Faults => [.. _cleared.Concat(_open.OfType<Fault>()).OrderBy(fault => fault.RaisedMs)];

    /// <param name="durationMs">The time that the sample stands for; zero after a gap.</param>
    /// <param name="readings">With the derived channels.</param>
    /// <param name="pumpReason">Why the pump is as it is, where the device has said so.</param>
    public void Step(long timeMs, long durationMs, Readings readings, Reason pumpReason = Reason.Unstated)
    {
        if (_observer.Add(timeMs, durationMs, readings, pumpReason, _active) is not Observation now)
        {
            return;
        }

        Array.Clear(_found);
        int explained = 0;
        foreach (IDetector detector in _detectors)
        {
            detector.Observe(now);
            if (detector.Finding is not Finding finding)
            {
                continue;
            }

            if ((explained & FaultCodes.Bit(finding.Code)) != 0)
            {
                detector.Forget();
            }
            else
            {
                _found[(int)finding.Code] ??= finding;
                explained |= finding.Explains;
            }
        }

        _active = 0;
        for (int code = 0; code < FaultCodes.Count; code++)
        {
            Update(ref _open[code], _found[code], timeMs);
            _active |= _open[code] == null ? 0 : FaultCodes.Bit((FaultCode)code);
        }
    }

    /// <summary>For a caller that runs without end, once it has stored them.</summary>
    public void ForgetCleared() => _cleared.Clear();

    private void Update(ref Fault? open, Finding? finding, long timeMs)
    {
        if (ReferenceEquals(open?.Finding, finding))
        {
            return;
        }

        if (open != null && finding == null)
        {
            _cleared.Add(open with { ClearedMs = timeMs });
        }

        open = finding == null ? null : new Fault(finding, open?.RaisedMs ?? timeMs);
        Changes++;
    }
}
