using SolarController.Rigs;

namespace SolarController.Analysis.Tables;

/// <summary>A date, a time of day or both as a cell spells them, before the order of day and month is known.</summary>
public record struct CellTime
{
    private static readonly int UnixEpochDay = new DateOnly(1970, 1, 1).DayNumber;

    /// <summary>The three numbers of the date, in the order of the cell.</summary>
    public (int First, int Second, int Third)? Date { get; set; }

    /// <summary>Auto where the spelling leaves it open.</summary>
    public DateOrder Order { get; set; }

    /// <summary>As in 31.12.2026, which is day first wherever it is customary.</summary>
    public bool IsDotted { get; set; }

    /// <summary>Since midnight, up to and including 24:00.</summary>
    public long? ClockMs { get; set; }

    /// <summary>Ahead of UTC; null for a local time.</summary>
    public long? OffsetMs { get; set; }

    /// <summary>Reads a cell that is spelt as a date or time. A plain number is not.</summary>
    public static bool TryRead(ReadOnlySpan<char> cell, out CellTime time) => new TimeScanner(cell).TryRead(out time);

    /// <summary>Also reads Unix time, a serial date, 20260701, a whole hour and a part of a day.</summary>
    public static bool TryReadAny(ReadOnlySpan<char> cell, out CellTime time) =>
        TryRead(cell, out time) || TimeNumbers.TryRead(cell, out time);

    /// <summary>This date at another cell's time of day.</summary>
    public readonly CellTime At(CellTime clock) => this with { ClockMs = clock.ClockMs, OffsetMs = clock.OffsetMs };

    /// <summary>From 1970 on the cell's own clock; null where there is no such date.</summary>
    /// <param name="openOrder">Applies where the spelling leaves the order open.</param>
    public readonly long? ToLocalMs(DateOrder openOrder)
    {
        if (Date is not var (first, second, third))
        {
            return null;
        }

        (int year, int month, int day) = (Order == DateOrder.Auto ? openOrder : Order) switch
        {
            DateOrder.YearFirst => (first, second, third),
            DateOrder.MonthFirst => (third, first, second),
            DateOrder.DayFirst => (third, second, first),
            _ => (0, 0, 0),
        };

        year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
        if (year > 9999 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        int unixDay = new DateOnly(year, month, day).DayNumber - UnixEpochDay;
        return (unixDay * TimeSpan.MillisecondsPerDay) + (ClockMs ?? 0);
    }
}
