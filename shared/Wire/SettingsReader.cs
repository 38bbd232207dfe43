using SolarController.Shared.Settings;

namespace SolarController.Shared.Wire
{
    /// <summary>
    /// Takes the settings that a message holds, and leaves the rest as they are. Any key that it does not know is a
    /// problem, or a limit sent under a wrong name would be answered as accepted.
    /// </summary>
    public sealed class SettingsReader : IKeyVisitor
    {
        private const int MostListed = 91;

        private readonly FlatJson _json;
        private readonly IProblemSink _problems;
        private readonly bool[] _isTaken;

        private SettingsReader(FlatJson json, IProblemSink problems)
        {
            _json = json;
            _problems = problems;
            _isTaken = new bool[json.Count];
        }

        /// <summary>Changes the rig, also where it then finds a problem, so pass a copy.</summary>
        public static void Read(FlatJson json, RigParameters rig, IProblemSink problems)
        {
            var reader = new SettingsReader(json, problems);
            rig.Visit(reader);
            for (int index = 0; index < json.Count; index++)
            {
                if (!reader._isTaken[index] && !IsEnvelope(json.KeyAt(index)))
                {
                    problems.Report(
                        json.KeyAt(index),
                        "is unknown to this firmware",
                        "check its spelling and its section, or update the firmware");
                }
            }
        }

        public double Number(string key, double value, double least, double most)
        {
            if (!Take(key))
            {
                return value;
            }

            if (_json.TryGetNumber(key, least, most, out double number))
            {
                return number;
            }

            Report(key, "a number " + Range(least, most));
            return value;
        }

        public int Whole(string key, int value, int least, int most)
        {
            if (!Take(key))
            {
                return value;
            }

            if (_json.TryGetWhole(key, least, most, out long number))
            {
                return (int)number;
            }

            Report(key, "a whole number " + Range(least, most));
            return value;
        }

        public bool Flag(string key, bool value)
        {
            if (!Take(key))
            {
                return value;
            }

            if (_json.Value(key) is bool flag)
            {
                return flag;
            }

            Report(key, "true or false");
            return value;
        }

        public string Text(string key, string value, int mostCharacters)
        {
            if (!Take(key))
            {
                return value;
            }

            if (_json.Value(key) is string text && text.Length <= mostCharacters)
            {
                return text;
            }

            Report(key, "text of at most " + mostCharacters + " characters");
            return value;
        }

        public int Choice(string key, int value, string options)
        {
            if (!Take(key))
            {
                return value;
            }

            string[] names = options.Split('|');
            for (int index = 0; index < names.Length; index++)
            {
                if (_json.Value(key) is string name && name == names[index])
                {
                    return index;
                }
            }

            Report(key, "one of " + options);
            return value;
        }

        public double[] Numbers(string key, double[] values, double least, double most)
        {
            if (!Take(key))
            {
                return values;
            }

            if (_json.Value(key) is string text && ParseList(text, least, most) is double[] numbers)
            {
                return numbers;
            }

            Report(key, "up to " + MostListed + " numbers " + Range(least, most) + ", in one string");
            return values;
        }

        private static bool IsEnvelope(string key) => key
            is WireKeys.Version
            or WireKeys.Revision
            or WireKeys.ExpiresMs
            or WireKeys.Rig
            or WireKeys.ProvisionedMs
            or WireKeys.UtcOffsetMin;

        private static double[]? ParseList(string text, double least, double most)
        {
            string[] words = text.Length == 0 ? Texts.Empty(0) : text.Split(' ');
            double[] numbers = new double[words.Length];
            for (int index = 0; index < words.Length; index++)
            {
                var scanner = new JsonScanner(Ascii.Bytes(words[index]));
                if (index == MostListed || !scanner.TakeNumber(out double number) || !scanner.IsAtEnd
                    || number < least || number > most)
                {
                    return null;
                }

                numbers[index] = number;
            }

            return numbers;
        }

        private static string Range(double least, double most) =>
            "from " + FlatJsonWriter.Format(least, 3) + " to " + FlatJsonWriter.Format(most, 3);

        private bool Take(string key)
        {
            int index = _json.IndexOf(key);
            if (index >= 0)
            {
                _isTaken[index] = true;
            }

            return index >= 0;
        }

        private void Report(string key, string wanted) =>
            _problems.Report(key, "has an unusable value", "give " + wanted);
    }
}
