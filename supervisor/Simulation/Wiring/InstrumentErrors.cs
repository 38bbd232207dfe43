namespace SolarController.Simulation.Wiring;

/// <summary>How far a virtual rig's instruments fall short. Noise is a standard deviation.</summary>
internal sealed record InstrumentErrors
{
    public static InstrumentErrors None { get; } =
        new() { ProbeLagS = 0, ProbeOffsetK = 0, ProbeNoiseK = 0, IrradianceNoiseWPerM2 = 0 };

    /// <summary>The time constant of a probe in its pocket.</summary>
    public double ProbeLagS { get; init; } = 15;

    /// <summary>Each probe is off by a seeded amount up to this, beyond what the rig file corrects.</summary>
    public double ProbeOffsetK { get; init; } = 0.15;

    public double ProbeNoiseK { get; init; } = 0.02;

    public double IrradianceNoiseWPerM2 { get; init; } = 1.5;
}
