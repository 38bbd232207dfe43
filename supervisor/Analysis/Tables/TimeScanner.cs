using System.Runtime.CompilerServices;
using SolarController.Rigs;

namespace SolarController.Analysis.Tables;

/// <summary>
/// Reads a date and time in one pass, whatever their spelling. A list of formats would need hundreds of entries for
/// the same ground, and could not leave the order of day and month open.
/// </summary>
internal ref struct TimeScanner(ReadOnlySpan<char> cell)
{
    private const int LongestCell = 80;

    private readonly ReadOnlySpan<char> _cell = cell;
    private int _at;
    private CellTime _time;
    private Three _parts;
    private int _partCount;
    private int _monthPart = -1;
    private bool _startsWithYear;
    private bool _hasHalfDay;

    private readonly char Next => Peek(0);

    public bool TryRead(out CellTime time)
    {
        bool isSound = _cell.Length <= LongestCell;
        while (isSound && _at < _cell.Length)
        {
            isSound = char.IsAsciiDigit(Next) ? TakeNumber() : char.IsLetter(Next) ? TakeWord() : TakeSign();
        }

        isSound = isSound && _time.ClockMs is null or <= TimeSpan.MillisecondsPerDay && FinishDate();
        time = _time;
        return isSound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly char Peek(int ahead)
    {
        char letter = _at + ahead < _cell.Length ? _cell[_at + ahead] : '\0';
        return char.IsAscii(letter) ? letter : PlainText.Of(letter);
    }

    private int TakeDigits(int most, out int count)
    {
        int value = 0;
        for (count = 0; count < most && Next is >= '0' and <= '9' and char digit; count++, _at++)
        {
            value = (10 * value) + (digit - '0');
        }

        return value;
    }

    private bool TakeNumber()
    {
        int value = TakeDigits(9, out int digits);
        if (_time.ClockMs == null && digits <= 2 && (Next is ':' or 'h' || _partCount == 3))
        {
            return TakeClock(value);
        }

        if (_time.ClockMs == null && _partCount == 3 && digits is 4 or 6)
        {
            value *= digits == 4 ? 100 : 1;
            return SetClock(value / 10_000, value / 100 % 100, value % 100);
        }

        if (_partCount == 0 && digits == 8 && Next is 'T' or ' ' or '_' or '-')
        {
            _startsWithYear = true;
            return AddPart(value / 10_000) && AddPart(value / 100 % 100) && AddPart(value % 100);
        }

        _startsWithYear |= _partCount == 0 && digits == 4;
        _time.IsDotted |= _partCount == 0 && Next == '.';
        return (digits <= 2 || (digits == 4 && _partCount != 1)) && AddPart(value);
    }

    private bool AddPart(int value)
    {
        if (_partCount == 3)
        {
            return false;
        }

        _parts[_partCount++] = value;
        return true;
    }

    private bool TakeClock(int hour)
    {
        char gap = Next;
        if (gap is not (':' or 'h' or '.' or '-') || !char.IsAsciiDigit(Peek(1)))
        {
            // An hour alone is a torn time, unless a half of the day or "h" follows.
            return _cell[_at..].TrimStart() is ['a' or 'A' or 'p' or 'P' or 'h', ..] && SetClock(hour, 0, 0);
        }

        _at++;
        int minute = TakeDigits(2, out _);
        int second = 0;
        if (Next == gap && char.IsAsciiDigit(Peek(1)))
        {
            _at++;
            second = TakeDigits(2, out _);
        }

        return !char.IsAsciiDigit(Next) && SetClock(hour, minute, second);
    }

    private bool SetClock(int hour, int minute, int second)
    {
        int ms = 0;
        if (Next is '.' or ',' && char.IsAsciiDigit(Peek(1)))
        {
            _at++;
            ms = TakeDigits(3, out int digits) * (digits == 1 ? 100 : digits == 2 ? 10 : 1);
            TakeDigits(9, out _);
        }

        _time.ClockMs = (long)new TimeSpan(0, hour, minute, second, ms).TotalMilliseconds;
        return minute < 60 && second <= 60;
    }

    private bool TakeWord()
    {
        int start = _at;
        while (char.IsLetter(Next))
        {
            _at++;
        }

        (TimeWord kind, int number) = TimeWords.Find(_cell[start.._at]);
        switch (kind)
        {
            case TimeWord.Month when _monthPart == 0 && _parts[0] == 3:
                // The first "mar" was Tuesday.
                (_parts[0], _parts[1], _monthPart) = (_parts[1], number, 1);
                return _partCount == 2;
            case TimeWord.Month when _monthPart < 0:
                _monthPart = _partCount;
                return AddPart(number);
            case TimeWord.Zone:
                _time.OffsetMs ??= number * TimeSpan.MillisecondsPerHour;
                return true;
            case TimeWord.Morning or TimeWord.Afternoon when _time.ClockMs is { } clockMs:
                return SetHalfDay(clockMs, kind == TimeWord.Afternoon);
            default:
                // "a" before the clock is that of "a las 14:30".
                return kind is TimeWord.Filler or TimeWord.Morning;
        }
    }

    private bool SetHalfDay(long clockMs, bool isAfternoon)
    {
        const long HalfDayMs = TimeSpan.MillisecondsPerDay / 2;

        bool isSound = !_hasHalfDay && (isAfternoon || clockMs < HalfDayMs + TimeSpan.MillisecondsPerHour);
        _hasHalfDay = true;
        _time.ClockMs = (clockMs % HalfDayMs) + (isAfternoon ? HalfDayMs : 0);
        return isSound;
    }

    private bool TakeSign()
    {
        char sign = Next;
        _at++;
        bool isInsideDate = _partCount is 1 or 2 && _cell[_at - 2] != ' ';
        if (sign is '+' or '-' && _time.ClockMs != null && !isInsideDate && char.IsAsciiDigit(Next))
        {
            return TakeOffset(sign == '-' ? -1 : 1);
        }

        return sign is ' ' or '/' or '-' or '.' or ',' or '_' or '\'' or '(' or ')' or '[' or ']';
    }

    private bool TakeOffset(int sign)
    {
        int hours = TakeDigits(2, out _);
        _at += Next == ':' ? 1 : 0;
        int minutes = TakeDigits(2, out int digits);
        _time.OffsetMs = sign * ((hours * TimeSpan.MillisecondsPerHour) + (minutes * TimeSpan.MillisecondsPerMinute));
        return hours <= 14 && minutes < 60 && digits != 1;
    }

    private bool FinishDate()
    {
        if (_partCount < 3)
        {
            return _partCount == 0 && _time.ClockMs != null;
        }

        _time.Date = (_parts[0], _parts[1], _parts[2]);
        _time.Order = (_startsWithYear, _monthPart) switch
        {
            (true, _) => DateOrder.YearFirst,
            (_, 0) => DateOrder.MonthFirst,
            (_, 1) => DateOrder.DayFirst,
            _ => DateOrder.Auto,
        };

        return _monthPart < 2;
    }

    [InlineArray(3)]
    private struct Three
    {
        private int _element;
    }
}
