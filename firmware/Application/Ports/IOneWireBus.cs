namespace SolarController.Firmware.Ports
{
    public interface IOneWireBus
    {
        /// <summary>True if anything answers the reset pulse.</summary>
        bool Reset();

        void Write(byte value);

        /// <summary>An idle bus reads 0xFF.</summary>
        byte Read();

        /// <summary>
        /// Starts or continues a search and fills in the ROM code found. False at the end of the list.
        /// </summary>
        bool Search(bool fromStart, byte[] rom);

        /// <summary>Sets a DS18B20 to twelve bits. It may throw for any other family.</summary>
        void Configure(byte[] rom);
    }
}
