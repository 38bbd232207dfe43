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

    public static double Parse(string option, string text, double least, double most)
    {
        string advice = text.Contains(',', StringComparison.Ordinal) ? " Write decimals with a point." : "";
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number >= least && number <= most
                ? number
                : throw new InputException($"{option} \"{text}\" is not a number from {least} to {most}.{advice}");
    }

    public double? Read(ParseResult parsed) =>
        parsed.GetValue(this) is string text ? Parse(Name, text, _least, _most) : null;
}
