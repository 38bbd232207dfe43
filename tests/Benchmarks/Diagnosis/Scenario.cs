using SolarController.Analysis.Diagnosis;
using SolarController.Shared.Signals;
using SolarController.Simulation;

namespace SolarController.Benchmarks.Diagnosis;

/// <summary>One way for a rig to go wrong, and the one code that should name it.</summary>
/// <param name="Kinds">The loops on which it can happen.</param>
/// <param name="Set">Brings the fault about, or with false mends it.</param>
internal sealed record Scenario(string Name, FaultCode Code, LoopKind[] Kinds, Action<DiagnosisTrial, bool> Set)
{
    /// <summary>From a midnight.</summary>
    public double OnsetDay { get; init; } = 4;

    public double FaultyDays { get; init; } = 3;

    public double MendedDays { get; init; } = 3;

    /// <summary>The fault as <see cref="FaultScenarios"/> brings it about.</summary>
    public static Scenario Standard(string name, FaultCode code, LoopKind[] kinds) =>
        new(name, code, kinds, (trial, isBroken) =>
        {
            Action<FaultCode, ISimulatedRig> change = isBroken ? FaultScenarios.Start : FaultScenarios.Mend;
            change(code, trial.Loop);
        });

    public Outcome[] RunOnEachKind(int firstSeed, int rigs) =>
    [
        .. Kinds.SelectMany(kind => Enumerable.Range(firstSeed, rigs).Select(seed => (kind, seed)))
            .AsParallel()
            .Select(rig => Run(rig.kind, rig.seed)),
    ];

    public Outcome Run(LoopKind kind, int seed)
    {
        DiagnosisTrial trial = new DiagnosisTrial(new SeededRig(kind, seed, Code)).Run(OnsetDay);
        long onsetMs = trial.Loop.UnixMs;
        Set(trial, true);
        long mendedMs = trial.Run(FaultyDays).Loop.UnixMs;
        Set(trial, false);
        return new Outcome(Code, onsetMs, mendedMs, trial.Run(MendedDays).Faults);
    }
}

internal sealed record Outcome(FaultCode Code, long OnsetMs, long MendedMs, IReadOnlyList<Fault> Faults)
{
    /// <summary>The first spell of the right code after the onset.</summary>
    public Fault? Named => Faults.FirstOrDefault(fault => fault.Finding.Code == Code && fault.RaisedMs > OnsetMs);

    public double? DetectionHours => (Named?.RaisedMs - OnsetMs) / (double)TimeSpan.MillisecondsPerHour;

    /// <summary>Raised once, and nothing else before or after.</summary>
    public bool IsAlone => Named != null && Faults.Count == 1;

    public bool IsClearedOnceMended => Named?.ClearedMs > MendedMs;
}
