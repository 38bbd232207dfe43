using System.Buffers;
using System.Globalization;
using SolarController.Rigs;

namespace SolarController.Analysis.Tables;

/// <summary>A number as a cell spells it, with either decimal mark, grouped thousands and perhaps a unit.</summary>
/// <param name="Value">With the mark of a doubtful number taken as decimal.</param>
/// <param name="Mark">The decimal mark that the spelling shows or implies; Auto for none.</param>
/// <param name="IsDoubtful">As in 1,234 and 1.234, where the mark could also group thousands.</param>
/// <param name="UnitStart">Where the text after the number starts.</param>
public readonly record struct CellNumber(double Value, DecimalMark Mark, bool IsDoubtful, int UnitStart)
{
    private const int LongestCell = 64;

    private static readonly SearchValues<char> Figures = SearchValues.Create("0123456789.,' ");
    private static readonly double[] PowersOfTen = [.. Enumerable.Range(0, 16).Select(power => Math.Pow(10, power))];

    /// <summary>The value in a file that has the given mark.</summary>
    public double ValueWith(DecimalMark mark) => IsDoubtful && mark != Mark ? Math.Round(1000 * Value) : Value;

    public static bool TryRead(ReadOnlySpan<char> cell, out CellNumber number) =>
        TryReadPlain(cell, out number) || TryReadAny(cell, out number);

    private static DecimalMark MarkOf(char letter) => letter == ',' ? DecimalMark.Comma : DecimalMark.Point;

    /// <summary>Nearly every cell. Up to 15 digits over a power of ten round exactly as a full parser does.</summary>
    private static bool TryReadPlain(ReadOnlySpan<char> cell, out CellNumber number)
    {
        number = default;
        int start = cell.StartsWith('-') ? 1 : 0;
        int mark = -1;
        long digits = 0;
        if (cell.Length - start is < 1 or > 15)
        {
            return false;
        }

        for (int index = start; index < cell.Length; index++)
        {
            if (char.IsAsciiDigit(cell[index]))
            {
                digits = (10 * digits) + (cell[index] - '0');
            }
            else if (mark < 0 && cell[index] is '.' or ',' && index + 1 < cell.Length)
            {
                mark = index;
            }
            else
            {
                return false;
            }
        }

        int decimals = mark < 0 ? 0 : cell.Length - mark - 1;
        double value = (start == 1 ? -digits : digits) / PowersOfTen[decimals];
        bool isDoubtful = decimals == 3 && IsGrouped(cell[start..], cell[mark]);
        number = new CellNumber(value, mark < 0 ? DecimalMark.Auto : MarkOf(cell[mark]), isDoubtful, cell.Length);
        return true;
    }

    private static bool TryReadAny(ReadOnlySpan<char> cell, out CellNumber number)
    {
        number = default;
        if (cell.Length is 0 or > LongestCell)
        {
            return false;
        }

        Span<char> text = stackalloc char[cell.Length];
        for (int index = 0; index < cell.Length; index++)
        {
            text[index] = cell[index] is '²' or '³' ? '^' : PlainText.Of(cell[index]);
        }

        bool isBracketed = text is ['(', .., ')'];
        int start = isBracketed || text[0] is '-' or '+' ? 1 : 0;
        start = text.Length - text[start..].TrimStart(' ').Length;
        int length = text[start..].IndexOfAnyExcept(Figures);
        ReadOnlySpan<char> figures = (length < 0 ? text[start..] : text.Slice(start, length)).TrimEnd(' ');
        if (!TryReadFigures(figures, out double value, out DecimalMark mark, out bool isDoubtful))
        {
            return false;
        }

        int end = start + figures.Length;
        if (text[end..] is ['e' or 'E', _, ..] && TryReadExponent(text[(end + 1)..], out int exponent, out int used))
        {
            value = Scale(value, exponent);
            isDoubtful = false;
            end += used + 1;
        }

        bool endsInSign = isBracketed ? text[end..] is ")" : start == 0 && text[end..] is "-";
        bool isNegative = endsInSign || text[0] == '-';
        number = new CellNumber(isNegative ? -value : value, mark, isDoubtful, endsInSign ? text.Length : end);
        return endsInSign || !isBracketed;
    }

    /// <summary>By way of text, so that 2.15e1 is the very number that 21.5 is.</summary>
    private static double Scale(double value, int exponent)
    {
        string text = value.ToString(CultureInfo.InvariantCulture);
        return text.Contains('E')
            ? value * Math.Pow(10, exponent)
            : double.Parse(FormattableString.Invariant($"{text}e{exponent}"), CultureInfo.InvariantCulture);
    }

    private static bool TryReadExponent(ReadOnlySpan<char> text, out int exponent, out int length)
    {
        int digits = text[1..].IndexOfAnyExceptInRange('0', '9');
        length = digits < 0 ? text.Length : digits + 1;
        return int.TryParse(text[..length], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent);
    }

    private static bool TryReadFigures(
        ReadOnlySpan<char> figures, out double value, out DecimalMark mark, out bool isDoubtful)
    {
        int last = figures.LastIndexOfAny('.', ',');
        bool hasDecimals = last >= 0 && figures.Count(figures[last]) == 1;
        ReadOnlySpan<char> whole = hasDecimals ? figures[..last] : figures;
        ReadOnlySpan<char> decimals = hasDecimals ? figures[(last + 1)..] : [];
        int firstGap = whole.IndexOfAnyExceptInRange('0', '9');

        value = 0;
        mark = hasDecimals ? MarkOf(figures[last]) : DecimalMark.Auto;
        isDoubtful = hasDecimals && IsGrouped(figures, figures[last]);
        if (decimals.ContainsAnyExceptInRange('0', '9') || (firstGap >= 0 && !IsGrouped(whole, whole[firstGap])))
        {
            return false;
        }

        Span<char> plain = stackalloc char[figures.Length];
        int length = 0;
        for (int index = 0; index < figures.Length; index++)
        {
            if (char.IsAsciiDigit(figures[index]) || index == whole.Length)
            {
                plain[length++] = index == whole.Length ? '.' : figures[index];
            }
        }

        return double.TryParse(
            plain[..length], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>One to three digits, then threes.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> figures, char gap)
    {
        int first = figures.IndexOf(gap);
        if (first is < 1 or > 3 || figures[0] == '0' || (figures.Length - first) % 4 != 0)
        {
            return false;
        }

        for (int index = first; index < figures.Length; index++)
        {
            if ((index - first) % 4 == 0 ? figures[index] != gap : !char.IsAsciiDigit(figures[index]))
            {
                return false;
            }
        }

        return true;
    }
}
