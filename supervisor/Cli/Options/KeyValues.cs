using System.Globalization;
using SolarController.Rigs;

namespace SolarController.Cli.Options;

/// <summary>Rig-file keys and their values as they are typed on a command line.</summary>
internal static class KeyValues
{
    private const int MostValues = 10_000;

    public static (string Key, string Value) Split(string option, string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, { Length: > 0 } value]
            ? (key, value)
            : throw new InputException($"{option} \"{text}\" lacks a key or a value. Write it as tank.volume_l=300.");

    /// <summary>A number, true, false or numbers in brackets where it reads as one, and otherwise text.</summary>
    public static object ValueOf(string text) => text switch
    {
        "true" => true,
        "false" => false,
        ['[', .. var items, ']'] => NumbersOf(items) ?? (object)text,
        _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number) => number,
        _ => text.Trim('"', '\''),
    };

    /// <summary>FIRST:LAST:STEP, or values between commas.</summary>
    public static IReadOnlyList<object> ValuesOf(string option, string text)
    {
        if (text.Contains(',', StringComparison.Ordinal) || !text.Contains(':', StringComparison.Ordinal))
        {
            string[] items = text.Split(',', StringSplitOptions.TrimEntries);
            return items.All(item => item.Length > 0)
                ? [.. items.Select(ValueOf).Distinct()]
                : throw new InputException($"{option}: \"{text}\" has an empty value. Write a list as 200,300,500.");
        }

        if (text.Split(':').Select(ValueOf).ToArray() is not [double first, double last, double step and not 0])
        {
            throw new InputException($"{option}: \"{text}\" is no range. Write FIRST:LAST:STEP, as in 10:60:5.");
        }

        double steps = Math.Floor((Math.Abs(last - first) / Math.Abs(step)) + 1e-9);
        double stride = Math.CopySign(step, last - first);
        return steps < MostValues
            ? [.. Enumerable.Range(0, (int)steps + 1).Select(index => (object)Math.Round(first + (index * stride), 10))]
            : throw new InputException($"{option}: \"{text}\" has over {MostValues} values. Take a longer step.");
    }

    /// <summary>Null if any item between the commas is no number.</summary>
    private static double[]? NumbersOf(string items)
    {
        object[] values = [.. items.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(ValueOf)];
        return values.All(value => value is double) ? [.. values.Cast<double>()] : null;
    }
}
