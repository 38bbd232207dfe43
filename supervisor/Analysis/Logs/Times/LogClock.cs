using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;
using SolarController.Analysis.Logs.Layout;
using SolarController.Analysis.Logs.Series;
using SolarController.Analysis.Tables;
using SolarController.Rigs;

namespace SolarController.Analysis.Logs.Times;

/// <summary>
/// Puts one log's rows on UTC. Rows in an hour that daylight saving repeats or skips wait for the end of the log,
/// which shows how its clock behaves.
/// </summary>
internal sealed partial class LogClock(Rig rig, LogHead head, LogAccount account, Action<Sample> deliver)
{
    private const int MostWaiting = 500_000;
    private const long ShortStepMs = 30 * TimeSpan.MillisecondsPerMinute;

    private readonly DateTimeZone _zone = rig.Log.Zone ?? ZoneInHeader(head.Layout.Time) ?? rig.Zone;
    private readonly Dictionary<Instant, RepeatedHour> _repeated = [];
    private readonly List<Sample> _skipped = [];
    private (long FromMs, long ToMs, long OffsetMs) _steady;
    private (long FirstMs, long LastMs) _span = (long.MaxValue, long.MinValue);
    private long? _previousMs;
    private long _forwardLessBack;
    private long _shortLessLong;
    private int _waiting;

    /// <param name="row">Its time is on the log's own clock.</param>
    /// <param name="offsetMs">Null where the row states none.</param>
    public void Add(in Sample row, long? offsetMs)
    {
        if (_previousMs is { } previousMs && previousMs != row.TimeMs)
        {
            _forwardLessBack += Math.Sign(row.TimeMs - previousMs);
            _shortLessLong += Math.Abs(row.TimeMs - previousMs) <= ShortStepMs ? 1 : -1;
        }

        _previousMs = row.TimeMs;
        bool isSteady = row.TimeMs >= _steady.FromMs && row.TimeMs < _steady.ToMs;
        if ((offsetMs ?? (isSteady ? _steady.OffsetMs : Map(row))) is { } knownMs)
        {
            _span = (Math.Min(_span.FirstMs, row.TimeMs - knownMs), Math.Max(_span.LastMs, row.TimeMs - knownMs));
            deliver(row with { TimeMs = row.TimeMs - knownMs });
        }
        else if (++_waiting > MostWaiting)
        {
            throw Refuse(row, $"is one of over {MostWaiting} rows at a change of the clocks", "split the file");
        }
    }

    /// <exception cref="InputException">Neither the log nor the rig file settles an hour.</exception>
    public void Finish()
    {
        // One faulty record in a log that otherwise jumps the hour says nothing against the zone.
        bool isLoneFault = _skipped.Count == 1 && _shortLessLong > 0;
        if (_skipped.Count > 0 && !isLoneFault && rig.Log.UnclearHour == UnclearHour.Refuse)
        {
            throw Refuse(_skipped[0], $"does not exist: clocks in {_zone.Id} skip that hour",
                "set log.unclear_hour to \"skip\"");
        }

        _skipped.ForEach(row => account.Reject(RowReasons.SkippedHour, row));
        foreach (RepeatedHour hour in _repeated.Values)
        {
            Deliver(hour);
        }
    }

    /// <summary>As in "time_utc" and "Date Time, GMT-05:00".</summary>
    private static DateTimeZone? ZoneInHeader(TimeColumns time)
    {
        Match stated = StatedZone().Match(PlainText.Of($"{time.Date.Text} {time.Clock?.Text}"));
        return stated.Success && CellTime.TryRead($"0:00 {stated.Value}", out CellTime zone)
            ? DateTimeZone.ForOffset(Offset.FromMilliseconds((int)zone.OffsetMs.GetValueOrDefault()))
            : null;
    }

    private static LocalDateTime Local(long ms) => Instant.FromUnixTimeMilliseconds(ms).InUtc().LocalDateTime;

    private long? Map(in Sample row)
    {
        const long MarginMs = TimeSpan.MillisecondsPerDay;

        ZoneLocalMapping mapping = _zone.MapLocal(Local(row.TimeMs));
        ZoneInterval early = mapping.EarlyInterval;
        if (mapping.Count == 1)
        {
            long fromMs = early.HasStart ? early.Start.ToUnixTimeMilliseconds() + MarginMs : long.MinValue;
            long toMs = early.HasEnd ? early.End.ToUnixTimeMilliseconds() - MarginMs : long.MaxValue;
            _steady = (fromMs, toMs, early.WallOffset.Milliseconds);
            return _steady.OffsetMs;
        }

        if (mapping.Count == 0)
        {
            _skipped.Add(row);
            return null;
        }

        _repeated.TryAdd(early.End, new RepeatedHour(early.WallOffset, mapping.LateInterval.WallOffset));
        _repeated[early.End].Rows.Add(row);
        return null;
    }

    private void Deliver(RepeatedHour hour)
    {
        if (_forwardLessBack < 0)
        {
            hour.Rows.Reverse();
        }

        int? firstPassRows = hour.CountFirstPass(_span.FirstMs, _span.LastMs) ?? rig.Log.UnclearHour switch
        {
            UnclearHour.First => hour.Rows.Count,
            UnclearHour.Second => 0,
            UnclearHour.Skip => null,
            _ => throw Refuse(
                hour.Rows[0],
                $"is in an hour that comes twice in {_zone.Id}, and the rows do not show which is meant",
                "set log.unclear_hour to \"first\", \"second\" or \"skip\""),
        };

        foreach ((int index, Sample row) in hour.Rows.Index())
        {
            if (firstPassRows == null)
            {
                account.Reject(RowReasons.RepeatedHour, row);
            }
            else
            {
                deliver(row with { TimeMs = hour.ToUtcMs(row, index < firstPassRows) });
            }
        }
    }

    private InputException Refuse(in Sample row, string cause, string fix) => head.Table.Refuse(
        row.Line,
        FormattableString.Invariant($"\"{Local(row.TimeMs):yyyy-MM-dd HH:mm}\" {cause}"),
        "if the logger ignores daylight saving, set log.time_zone to its fixed offset, like \"+01:00\"; " +
        $"or else {fix}");

    [GeneratedRegex(@"(?<![a-z])(utc|gmt)(?![a-z])( ?[+-]\d{1,2}(:?\d\d)?)?", RegexOptions.IgnoreCase)]
    private static partial Regex StatedZone();
}
