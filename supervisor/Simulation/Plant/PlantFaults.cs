namespace SolarController.Simulation.Plant;

/// <summary>What is wrong with a plant. It may change between any two steps.</summary>
internal sealed class PlantFaults
{
    /// <summary>The share of the absorbed light that dirt takes away.</summary>
    public double Soiling { get; set; }

    /// <summary>The tank's heat loss over that in the rig file.</summary>
    public double TankLossFactor { get; set; } = 1;

    /// <summary>The pump draws power and moves nothing.</summary>
    public bool IsPumpSeized { get; set; }

    /// <summary>Buoyancy moves a forced loop, either way, while its pump rests.</summary>
    public bool IsCheckValveOpen { get; set; }

    /// <summary>A closed valve or an air lock: neither pump nor buoyancy moves anything.</summary>
    public bool IsLoopBlocked { get; set; }

    public bool AreDrawsStopped { get; set; }

    /// <summary>A heater on the tank's floor that runs until the tank's top is this hot.</summary>
    public double? HeatedToC { get; set; }

    /// <summary>Within hours the air falls to this, plus a fifth of what it would have been in °C.</summary>
    public double? ColdSpellC { get; set; }
}
