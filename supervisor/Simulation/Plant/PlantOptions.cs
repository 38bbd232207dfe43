namespace SolarController.Simulation.Plant;

/// <summary>What a real plant has and a rig file does not say.</summary>
internal sealed record PlantOptions
{
    /// <summary>Chooses the draws.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Of everything in the plant, and of the mains until they have followed the weather.</summary>
    public double StartC { get; init; } = 20;

    /// <summary>The sum of the loss coefficients of bends, tees, valves and ports, on the pipe's velocity.</summary>
    public double FittingsLossCoefficient { get; init; } = 20;

    /// <summary>
    /// Whether a valve keeps a buoyant loop from running backwards at night. A forced loop always has one.
    /// </summary>
    public bool HasCheckValve { get; init; }

    /// <summary>How far a day's seeded draws may lie from the load's daily amount, as a share of it.</summary>
    public double DrawVariation { get; init; } = SeededDraws.UsualVariation;

    /// <summary>The mains temperature at a Unix time in ms. Null lets it follow the air. The rig's own wins.</summary>
    public Func<long, double>? MainsC { get; init; }

    /// <summary>Null for seeded draws that follow the rig's load.</summary>
    public IDraws? Draws { get; init; }
}
