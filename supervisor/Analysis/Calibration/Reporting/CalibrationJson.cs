using SolarController.Analysis.Calibration.Points;
using SolarController.Analysis.Logs;

namespace SolarController.Analysis.Calibration.Reporting;

/// <summary>The shape of `calibrate --json`.</summary>
public static class CalibrationJson
{
    public static object Of(Measurements measurements, CalibrationResult result) => new
    {
        Parameters = ParametersOf(result.Estimates),
        HeldOut = ScoreOf(result.HeldOut),
        HeldOutBy = result.SetAside != null ? "hold-out" : result.CrossValidation != null ? "cross-validation" : null,
        CrossValidation = ScoreOf(result.CrossValidation),
        Fit = ScoreOf(result.Fit),
        Before = ScoreOf(result.Before),
        Rows = new
        {
            Read = measurements.RowsRead,
            Used = result.Before?.RowCount ?? 0,
            Rejected = measurements.Rejected.ToDictionary(tally => tally.Reason, tally => tally.Count),
        },
        Warnings = result.Assumptions.Concat(result.Warnings),
    };

    public static object Of(PointsResult result) => new
    {
        Parameters = ParametersOf(result.Fits is [var only] ? only.Estimates : []),
        HeldOut = ScoreOf(null),
        Series = result.Fits.Select(fit => new
        {
            fit.Series.Name,
            Points = fit.Series.Points.Count,
            Parameters = ParametersOf(fit.Estimates),
            EfficiencyRmse = fit.Rmse,
        }),
        result.Warnings,
    };

    private static Dictionary<string, object> ParametersOf(IEnumerable<Estimate> estimates) => estimates.ToDictionary(
        estimate => estimate.Quantity.Name,
        object (estimate) => new { estimate.Value, estimate.Low, estimate.High, estimate.Prior, estimate.Status });

    private static object ScoreOf(Score? score) => new
    {
        score?.RmseK,
        score?.BiasK,
        Rows = score?.RowCount ?? 0,
        Days = (score?.Days ?? []).Select(day => new
        {
            day.Date,
            day.RmseK,
            day.HeatKwh,
            day.ExpectedHeatKwh,
        }),
    };
}
