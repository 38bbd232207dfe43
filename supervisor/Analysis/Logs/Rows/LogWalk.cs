using SolarController.Analysis.Logs.Layout;
using SolarController.Analysis.Logs.Series;
using SolarController.Analysis.Logs.Times;
using SolarController.Analysis.Tables;
using SolarController.Rigs;

namespace SolarController.Analysis.Logs.Rows;

/// <summary>One pass through one log, which hands on each sound row and accounts for every other.</summary>
internal sealed class LogWalk
{
    private const long Year1980Ms = 315_532_800_000;
    private const long Year2100Ms = 4_102_444_800_000;
    private const int RowsBetweenReports = 1 << 14;
    private const int FaultsBeforeGivingUp = 10_000;

    private readonly LogFormat _format;
    private readonly LogHead _head;
    private readonly DateOrder _order;
    private readonly LogAccount _account;
    private readonly LogClock _clock;
    private readonly int _source;
    private readonly Dictionary<string, LogSection> _sections = [];

    /// <summary>A later header and its rows of units, until its first readings come.</summary>
    private readonly List<TextRow> _newHeader = [];

    private LogSection _section;
    private CellTime _above;
    private long _previousMs;
    private long _sound;
    private long _faulty;
    private bool _hasClock;
    private InputException? _firstFault;

    public LogWalk(Rig rig, LogHead head, DateOrder order, int source, LogAccount account, Action<Sample> deliver)
    {
        _format = rig.Log;
        _head = head;
        _order = order;
        _source = source;
        _account = account;
        _clock = new LogClock(rig, head, account, deliver);
        _section = _sections[""] = Open(head.Layout, head.UsualWidth, head.Filled);
    }

    /// <exception cref="InputException">No row is sound, or something is ambiguous.</exception>
    public void Run(Action<double> report)
    {
        using TableRows rows = _head.Table.OpenRows();
        for (long count = 1; (_sound > 0 || _faulty < FaultsBeforeGivingUp) && rows.MoveNext(); count++)
        {
            Read(rows);
            if (count % RowsBetweenReports == 0)
            {
                report(_head.Table.Progress);
            }
        }

        if (_sound == 0)
        {
            throw _firstFault ?? _head.Table.Refuse(_head.FirstLine, "there are no rows", "give a log with readings");
        }

        if (!_hasClock)
        {
            throw _head.Table.Refuse(
                _head.FirstLine,
                $"column {Quotes.Around(_head.Layout.Time.Date.Text)} has dates but no times of day",
                "name the column of times in log.columns.time, and that of dates in log.columns.date");
        }

        if (_faulty > _sound && _firstFault != null)
        {
            string first = _firstFault.Message;
            _account.Warn(new Phrase(
                $"Most rows were skipped. {first}", $"Se omitió la mayoría de las filas. {first}"));
        }

        _clock.Finish();
        foreach (LogSection section in _sections.Values)
        {
            section.Finish();
        }
    }

    private void Read(TableRows rows)
    {
        var row = new Sample { Source = _source, Line = rows.Line };
        if (rows.Line < _head.FirstLine)
        {
            if (rows.Count == _head.UsualWidth && _head.Layout.Time.TryRead(rows, out _))
            {
                _account.Reject(RowReasons.AboveHeader, row);
            }

            return;
        }

        if (rows.State == RowState.Garbage)
        {
            Reject(RowReasons.Garbage, rows, row);
            return;
        }

        if (_newHeader.Count > 0 && TakeUnitsOrSwitch(rows.ToText()))
        {
            return;
        }

        bool hasTime = _section.Layout.Time.TryRead(rows, out CellTime time, _above);
        long? localMs = hasTime ? time.ToLocalMs(_order) : null;
        _above = localMs == null ? default : time;
        RowReason? fault = localMs switch
        {
            null => RowReasons.BadTime,
            < Year1980Ms or >= Year2100Ms => RowReasons.StrayTime,
            _ => _section.Shape.FindFault(rows),
        };

        // What follows garbage on its line was counted with it, and stands only if it is plainly the next row.
        row.TimeMs = localMs.GetValueOrDefault();
        bool isNext = fault == null && Math.Abs(row.TimeMs - _previousMs) < TimeSpan.MillisecondsPerDay / 2;
        if ((rows.State == RowState.AfterGarbage && !isNext) || (localMs == null && TakeText(rows.ToText())))
        {
            return;
        }

        if (fault != null)
        {
            Reject(fault, rows, row);
            return;
        }

        _sound++;
        _hasClock |= time.ClockMs != null;
        _previousMs = row.TimeMs;
        _section.ReadValues(rows, ref row);
        _clock.Add(row, time.OffsetMs);
    }

