using SolarController.Shared.Wire;

namespace SolarController.Shared.Settings
{
    /// <summary>The eight bytes that name a 1-Wire device, written family first: 28-ff-64-1e-0f-00-00-34.</summary>
    public static class RomCode
    {
        public const int Length = 8;
        public const int LongestText = (3 * Length) - 1;

        /// <summary>The first byte of a DS18B20's code.</summary>
        public const byte Ds18B20Family = 0x28;

        /// <summary>Dashes, colons and spaces are ignored. Null unless there are sixteen digits.</summary>
        public static byte[]? Parse(string text)
        {
            byte[] rom = new byte[Length];
            int digits = 0;
            foreach (char letter in text.ToCharArray())
            {
                if (letter is '-' or ':' or ' ')
                {
                    continue;
                }

                int value = Hex.DigitValue(letter);
                if (value < 0 || digits == 2 * Length)
                {
                    return null;
                }

                rom[digits / 2] = (byte)((rom[digits / 2] << 4) | value);
                digits++;
            }

            return digits == 2 * Length ? rom : null;
        }

        public static string Format(byte[] rom)
        {
            char[] letters = new char[LongestText];
            for (int index = 0; index < Length; index++)
            {
                letters[3 * index] = Hex.Digit(rom[index] >> 4);
                letters[(3 * index) + 1] = Hex.Digit(rom[index]);
                if (index < Length - 1)
                {
                    letters[(3 * index) + 2] = '-';
                }
            }

            return new string(letters);
        }

        /// <summary>The 1-Wire CRC-8 of the first bytes, as it ends a ROM code and a scratchpad.</summary>
        public static byte Crc8(byte[] bytes, int count)
        {
            int crc = 0;
            for (int index = 0; index < count; index++)
            {
                // The eight shifts by polynomial 0x8C, collapsed: the interpreter pays for each instruction.
                int mixed = crc ^ bytes[index];
                mixed ^= (mixed << 3) ^ (mixed << 4) ^ (mixed << 6);
                mixed &= 0xFF;
                crc = mixed ^ (mixed >> 4) ^ (mixed >> 5);
            }

            return (byte)crc;
        }
    }
}
