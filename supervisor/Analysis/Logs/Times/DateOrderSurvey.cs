using System.Globalization;
using SolarController.Analysis.Logs.Layout;
using SolarController.Analysis.Tables;
using SolarController.Rigs;

namespace SolarController.Analysis.Logs.Times;

/// <summary>
/// Looks as far into a log as it takes to tell how its dates are ordered: by dates that exist only one way, and by
/// rows that run through midnight only one way.
/// </summary>
internal sealed class DateOrderSurvey
{
    private const int ClearLead = 5;
    private const int RowsToShowPlainDates = 100;

    private readonly LogHead _head;
    private readonly Candidate[] _candidates =
        [new(DateOrder.DayFirst), new(DateOrder.MonthFirst), new(DateOrder.YearFirst)];

    private (int Line, string Text, CellTime Time)? _example;

    public DateOrderSurvey(LogHead head)
    {
        _head = head;
        using TableRows rows = head.Table.OpenRows();
        int plainRows = 0;
        while (Certain(ClearLead) == null && (_example != null || plainRows < RowsToShowPlainDates) && rows.MoveNext())
        {
            if (rows.Line < head.FirstLine || !head.Layout.Time.TryRead(rows, out CellTime time))
            {
                continue;
            }

            if (time.Order != DateOrder.Auto)
            {
                plainRows++;
                continue;
            }

            _example ??= (rows.Line, head.Layout.Time.Show(rows), time);
            foreach (Candidate candidate in _candidates)
            {
                candidate.Add(time);
            }
        }

        Found = _example == null ? DateOrder.Auto : Certain(1) ?? FromHeader();
    }

    /// <summary>Auto where no date needs an order; null where the log leaves it open.</summary>
    public DateOrder? Found { get; }

    /// <summary>For a log that leaves the order open: takes that of others, or one that is far likelier.</summary>
    /// <exception cref="InputException">Day first and month first are both likely.</exception>
    public DateOrder Settle(IReadOnlyCollection<DateOrder> ofOtherLogs, LogAccount account)
    {
        (int line, string text, CellTime time) = _example.GetValueOrDefault();
        int best = _candidates.Max(candidate => candidate.Score);
        Candidate[] open = [.. _candidates.Where(candidate => candidate.Score == best)];
        bool isAllOne = open.All(candidate => candidate.Sum == open[0].Sum);
        if (isAllOne || (ofOtherLogs.Count == 1 && open.Any(candidate => ofOtherLogs.Contains(candidate.Order))))
        {
            return isAllOne ? open[0].Order : ofOtherLogs.First();
        }

        Candidate[] daily = [.. open.Where(candidate => candidate.NextDays >= 2)];
        Candidate[] usual = [.. open.Where(each => each.Order != DateOrder.YearFirst).DistinctBy(each => each.Sum)];
        Candidate likely = (daily, usual) switch
        {
            ([var only], _) => only,
            (_, [var only]) => only,
            (_, [var dayFirst, _]) when time.IsDotted => dayFirst,
            _ => throw _head.Table.Refuse(
                line,
                $"{text} could have the day or the month first, and no other row settles it",
                "set log.date_order to \"day-first\" or \"month-first\" in the rig file"),
        };

        string date = DateTime.UnixEpoch.AddMilliseconds(time.ToLocalMs(likely.Order) ?? 0)
            .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        account.Warn(new Phrase(
            $"The date in {text} was read as {date}. If that is wrong, set log.date_order.",
            $"La fecha de {text} se leyó como {date}. Si no es así, defina log.date_order."));
        return likely.Order;
    }

    private DateOrder? Certain(int lead)
    {
        Candidate[] ranked = [.. _candidates.OrderByDescending(candidate => candidate.Score)];
        return ranked[0].Score - ranked[1].Score >= lead ? ranked[0].Order : null;
    }

    private DateOrder? FromHeader()
    {
        string header = PlainText.Key(_head.Layout.Time.Date.Text);
        bool Says(params string[] forms) => forms.Any(header.Contains);
        return Says("yymmdd", "aammdd") ? DateOrder.YearFirst
            : Says("ddmm") ? DateOrder.DayFirst
            : Says("mmdd") ? DateOrder.MonthFirst
            : null;
    }

    private sealed class Candidate(DateOrder order)
    {
        private long? _previousMs;

        public DateOrder Order => order;

        public int Score { get; private set; }

        /// <summary>How often the date moves on by one day.</summary>
        public int NextDays { get; private set; }

        /// <summary>Of the days, to tell when two orders come to the same, as in 05/05/2026.</summary>
        public long Sum { get; private set; }

        public void Add(CellTime time)
        {
            if (time.ToLocalMs(order) is not { } ms)
            {
                return;
            }

            long day = ms / TimeSpan.MillisecondsPerDay;
            if (_previousMs is { } previousMs && Math.Abs(day - (previousMs / TimeSpan.MillisecondsPerDay)) == 1)
            {
                NextDays++;
                Score += Math.Abs(ms - previousMs) <= 3 * TimeSpan.MillisecondsPerHour ? ClearLead : 0;
            }

            Score++;
            Sum += day;
            _previousMs = ms;
        }
    }
}