    /// <summary>Comments, and the titles and header of a log that was joined on, are no faults.</summary>
    private bool TakeText(TextRow text)
    {
        bool isWords = LogHead.IsWords(text) && text.Cells.Count > 1;
        bool isFirstHeader = text.Cells.SequenceEqual(_head.Layout.HeaderRow.Cells);
        if (isFirstHeader || (isWords && LogHead.CountNames(_format, text) > 1))
        {
            _newHeader.Add(text);
            return true;
        }

        return text[0] is ['#', ' ' or '#', ..] or ['/', '/', ..] || (text[0] != "" && _head.Titles.Contains(text[0]));
    }

    /// <summary>A later header may bring other columns, another order or other units.</summary>
    private bool TakeUnitsOrSwitch(TextRow text)
    {
        if (LogHead.IsWords(text) && _newHeader.Count <= LogHead.MostUnitRows)
        {
            if (LogHead.CountNames(_format, text) > 1)
            {
                _newHeader.Clear();
            }

            _newHeader.Add(text);
            return true;
        }

        string key = string.Join('\n', _newHeader.SelectMany(row => row.Cells));
        bool isFirstAgain = _newHeader is [var only] && only.Cells.SequenceEqual(_head.Layout.HeaderRow.Cells);
        _section = _sections.GetValueOrDefault(isFirstAgain ? "" : key) ?? (_sections[key] = OpenLater(text));
        _newHeader.Clear();
        return false;
    }

    private LogSection OpenLater(TextRow first)
    {
        Header[] headers = LogLayout.ReadHeaders(_newHeader[0], _newHeader[1..]);
        Header? Same(Header? old) => headers.FirstOrDefault(header => header.Text == old?.Text);
        TimeColumns before = _section.Layout.Time;
        TimeColumns? time = Same(before.Date) is { } date && (before.Clock == null || Same(before.Clock) != null)
            ? new TimeColumns(date, Same(before.Clock))
            : TimeColumns.Find(_format, headers, [first]);
        if (time == null)
        {
            throw _head.Table.Refuse(
                _newHeader[0].Line, "a second table starts here, with no column of times", "move it to another file");
        }

        var layout = new LogLayout(_format, _head.Table, _newHeader[0], headers, time);
        int width = headers.Length == _head.Layout.Headers.Count ? _head.UsualWidth : headers.Length;
        return Open(layout, width, Enumerable.Range(0, headers.Length).Where(at => first[at] != "").ToHashSet());
    }

    private LogSection Open(LogLayout layout, int usualWidth, IReadOnlySet<int> filled)
    {
        foreach (Phrase warning in ColumnAdvice.Warnings(_format, layout, filled))
        {
            _account.Warn(warning);
        }

        return new LogSection(_format, _head.Table, layout, usualWidth, _account);
    }

    private void Reject(RowReason reason, TableRows rows, in Sample row)
    {
        _faulty++;
        _account.Reject(reason, row);
        _firstFault ??= reason == RowReasons.BadTime || reason == RowReasons.StrayTime
            ? _head.Table.Refuse(
                rows.Line,
                $"{_section.Layout.Time.Show(rows)} is no date and time from 1980 to 2099",
                "write times like 2026-06-29 14:30, or check log.columns.time and log.date_order")
            : _head.Table.Refuse(
                rows.Line,
                reason.Meaning.English,
                "give each row the header's cells; with decimal commas, separate cells by semicolons or quote them");
    }
}
