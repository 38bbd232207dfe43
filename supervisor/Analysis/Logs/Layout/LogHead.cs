using SolarController.Analysis.Tables;
using SolarController.Rigs;

namespace SolarController.Analysis.Logs.Layout;

/// <summary>The top of a log: any titles, the header, any rows of units, and a sample of the rows.</summary>
/// <param name="FirstLine">Of the first row after the header and units.</param>
/// <param name="UsualWidth">The commonest number of cells in a row.</param>
/// <param name="Titles">The first cell of each row above the header.</param>
/// <param name="Filled">The columns in which the sample has anything.</param>
internal sealed record LogHead(
    Table Table,
    LogLayout Layout,
    int FirstLine,
    int UsualWidth,
    IReadOnlySet<string> Titles,
    IReadOnlySet<int> Filled)
{
    public const int MostUnitRows = 3;

    private const int MostTitleRows = 200;
    private const int SampleRows = 100;

    /// <exception cref="InputException">There is no header, no time or no channel.</exception>
    public static LogHead Read(LogFormat format, Table table)
    {
        IReadOnlyList<TextRow> head = table.Head(MostTitleRows + SampleRows);
        TextRow headerRow = FindHeader(format, table, head);
        TextRow[] below = [.. head.SkipWhile(row => row != headerRow).Skip(1)];
        TextRow[] unitRows = [.. below.Take(MostUnitRows).TakeWhile(IsWords)];
        TextRow[] sample = [.. below.Skip(unitRows.Length).Take(SampleRows)];
        if (sample.Length == 0)
        {
            throw new InputException($"{table.Name}: has no rows below its header; give a log with readings");
        }

        Header[] headers = LogLayout.ReadHeaders(headerRow, unitRows);
        TimeColumns time = TimeColumns.Find(format, headers, sample) ?? throw NoTime(table, headers, sample[0]);
        var layout = new LogLayout(format, table, headerRow, headers, time);
        HashSet<int> filled = [.. Enumerable.Range(0, headers.Length).Where(at => sample.Any(row => row[at] != ""))];
        if (layout.Columns.Count == 0)
        {
            throw table.Refuse(headerRow.Line, "no column names a channel", ColumnAdvice.ForRefusal(layout, filled));
        }

        int usualWidth = sample
            .Where(row => row[time.Date.Index].Any(char.IsDigit))
            .CountBy(row => row.Cells.Count)
            .DefaultIfEmpty(new(headers.Length, 0))
            .MaxBy(width => (width.Value, width.Key)).Key;
        HashSet<string> titles = [.. head.TakeWhile(row => row != headerRow).Select(row => row[0])];
        return new LogHead(table, layout, sample[0].Line, usualWidth, titles, filled);
    }

    /// <summary>Whether a row holds no number and no time, as a row of units does.</summary>
    public static bool IsWords(TextRow row) => !row.Cells.Any(IsValue);

    /// <summary>How many of a row's cells name a channel or a time, by the rig file or by themselves.</summary>
    public static int CountNames(LogFormat format, TextRow row)
    {
        if (IsDated(row))
        {
            return 0;
        }

        string?[] mapped = [format.TimeColumn, .. format.Columns.Values.Select(column => column.Header)];
        HashSet<string> keys = [.. mapped.OfType<string>().Where(name => name is [not '#', ..]).Select(PlainText.Key)];
        return LogLayout.ReadHeaders(row, []).Count(header => !IsValue(header.Text)
            && (header.Meaning != null || HeaderWords.NamesATime(header.Text)
                || keys.Contains(PlainText.Key(header.Text))));
    }

    private static bool IsValue(string cell) =>
        (CellNumber.TryRead(cell, out CellNumber number) && cell.Length - number.UnitStart <= 1)
        || CellTime.TryRead(cell, out _);

    private static TextRow FindHeader(LogFormat format, Table table, IReadOnlyList<TextRow> head)
    {
        if (head.Count == 0)
        {
            throw new InputException($"{table.Name}: is empty or is not text; give a log with a header line and rows");
        }

        // A later header belongs to a second log that was joined on, so the search ends at the first readings.
        TextRow? best = null;
        (int Names, int Words) bestScore = (0, 0);
        foreach (TextRow row in head.Take(MostTitleRows).Where(row => row.Cells.Count > 1))
        {
            int words = row.Cells.Count(cell => cell.Length > 0 && !IsValue(cell));
            if (bestScore.Names >= 2 && row.Cells.Count(IsValue) >= 2)
            {
                break;
            }

            (int, int) score = (words == 0 ? 0 : CountNames(format, row), IsDated(row) ? 0 : words);
            (best, bestScore) = score.CompareTo(bestScore) > 0 ? (row, score) : (best, bestScore);
        }

        return best ?? throw table.Refuse(
            head[0].Line,
            $"there is no header in the first {MostTitleRows} rows, which start {Quotes.Around(head[0][0])}",
            "add a line that names the columns, and separate them with commas, semicolons or tabs");
    }

    private static bool IsDated(TextRow row) => row.Cells.Any(cell => CellTime.TryRead(cell, out _));

    private static InputException NoTime(Table table, Header[] headers, TextRow first)
    {
        IEnumerable<string> shown = headers
            .OrderByDescending(header => HeaderWords.NamesATime(header.Text))
            .Take(6)
            .Select(header => $"{Quotes.Around(header.Text)} holds {Quotes.Around(first[header.Index])}");
        return table.Refuse(
            first.Line,
            $"no column holds a date and time ({string.Join(", ", shown)})",
            "write times like 2026-06-29 14:30 or as Unix time, and name their column in log.columns.time " +
            "(and log.columns.date, if the date is apart)");
    }
}
