using SolarController.Shared.Estimation;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>Sets a model's outlet beside the measured one, day by day.</summary>
internal static class Scoring
{
    private const int MostFolds = 5;

    public static Score Of(OutletModel model, Trial trial) => new([.. model.Days.Select(day => DayOf(day, trial))]);

    /// <summary>Each day as a fit without it predicts it. Days are dealt in turn to at most five folds.</summary>
    public static Score CrossValidate(CollectorFit fit)
    {
        List<ScoredDay> scored = [];
        int folds = Math.Min(MostFolds, fit.Model.Days.Count);
        for (int fold = 0; fold < folds; fold++)
        {
            DayModel[] left = [.. fit.Model.Days.Where((_, index) => index % folds == fold)];
            Trial trial = fit.Refit(fit.Model.Without(left));
            scored.AddRange(left.Select(day => DayOf(day, trial)));
        }

        return new Score([.. scored.OrderBy(day => day.Date)]);
    }

    private static ScoredDay DayOf(DayModel model, Trial trial)
    {
        double[] residualsK = model.ResidualsK(trial, InputError.None).ToArray();
        return new ScoredDay(
            model.Day.Date,
            [.. model.Day.ScoredRows.Zip(residualsK, (row, residualK) => RowOf(row, residualK, model.Meter))]);
    }

    private static ScoredRow RowOf(FitRow row, double excessOfModelK, HeatMeter meter)
    {
        double HeatW(double outletC) =>
            meter.CapacityRateWPerK(row.FlowLPerMin, row.InletC, outletC) * (outletC - row.InletC);

        double measuredC = row.OutletC.GetValueOrDefault();
        return new ScoredRow
        {
            TimeMs = row.TimeMs,
            DurationS = row.ElapsedS,
            IrradianceWPerM2 = row.IrradianceWPerM2,
            ExcessK = (0.5 * (row.InletC + measuredC)) - row.AmbientC,
            OutletC = measuredC,
            ResidualK = -excessOfModelK,
            HeatW = HeatW(measuredC),
            ExpectedHeatW = HeatW(measuredC + excessOfModelK),
        };
    }
}
