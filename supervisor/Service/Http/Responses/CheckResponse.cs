using SolarController.Analysis.Calibration;
using SolarController.Analysis.Validation;
using SolarController.Analysis.Validation.Reporting;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Service.Checks;

namespace SolarController.Service.Http.Responses;

/// <param name="State">none, running, empty, failed, done or accepted.</param>
internal sealed record CheckResponse(string State)
{
    public long? Id { get; init; }

    public DateTime? From { get; init; }

    public DateTime? To { get; init; }

    public double Progress { get; init; }

    /// <summary>Why it failed.</summary>
    public string? Message { get; init; }

    public AgreementResponse? Before { get; init; }

    public AgreementResponse? After { get; init; }

    /// <summary>Each day as a fit without it predicts it.</summary>
    public double? HeldOutRmseK { get; init; }

    public IReadOnlyList<EstimateResponse> Parameters { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static CheckResponse Of(CheckJob? job, Language language)
    {
        if (job == null)
        {
            return new CheckResponse("none");
        }

        string state = StateOf(job);
        ModelCheck? check = job.Result;
        CalibrationResult? fit = check?.Calibration;
        Phrase[] warnings = [.. check?.Before.Implausible ?? [], .. fit?.Warnings ?? [], .. fit?.Assumptions ?? []];
        return new CheckResponse(state)
        {
            Id = job.Id,
            From = DateTimeOffset.FromUnixTimeMilliseconds(job.FromMs).UtcDateTime,
            To = DateTimeOffset.FromUnixTimeMilliseconds(job.ToMs).UtcDateTime,
            Progress = Math.Round(job.Progress, 2),
            Message = job.Work.Exception?.InnerException?.Message,
            Before = AgreementResponse.Of(check?.Before, language),
            After = AgreementResponse.Of(check?.After, language),
            HeldOutRmseK = fit?.HeldOut?.RmseK,
            Parameters = [.. (fit?.Estimates ?? []).Select(estimate => EstimateResponse.Of(estimate, language))],
            Warnings = [.. warnings.Select(warning => warning.In(language)).Distinct()],
        };
    }

    private static string StateOf(CheckJob job) => job switch
    {
        { Work.IsCompleted: false } => "running",
        { Work.IsCompletedSuccessfully: false } => "failed",
        { Result: null } => "empty",
        { IsAccepted: true } => "accepted",
        _ => "done",
    };
}

/// <summary>The two heats are summed over the days that have both.</summary>
internal sealed record AgreementResponse(
    VerdictResponse Verdict,
    double? RmseK,
    double? BiasK,
    double? HeatKwh,
    double? ExpectedHeatKwh,
    IReadOnlyList<string> Faults)
{
    public static AgreementResponse? Of(ValidationResult? result, Language language)
    {
        if (result == null)
        {
            return null;
        }

        DayTotals[] days = [.. result.Days.Where(day => day is { HeatKwh: not null, ExpectedHeatKwh: not null })];
        return new AgreementResponse(
            VerdictResponse.Of(ValidationVerdict.Of(result), language),
            result.Outlet?.RmseK,
            result.Outlet?.BiasK,
            days.Length == 0 ? null : days.Sum(day => day.HeatKwh),
            days.Length == 0 ? null : days.Sum(day => day.ExpectedHeatKwh),
            [.. result.Faults.Select(fault => Shared.Signals.FaultCodes.Name(fault.Finding.Code)).Distinct()]);
    }
}

internal sealed record VerdictResponse(string Tone, string Headline, IReadOnlyList<string> Details)
{
    public static VerdictResponse Of(Verdict verdict, Language language) => new(
        verdict.Tone.ToString().ToLowerInvariant(),
        verdict.Headline.In(language),
        [.. verdict.Details.Select(detail => detail.In(language))]);
}

internal sealed record EstimateResponse(
    string Key, string Name, string Unit, string Status, double Prior, double Value, double? Low, double? High)
{
    public static EstimateResponse Of(Estimate estimate, Language language) => new(
        estimate.Quantity.Key,
        estimate.Quantity.Meaning.In(language),
        estimate.Quantity.Unit,
        estimate.Status.ToString().ToLowerInvariant(),
        estimate.Prior,
        estimate.Value,
        estimate.Low,
        estimate.High);
}
