using Microsoft.AspNetCore.Http;
using NodaTime;
using SolarController.Rigs;
using SolarController.Service.Http.Responses;
using SolarController.Service.Store;

namespace SolarController.Service.Http;

/// <summary>The questions under /api/v1/rigs.</summary>
internal sealed class RigApi(SampleStore store, IReadOnlyDictionary<string, Rig> rigs, TimeProvider time)
{
    public const int DefaultPoints = 300;
    public const int MostPoints = 5000;

    private const int DefaultDays = 31;
    private const int MostDays = 3660;
    private const int MostCurveDays = 366;
    private const int MostFaults = 500;

    private Instant Now => Instant.FromDateTimeOffset(time.GetUtcNow());

    public IReadOnlyList<RigResponse> List() =>
        [.. rigs.Values.OrderBy(rig => rig.Id, StringComparer.Ordinal).Select(Describe)];

    public RigResponse Describe(Rig rig) => RigResponse.Of(rig, store.HistoryOf(rig.Id));

    public Rig Find(string id) => rigs.GetValueOrDefault(id) ?? throw new ApiException(
        StatusCodes.Status404NotFound, "unknown-rig", $"There is no rig '{id}'. /api/v1/rigs lists the rigs.");

    public LatestResponse Latest(Rig rig)
    {
        RigHistory history = store.HistoryOf(rig.Id);
        StoredSample? latest = history.Latest;
        return LatestResponse.Of(latest, rig.Zone, Now) with
        {
            Faults = FaultResponse.CodesOf(history.ActiveFaults),
            StillLearning = Learning.IsUnderWay(rig.Parameters, latest, history),
        };
    }

    public IReadOnlyList<FaultResponse> Faults(string id, IQueryCollection values)
    {
        Rig rig = Find(id);
        var query = new Query(values, "from", "to", "lang");
        (Instant? from, Instant? to) = query.Span(rig.Zone);
        long fromMs = from?.ToUnixTimeMilliseconds() ?? long.MinValue;
        long toMs = to?.ToUnixTimeMilliseconds() ?? long.MaxValue;
        Language language = query.Language();

        RigHistory history = store.HistoryOf(id);
        StoredFault[] active = [.. history.ActiveFaults.Where(fault => fault.RaisedMs < toMs)];
        return [.. active.UnionBy(history.Faults(fromMs, toMs, MostFaults), fault => fault.Id)
            .Select(fault => FaultResponse.Of(fault, active.Contains(fault), language))];
    }

    public SeriesResponse Series(string id, IQueryCollection values)
    {
        Rig rig = Find(id);
        var query = new Query(values, "from", "to", "points");
        int points = query.Whole("points", 1, MostPoints) ?? DefaultPoints;
        (Instant? From, Instant? To) asked = query.Span(rig.Zone);
        Instant to = asked.To ?? StartOf(LatestDate(rig).PlusDays(1), rig);
        Instant from = asked.From ?? StartOf((to - Duration.Epsilon).InZone(rig.Zone).Date, rig);
        Query.CheckOrder(from, to);

        IReadOnlyList<Summary> periods =
            store.HistoryOf(id).Series(from.ToUnixTimeMilliseconds(), to.ToUnixTimeMilliseconds(), points);
        return SeriesResponse.Of(periods, rig.Zone);
    }

    public IReadOnlyList<DayResponse> Days(string id, IQueryCollection values)
    {
        Rig rig = Find(id);
        (LocalDate first, LocalDate last) = Dates(rig, values, MostDays);
        double areaM2 = rig.Parameters.Collector.AreaM2;
        return [.. store.HistoryOf(id).Days(first, last, rig.Zone)
            .Select(day => DayResponse.Of(day.Date, day.Summary, areaM2))];
    }

    public CurveResponse Curve(string id, IQueryCollection values)
    {
        Rig rig = Find(id);
        (LocalDate first, LocalDate last) = Dates(rig, values, MostCurveDays);
        long fromMs = StartOf(first, rig).ToUnixTimeMilliseconds();
        long toMs = StartOf(last.PlusDays(1), rig).ToUnixTimeMilliseconds();
        int count = (int)Math.Ceiling((double)(toMs - fromMs) / CurveResponse.PeriodMs);
        return CurveResponse.Of(rig.Parameters.Collector, store.HistoryOf(id).Series(fromMs, toMs, count));
    }

    private static Instant StartOf(LocalDate date, Rig rig) => rig.Zone.AtStartOfDay(date).ToInstant();

    private (LocalDate First, LocalDate Last) Dates(Rig rig, IQueryCollection values, int mostDays)
    {
        var query = new Query(values, "from", "to");
        LocalDate last = query.Date("to") ?? LatestDate(rig);
        LocalDate first = query.Date("from") ?? last.PlusDays(1 - DefaultDays);
        if (first > last)
        {
            throw ApiException.BadQuery($"'from' ({first:R}) must not be after 'to' ({last:R}).");
        }

        if (Period.DaysBetween(first, last) >= mostDays)
        {
            throw ApiException.BadQuery($"Ask for at most {mostDays} days at a time.");
        }

        return (first, last);
    }

    private LocalDate LatestDate(Rig rig)
    {
        StoredSample? latest = store.HistoryOf(rig.Id).Latest;
        return (latest == null ? Now : Instant.FromUnixTimeMilliseconds(latest.TimeMs)).InZone(rig.Zone).Date;
    }
}
