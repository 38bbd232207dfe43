namespace SolarController.Simulation.Plant;

/// <summary>When hot water is used.</summary>
internal interface IDraws
{
    /// <summary>The water used between two times, at the delivery temperature.</summary>
    double KgBetween(double fromUnixS, double toUnixS);
}
