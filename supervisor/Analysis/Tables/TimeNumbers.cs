using System.Globalization;
using SolarController.Rigs;

namespace SolarController.Analysis.Tables;

/// <summary>Reads a plain number as a time. Its size tells what it counts.</summary>
internal static class TimeNumbers
{
    private static readonly DateTime SerialEpoch = new(1899, 12, 30);

    public static bool TryRead(ReadOnlySpan<char> cell, out CellTime time)
    {
        bool isNumber = CellNumber.TryRead(cell, out CellNumber number) && number.UnitStart == cell.Length;
        double value = number.Value;
        CellTime? found = !isNumber ? null : value switch
        {
            >= 0 and < 1 => new CellTime { ClockMs = WholeSecondsMs(value) },
            >= 1 and <= 24 when double.IsInteger(value) =>
                new CellTime { ClockMs = (long)value * TimeSpan.MillisecondsPerHour },
            >= 29_221 and < 73_051 => Serial(value),
            >= 1980e4 and < 2100e4 => Digits(cell, "yyyyMMdd") is { } day ? day with { ClockMs = null } : null,
            >= 1980e8 and < 2100e8 => Digits(cell, "yyyyMMddHHmm"),
            >= 1980e10 and < 2100e10 => Digits(cell, "yyyyMMddHHmmss"),
            >= 1e9 and < 5e9 => Unix(value * 1e3),
            >= 1e12 and < 5e12 => Unix(value),
            >= 1e15 and < 5e15 => Unix(value / 1e3),
            >= 1e18 and < 5e18 => Unix(value / 1e6),
            _ => null,
        };

        time = found.GetValueOrDefault();
        return found != null;
    }

    private static long WholeSecondsMs(double days) => 1000 * (long)Math.Round(days * 86_400);

    private static CellTime Serial(double days)
    {
        CellTime time = Of(SerialEpoch.AddTicks(WholeSecondsMs(days) * TimeSpan.TicksPerMillisecond));
        return double.IsInteger(days) ? time with { ClockMs = null } : time;
    }

    private static CellTime Unix(double ms) =>
        Of(DateTime.UnixEpoch.AddTicks((long)Math.Round(ms) * TimeSpan.TicksPerMillisecond)) with { OffsetMs = 0 };

    private static CellTime? Digits(ReadOnlySpan<char> cell, string form) =>
        DateTime.TryParseExact(cell, form, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
            ? Of(time)
            : null;

    private static CellTime Of(DateTime time) => new()
    {
        Date = (time.Year, time.Month, time.Day),
        Order = DateOrder.YearFirst,
        ClockMs = time.TimeOfDay.Ticks / TimeSpan.TicksPerMillisecond,
    };
}
