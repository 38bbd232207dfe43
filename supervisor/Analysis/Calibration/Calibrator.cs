using NodaTime;
using SolarController.Analysis.Assumptions;
using SolarController.Analysis.Calibration.Outlet;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration;

/// <summary>Fits a rig to its measurements, and tries the fit on days it has not seen. It writes nothing.</summary>
public sealed class Calibrator(Rig rig, IProgress<double>? progress = null, CancellationToken stop = default)
{
    /// <param name="setAside">Days to score on. They are kept out of the fit even if the logs have them.</param>
    /// <exception cref="InputException">The measurements hold nothing that can be fitted.</exception>
    public CalibrationResult Run(Measurements measurements, Measurements? setAside = null)
    {
        if (!rig.HasSite)
        {
            throw new InputException("Calibration needs the sun's position. Give the rig file a [site].");
        }

        var fit = new RigFit(rig, Without(measurements, setAside), progress, stop);
        if (fit.Collector == null && (fit.Estimates.Count == 0 || setAside != null))
        {
            throw NothingToFit(setAside == null ? "The logs have" : "Apart from the held-out days, the logs have");
        }

        var result = new CalibrationResult
        {
            Estimates = fit.Estimates,
            Parameters = fit.Parameters,
            Assumptions = fit.Assumptions,
            Warnings = [.. measurements.Warnings, .. fit.Warnings],
        };
        if (fit.Collector is { } collector)
        {
            result = Scored(result, collector, setAside);
        }

        progress?.Report(1);
        return result with { Warnings = [.. result.Warnings, .. Doubts(result)] };
    }

    private static InputException NothingToFit(string subject) => new(
        $"{subject} no day on which the collector can be compared with the model. That needs collector_in_c and "
        + $"collector_out_c; check [log.columns], [site] and the logs' time zone. {RowChoice.Rule}");

    private static IEnumerable<Phrase> Doubts(CalibrationResult result)
    {
        Estimate[] undetermined = [.. result.Estimates.Where(each => each.Status == EstimateStatus.Undetermined)];
        if (undetermined.Length > 0)
        {
            yield return CalibrationWarnings.Undetermined(undetermined);
        }

        if (result is { Fit.Days.Count: 1, HeldOut: null })
        {
            yield return CalibrationWarnings.OneDay;
        }

        if (result is { Before: { } before, CrossValidation: { } left } && left.RmseK >= before.RmseK)
        {
            yield return CalibrationWarnings.NoBetter(before, left);
        }
    }

    private CalibrationResult Scored(CalibrationResult result, CollectorFit fit, Measurements? setAside)
    {
        result = result with { Before = Scoring.Of(fit.Model, fit.Prior) };
        if (!fit.HasResult)
        {
            return result;
        }

        OutletModel? aside =
            setAside == null ? null : OutletModel.Of(result.Parameters, DaysOf(setAside, result.Parameters), stop);
        return result with
        {
            Fit = Scoring.Of(fit.Model, fit.Best),
            CrossValidation = fit.Model.Days.Count > 1 ? Scoring.CrossValidate(fit) : null,
            SetAside = aside == null ? null : Scoring.Of(aside, fit.Best),
        };
    }

    private FitLog DaysOf(Measurements setAside, RigParameters parameters)
    {
        var log = new FitLog(parameters, rig.Zone, new ModelInputs(rig, setAside).Rows);
        return log.Days.Count > 0 ? log : throw NothingToFit("The held-out logs have");
    }

    private Measurements Without(Measurements measurements, Measurements? setAside)
    {
        if (setAside == null)
        {
            return measurements;
        }

        HashSet<LocalDate> dates = [.. DaysOf(setAside, rig.Parameters).UsableDates];
        bool IsKept(LogRow row) => !dates.Contains(SiteTime.DateOf(row.TimeMs, rig.Zone));
        return measurements with { Rows = measurements.Rows.Where(IsKept) };
    }
}
