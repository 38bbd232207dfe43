using System.Text.RegularExpressions;
using SolarController.Analysis.Tables;
using SolarController.Rigs;
using SolarController.Simulation.Weather.Series;
using static System.FormattableString;

namespace SolarController.Simulation.Weather.Files;

/// <summary>The first rows of a weather file, and the ways in which formats look things up in them.</summary>
internal sealed class FileHead(Table table)
{
    private const int MostRows = 120;

    public Table Table => table;

    public IReadOnlyList<TextRow> Rows { get; } = table.Head(MostRows);

    /// <summary>A lone point or comma is taken as the decimal mark.</summary>
    public static double? Number(ReadOnlySpan<char> cell) =>
        CellNumber.TryRead(cell, out CellNumber number) && number.UnitStart >= cell.Length ? number.Value : null;

    /// <summary>The first of the names that the row has, whatever its case, spacing and punctuation.</summary>
    public static int? Column(TextRow row, params string[] names)
    {
        string[] keys = [.. row.Cells.Select(PlainText.Key)];
        return names.Select(name => (int?)Array.IndexOf(keys, PlainText.Key(name))).FirstOrDefault(at => at >= 0);
    }

    public static int[] Columns(TextRow row, params string[] names) => Column(row, names) is { } column ? [column] : [];

    /// <summary>Null where the cells name no hour from 0 to 24 of a real day.</summary>
    public static long? TimeMs(TableRows row, int? year, int month, int day, int hour)
    {
        double? yearNumber = year is { } column ? Number(row[column]) : Calendar.TypicalYear;
        if ((Whole(yearNumber, 9999), Whole(Number(row[month]), 12), Whole(Number(row[day]), 31))
            is not ({ } years, { } months, { } days))
        {
            return null;
        }

        var date = new CellTime { Date = (years, months, days), Order = DateOrder.YearFirst };
        return date.ToLocalMs(DateOrder.YearFirst) + (Whole(Number(row[hour]), 24) * TimeSpan.MillisecondsPerHour);
    }

    public static long? MinutesMs(ReadOnlySpan<char> cell) => Whole(Number(cell), 60) * TimeSpan.MillisecondsPerMinute;

    /// <summary>The first row that has all these names.</summary>
    public TextRow? RowWith(params string[] names) =>
        Rows.FirstOrDefault(row => HasWords(row) && names.All(name => Column(row, name) != null));

    /// <summary>What the pattern's group catches in the free text above a row, and its line.</summary>
    public (int Line, string Text)? Find(TextRow header, string pattern)
    {
        foreach (TextRow row in Rows.TakeWhile(row => row.Line < header.Line))
        {
            string text = PlainText.Of(string.Join(' ', row.Cells));
            if (Regex.Match(text, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
                is { Success: true } match)
            {
                return (row.Line, match.Groups[1].Value);
            }
        }

        return null;
    }

    /// <summary>The number after a label in the free text above a row.</summary>
    public double? Labelled(TextRow header, string label, string name, double least, double most) =>
        Find(header, label + @"\s*(\S*)") is var (line, text) ? Within(line, text, name, least, most) : null;

    public double Within(int line, string cell, string name, double least, double most) =>
        Number(cell) is { } value && value >= least && value <= most
            ? value
            : throw table.Refuse(
                line,
                Invariant($"the {name} {Quotes.Around(cell)} is not a number from {least} to {most}"),
                "correct it, or download the file again");

    public double OffsetH(TextRow row, int column) => Within(row.Line, row[column], "time zone", -12, 14);

    public Place PlaceIn(TextRow row, int latitude, int longitude, int? altitude) => new(
        Within(row.Line, row[latitude], "latitude", -90, 90),
        Within(row.Line, row[longitude], "longitude", -180, 180),
        AltitudeM(altitude is { } column ? row[column] : ""));

    /// <summary>Null where the free text above the row gives no place.</summary>
    public Place? PlaceAbove(TextRow header, string latitude, string longitude, string altitude) =>
        (Labelled(header, latitude, "latitude", -90, 90), Labelled(header, longitude, "longitude", -180, 180))
        is ({ } north, { } east)
            ? new Place(north, east, AltitudeM(Find(header, altitude + @"\s*(\S*)")?.Text ?? ""))
            : null;

    /// <summary>Sea level where it is not known. Nobody gives 1,650 to the millimetre.</summary>
    private static double AltitudeM(string cell)
    {
        bool isGrouped = CellNumber.TryRead(cell, out CellNumber number) && number is { IsDoubtful: true, Value: < 6 };
        double metres = isGrouped && !double.IsInteger(number.Value) ? Math.Round(1000 * number.Value) : number.Value;
        return metres is >= -430 and <= 6000 ? metres : 0;
    }

    private static int? Whole(double? number, int most) =>
        number is { } value && value >= 0 && value <= most && double.IsInteger(value) ? (int)value : null;

    private static bool HasWords(TextRow row) => row.Cells.Any(cell => cell.Any(char.IsLetter));
}
