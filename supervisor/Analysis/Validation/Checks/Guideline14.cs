namespace SolarController.Analysis.Validation.Checks;

/// <param name="Periods">How many hours or months were compared.</param>
/// <param name="NmbePct">Positive where the rig gives more than the model. Null with no net heat to divide by.</param>
public sealed record HeatAgreement(int Periods, double? NmbePct, double? CvRmsePct, Judgement Judgement);

/// <summary>
/// ASHRAE Guideline 14's limits for a calibrated model, with y measured and ŷ modelled:
/// NMBE = Σ(y - ŷ) / (n ȳ) and CV(RMSE) = √(Σ(y - ŷ)² / n) / ȳ. Nothing is fitted here, so no parameters are
/// taken from n. The fewest periods that earn a verdict are this product's choice.
/// </summary>
internal sealed record Guideline14(double NmbeLimitPct, double CvRmseLimitPct, int LeastPeriods)
{
    internal const double LeastShareOfHour = 0.75;
    internal const int LeastDaysInMonth = 20;

    public static Guideline14 Hourly { get; } = new(10, 30, 12);

    public static Guideline14 Monthly { get; } = new(5, 15, 3);

    /// <summary>Hours with flow. Idle ones agree by being zero, and would only thin out the mean.</summary>
    internal static IEnumerable<(double, double)> Pairs(IEnumerable<HourTotals> hours) => hours
        .Where(hour => hour.CoveredHours >= LeastShareOfHour && hour.FlowingHours > 0)
        .Select(hour => (hour.HeatW, hour.ExpectedHeatW));

    internal static IEnumerable<(double, double)> Pairs(IEnumerable<DayTotals> days) => days
        .GroupBy(day => day.Date.ToYearMonth(), day => day.Paired)
        .Select(month => month.OfType<(double MeasuredKwh, double ExpectedKwh)>().ToList())
        .Where(month => month.Count >= LeastDaysInMonth)
        .Select(month => (month.Sum(day => day.MeasuredKwh), month.Sum(day => day.ExpectedKwh)));

    internal HeatAgreement Judge(IReadOnlyList<(double Measured, double Modelled)> pairs, bool isMeasured)
    {
        double mean = pairs.Count == 0 ? 0 : pairs.Average(pair => pair.Measured);
        double? nmbePct = null;
        double? cvRmsePct = null;
        if (mean > 0)
        {
            nmbePct = 100 * pairs.Average(pair => pair.Measured - pair.Modelled) / mean;
            cvRmsePct = 100 * Math.Sqrt(pairs.Average(pair => Math.Pow(pair.Measured - pair.Modelled, 2))) / mean;
        }

        bool isWithin = nmbePct >= -NmbeLimitPct && nmbePct <= NmbeLimitPct && cvRmsePct <= CvRmseLimitPct;
        Judgement judgement = !isMeasured ? Judgement.NotMeasured
            : pairs.Count < LeastPeriods ? Judgement.TooLittleData
            : isWithin ? Judgement.Pass
            : Judgement.Fail;
        return new HeatAgreement(pairs.Count, nmbePct, cvRmsePct, judgement);
    }
}
