using System.CommandLine;
using System.Globalization;
using SolarController.Rigs;

namespace SolarController.Cli.Options;

/// <summary>A number within a range.</summary>
internal sealed class NumberOption : Option<string>
{
    private readonly double _least;
    private readonly double _most;

    public NumberOption(string name, string unit, string description, double least, double most)
        : base(name)
    {
        (_least, _most) = (least, most);
        HelpName = unit;
        Description = description;
    }

    public double? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not string text)
        {
            return null;
        }

        string advice = text.Contains(',', StringComparison.Ordinal) ? " Write decimals with a point." : "";
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number >= _least && number <= _most
                ? number
                : throw new InputException($"{Name} \"{text}\" is not a number from {_least} to {_most}.{advice}");
    }
}
