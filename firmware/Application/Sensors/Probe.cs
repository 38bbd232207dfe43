using System;
using SolarController.Shared.Settings;

namespace SolarController.Firmware.Sensors
{
    internal enum ProbeAnswer
    {
        /// <summary>No scratchpad with a right CRC.</summary>
        None,

        /// <summary>A sound scratchpad that holds no measurement.</summary>
        Unusable,

        /// <summary>Above 125 °C, where the 127.94 °C of a failed conversion also lies.</summary>
        TooHot,

        Good,
    }

    /// <summary>One DS18B20, and what its latest scratchpad means.</summary>
    internal sealed class Probe
    {
        public const int ScratchpadBytes = 9;

        // In sixteenths of a degree Celsius.
        private const int Coldest = -55 * 16;
        private const int Hottest = 125 * 16;
        private const int PowerOn = 85 * 16;
        private const int ClonePowerOn = 25 * 16;
        private const int RampStep = 8;

        /// <summary>Byte 6 of a genuine probe that has measured a whole degree. At power-on it is 0x0C.</summary>
        private const int ConvertedCountRemain = 0x10;

        /// <summary>The family code is the lowest byte. An array would cost three times the heap.</summary>
        public long Rom;

        public ProbeAnswer Answer;
        public int Errors;
        public int SilentReads;
        public bool IsAssigned;
        public bool IsConfigured;

        private int _sixteenths;

        /// <summary>Holds while the answer is good.</summary>
        public double TemperatureC => _sixteenths / 16.0;

        /// <summary>Genuine ROM codes run 28-xx-xx-xx-xx-00-00-xx.</summary>
        public bool IsClone => ((Rom >> 40) & 0xFFFF) != 0;

        public static long RomOf(byte[] rom) => BitConverter.ToInt64(rom, 0);

        public void Become(long rom)
        {
            Rom = rom;
            Answer = ProbeAnswer.None;
            Errors = 0;
            SilentReads = 0;
            IsAssigned = false;
            IsConfigured = false;
        }

        public byte[] RomBytes() => BitConverter.GetBytes(Rom);

        public void NoteSilence()
        {
            Answer = ProbeAnswer.None;
            SilentReads++;
            Errors++;
        }

        /// <param name="stamp">What was written to the alarm bytes before the conversion.</param>
        public void Decode(byte[] scratchpad, byte stamp)
        {
            // Nine zeros pass the CRC, but the low five bits of the configuration byte are always set.
            if ((scratchpad[4] & 0x1F) != 0x1F || RomCode.Crc8(scratchpad, ScratchpadBytes) != 0)
            {
                NoteSilence();
                return;
            }

            int sixteenths = (short)(scratchpad[0] | (scratchpad[1] << 8));
            bool isUnusable = sixteenths < Coldest
                || (sixteenths is PowerOn or ClonePowerOn && !WasMeasured(sixteenths, scratchpad, stamp));
            Answer = isUnusable ? ProbeAnswer.Unusable : sixteenths > Hottest ? ProbeAnswer.TooHot : ProbeAnswer.Good;
            Errors += Answer == ProbeAnswer.Good ? 0 : 1;
            SilentReads = 0;
            _sixteenths = sixteenths;
        }

        /// <summary>Tells a true 85 or 25 °C from the value that a probe holds after losing power.</summary>
        private bool WasMeasured(int sixteenths, byte[] scratchpad, byte stamp)
        {
            bool keptPower = scratchpad[2] == stamp && scratchpad[3] == (byte)~stamp;
            bool saysConverted = sixteenths == PowerOn && scratchpad[6] == ConvertedCountRemain;
            int step = sixteenths - _sixteenths;
            bool continuesRamp = Answer == ProbeAnswer.Good && step is >= -RampStep and <= RampStep and not 0;
            return keptPower || saysConverted || continuesRamp;
        }
    }
}
