namespace SolarController.Shared.Wire
{
    internal static class Hex
    {
        /// <summary>The value of a digit in either case, or -1.</summary>
        public static int DigitValue(int letter) => letter switch
        {
            >= '0' and <= '9' => letter - '0',
            >= 'a' and <= 'f' => letter - 'a' + 10,
            >= 'A' and <= 'F' => letter - 'A' + 10,
            _ => -1,
        };

        /// <summary>The lower-case digit for the lowest four bits.</summary>
        public static char Digit(int value) => "0123456789abcdef"[value & 0xF];
    }
}
