using SolarController.Shared.Maths;
using SolarController.Shared.Settings;

namespace SolarController.Shared.Wire
{
    /// <summary>
    /// A polynomial hash of all settings, numbers to six decimals. By it the supervisor sees whether a device holds
    /// the rig file's settings, with no need to send them. It guards against accident only.
    /// Boards on older firmware must still agree, so a key added later may count only where it is not at its default.
    /// </summary>
    public sealed class SettingsSum : IKeyVisitor
    {
        private const long Modulus = 2_147_483_647;
        private const long Multiplier = 48_271;
        private const double Scale = 1e6;

        private long _sum = 1;

        private SettingsSum()
        {
        }

        public static long Of(RigParameters rig)
        {
            var sum = new SettingsSum();
            rig.Visit(sum);
            return sum._sum;
        }

        public double Number(string key, double value, double least, double most)
        {
            Add(Arith.Round(value * Scale));
            return value;
        }

        public int Whole(string key, int value, int least, int most)
        {
            Add(value);
            return value;
        }

        public bool Flag(string key, bool value)
        {
            Add(value ? 1 : 0);
            return value;
        }

        public string Text(string key, string value, int mostCharacters)
        {
            Add(value.Length);
            foreach (char letter in value.ToCharArray())
            {
                Add(letter);
            }

            return value;
        }

        public int Choice(string key, int value, string options)
        {
            Add(value);
            return value;
        }

        public double[] Numbers(string key, double[] values, double least, double most)
        {
            Add(values.Length);
            foreach (double value in values)
            {
                Add(Arith.Round(value * Scale));
            }

            return values;
        }

        private void Add(long part)
        {
            long positive = part < 0 ? 1 - (2 * part) : 2 * part;
            _sum = ((_sum * Multiplier) + positive) % Modulus;
        }
    }
}
