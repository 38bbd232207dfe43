using SolarController.Shared.Settings;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Ports
{
    /// <summary>A board as it is at reset, when only its flash can be used because no pin is known yet.</summary>
    internal interface IChip : IBoard
    {
        /// <summary>Gives the buses their pins. They open when first used.</summary>
        void Wire(PinMap pins);

        /// <summary>Makes the port, without touching the network.</summary>
        IMqttPort CreateMqttPort(NetworkSettings network, string clientId);

        /// <summary>Writes a line to the debug console.</summary>
        void Print(string line);
    }
}
