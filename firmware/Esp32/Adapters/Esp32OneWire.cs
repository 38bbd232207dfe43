using System;
using Iot.Device.Ds18b20;
using nanoFramework.Device.OneWire;
using nanoFramework.Hardware.Esp32;
using SolarController.Firmware.Ports;

namespace SolarController.Firmware.Esp32.Adapters
{
    /// <summary>The 1-Wire bus, which nanoFramework runs on UART2 with both its pins joined to the data line.</summary>
    internal sealed class Esp32OneWire : IOneWireBus
    {
        private readonly int _rxPin;
        private readonly int _txPin;
        private OneWireHost? _host;

        public Esp32OneWire(int rxPin, int txPin)
        {
            _rxPin = rxPin;
            _txPin = txPin;
        }

        private OneWireHost Host => _host ??= Open();

        public bool Reset() => Host.TouchReset();

        public void Write(byte value) => Host.WriteByte(value);

        public byte Read() => Host.ReadByte();

        /// <summary>
        /// These are the calls that Ds18b20.Initialize makes, one at a time. That method cannot be used: it loops and
        /// allocates until the bus says "last device", which a faulty bus never does, and takes no limit.
        /// </summary>
        public bool Search(bool fromStart, byte[] rom)
        {
            bool isFound = fromStart ? Host.FindFirstDevice(true, false) : Host.FindNextDevice(true, false);
            if (isFound)
            {
                Array.Copy(Host.SerialNumber, rom, rom.Length);
            }

            return isFound;
        }

        /// <summary>Lasts until the probe loses power, which spares its EEPROM.</summary>
        public void Configure(byte[] rom) =>
            new Ds18b20(Host, rom, true, TemperatureResolution.VeryHigh).ConfigurationWrite(false);

        private OneWireHost Open()
        {
            Configuration.SetPinFunction(_rxPin, DeviceFunction.COM3_RX);
            Configuration.SetPinFunction(_txPin, DeviceFunction.COM3_TX);
            return new OneWireHost();
        }
    }
}
