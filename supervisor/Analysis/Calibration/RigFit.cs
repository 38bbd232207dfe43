using SolarController.Analysis.Assumptions;
using SolarController.Analysis.Calibration.Outlet;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Calibration;

/// <summary>
/// Fits a rig to its measurements: the tank's loss first, then the flow where there is no meter, then the collector.
/// Each step uses those before it.
/// </summary>
internal sealed class RigFit
{
    /// <summary>Tank, flow and the collector's rows take a pass each; fit and scores share the fourth.</summary>
    private const double Stages = 4;

    private readonly Measurements _measurements;
    private readonly ModelInputs _inputs;
    private readonly IProgress<double>? _progress;
    private readonly CancellationToken _stop;
    private readonly List<Estimate> _estimates = [];
    private readonly List<Phrase> _warnings = [];

    public RigFit(
        Rig rig, Measurements measurements, IProgress<double>? progress = null, CancellationToken stop = default)
    {
        _measurements = measurements;
        _inputs = new ModelInputs(rig, measurements);
        _progress = progress;
        _stop = stop;
        Parameters = _inputs.Parameters.Copy();

        if (rig.HasTank && Channels.OfTank.Any(measurements.Channels.Contains))
        {
            _estimates.Add(TankLossFit.Run(Parameters, _inputs, Pass(stage: 0), _warnings));
            Parameters.Tank.LossWPerK = _estimates[^1].Value;
        }

        if (_inputs.Flow == FlowSource.Estimator)
        {
            _estimates.AddRange(FlowFit.Run(Parameters, Pass(stage: 1)));
        }

        var log = new FitLog(Parameters, rig.Zone, Pass(stage: 2));
        if (log.Days.Count > 0)
        {
            Collector = FitCollector(log);
        }
        else
        {
            _warnings.Add(CalibrationWarnings.NoCollectorRows);
        }

        Parameters.Meter.FlowUncertaintyPct = rig.Parameters.Meter.FlowUncertaintyPct;
        progress?.Report((Stages - 0.5) / Stages);
    }

    /// <summary>The collector's first. None where the measurements hold nothing that can be fitted.</summary>
    public IReadOnlyList<Estimate> Estimates => _estimates;

    /// <summary>The rig's, with each fitted value in place.</summary>
    public RigParameters Parameters { get; }

    /// <summary>Null where no day lets the collector be compared with the model.</summary>
    public CollectorFit? Collector { get; }

    public IReadOnlyList<Phrase> Assumptions => _inputs.Notes;

    public IReadOnlyList<Phrase> Warnings => _warnings;

    private CollectorFit FitCollector(FitLog log)
    {
        Coefficient[] candidates = Candidates();
        bool hasDiffuse = candidates.Contains(Coefficient.Kd);
        var fit = new CollectorFit(
            OutletModel.Of(Parameters, log, _stop),
            new Trial(Parameters.Collector),
            candidates,
            InputError.BoundsOf(_inputs, hasDiffuse, log.FlowEstimateUncertainty));
        fit.Best.WriteTo(Parameters.Collector);

        Coefficient[] untried = _inputs.IsSunAssumed ? [Coefficient.A1, Coefficient.A2, Coefficient.B0] : [];
        IEnumerable<Estimate> kept = untried.Select(each => Estimate.Kept(each.Quantity, fit.Prior[each]));
        _estimates.InsertRange(0, fit.Estimates.Concat(kept));

        _warnings.AddRange(fit.Warnings);
        if (_inputs.IsSunAssumed)
        {
            _warnings.Add(CalibrationWarnings.GainOnly);
        }

        if (log.Days.Count < log.UsableDates.Count)
        {
            _warnings.Add(CalibrationWarnings.Thinned(log.Days.Count, log.UsableDates.Count));
        }

        return fit;
    }

    private Coefficient[] Candidates()
    {
        if (_inputs.IsSunAssumed)
        {
            return [Coefficient.Eta0, Coefficient.A5];
        }

        IReadOnlySet<Channel> logged = _measurements.Channels;
        List<Coefficient> unseen = logged.Contains(Channel.Wind) ? [] : [Coefficient.A3, Coefficient.A6];
        if (!logged.Contains(Channel.Diffuse))
        {
            unseen.Add(Coefficient.Kd);
        }

        return [.. Coefficient.All.Except(unseen)];
    }

    private IEnumerable<LogRow> Pass(int stage)
    {
        const int RowsPerReport = 1024;

        long count = 0;
        foreach (LogRow row in _inputs.Rows)
        {
            if (count++ % RowsPerReport == 0)
            {
                _stop.ThrowIfCancellationRequested();
                _progress?.Report((stage + ((double)count / _measurements.RowCount)) / Stages);
            }

            yield return row;
        }
    }
}
