using SolarController.Shared.Settings;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Wiring;

namespace SolarController.Simulation;

/// <summary>A controller in a plant, with or without the board in between.</summary>
internal interface ISimulatedRig
{
    ThermalPlant Plant { get; }

    InstrumentFaults InstrumentFaults { get; }

    long UnixMs { get; }

    /// <summary>While it is, whoever carries the rig's samples delivers none.</summary>
    bool IsLinkCut { get; set; }

    void Step(int stepMs);

    /// <summary>Gives the controller its first settings with a change made; null undoes any change.</summary>
    void Retune(Action<ControlSettings>? change);
}
