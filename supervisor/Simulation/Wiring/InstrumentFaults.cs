using SolarController.Shared.Signals;

namespace SolarController.Simulation.Wiring;

/// <summary>What is wrong with a rig's instruments. It may change between any two steps.</summary>
internal sealed class InstrumentFaults
{
    /// <summary>What the pyranometer reads over what it should.</summary>
    public double PyranometerFactor { get; set; } = 1;

    /// <summary>Two probes that sit in each other's pockets.</summary>
    public (Channel First, Channel Second)? Swapped { get; set; }

    /// <summary>A probe that keeps giving its last value.</summary>
    public Channel? Stuck { get; set; }

    /// <summary>A probe that no longer answers.</summary>
    public Channel? Unplugged { get; set; }

    internal Channel PlaceOf(Channel probe) => Swapped switch
    {
        var (first, second) when probe == first => second,
        var (first, second) when probe == second => first,
        _ => probe,
    };
}
