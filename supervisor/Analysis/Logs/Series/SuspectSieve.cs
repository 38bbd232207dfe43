using System.Runtime.InteropServices;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Logs.Series;

/// <summary>
/// Judges sentinels that could also be true, such as the 85 °C of a DS18B20 that has just been reset. A run of them
/// stands if the reading before or after is near it, or if those two lie on either side of it.
/// </summary>
internal sealed class SuspectSieve(LogAccount account)
{
    /// <summary>A run that nothing has vouched for in so many rows is a probe that is stuck.</summary>
    private const int MostWaiting = 10_000;

    private const long FarMs = 10 * TimeSpan.MillisecondsPerMinute;

    private readonly List<Sample> _waiting = [];
    private readonly (long TimeMs, double Value)?[] _before = new (long, double)?[Glossary.RigChannelCount];
    private int _undecided;

    public IEnumerable<Sample> Sift(IEnumerable<Sample> rows)
    {
        foreach (Sample row in rows)
        {
            Add(row);
            if (_undecided == 0 || _waiting.Count >= MostWaiting)
            {
                DropUndecided();
                foreach (Sample decided in _waiting)
                {
                    yield return decided;
                }

                _waiting.Clear();
            }
        }

        DropUndecided();
        foreach (Sample decided in _waiting)
        {
            yield return decided;
        }
    }

    private static bool IsNear(Channel channel, in Sample suspect, (long TimeMs, double Value) other)
    {
        double value = suspect.Get(channel);
        double reach = Glossary.IsTemperature(channel) ? 5 : 0.3 * Math.Abs(value);
        return Math.Abs(value - other.Value) <= (Math.Abs(suspect.TimeMs - other.TimeMs) < FarMs ? reach : 2 * reach);
    }

    private void Add(Sample row)
    {
        for (int rest = row.Present; rest != 0; rest &= rest - 1)
        {
            var channel = (Channel)int.TrailingZeroCount(rest);
            ushort bit = Sample.Bit(channel);
            bool isRunOpen = (_undecided & bit) != 0;
            if ((row.Suspect & bit) != 0)
            {
                if (isRunOpen || _before[(int)channel] is not { } before || !IsNear(channel, row, before))
                {
                    _undecided |= bit;
                    continue;
                }

                row.Suspect ^= bit;
            }
            else if (isRunOpen)
            {
                Decide(channel, (row.TimeMs, row.Get(channel)));
            }

            _before[(int)channel] = (row.TimeMs, row.Get(channel));
        }

        _waiting.Add(row);
    }

    private void DropUndecided()
    {
        while (_undecided != 0)
        {
            Decide((Channel)int.TrailingZeroCount(_undecided), after: null);
        }
    }

    private void Decide(Channel channel, (long TimeMs, double Value)? after)
    {
        ushort bit = Sample.Bit(channel);
        Span<Sample> rows = CollectionsMarshal.AsSpan(_waiting);
        bool? isTrue = null;
        for (int index = rows.Length - 1; index >= 0 && (isTrue == null || IsInRun(rows[index], bit)); index--)
        {
            ref Sample row = ref rows[index];
            if ((row.Suspect & bit) == 0)
            {
                continue;
            }

            isTrue ??= after is { } next && (IsNear(channel, row, next) || IsOnTheWay(channel, row, next.Value));
            row.Suspect ^= bit;
            if (isTrue == false)
            {
                row.Present ^= bit;
                account.Mend(RowReasons.Sentinel, row);
            }
        }

        _undecided &= ~bit;
    }

    private static bool IsInRun(in Sample row, ushort bit) => (row.Present & ~row.Suspect & bit) == 0;

    private bool IsOnTheWay(Channel channel, in Sample suspect, double after) => _before[(int)channel] is { } before
        && (before.Value < suspect.Get(channel)) == (suspect.Get(channel) < after);
}
