using MathNet.Numerics.Statistics;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>Decides which coefficients the days determine, fits those, and refuses what no collector can be.</summary>
internal sealed class CollectorFit
{
    private const double ExploringTetherK = 1;
    private const double FinalTetherK = 0.03;

    /// <summary>
    /// Where holding impossible coefficients at their priors costs this much RMSE, the data ask for them.
    /// </summary>
    private const double InsistenceK = 0.5;

    private readonly IReadOnlyList<InputError> _errors;
    private readonly SoftLoss _loss;
    private readonly Optimiser _optimiser;
    private readonly List<Coefficient> _free;
    private readonly Dictionary<Coefficient, Estimate> _estimates = [];
    private readonly List<Phrase> _warnings = [];

    public CollectorFit(
        OutletModel model, Trial prior, IReadOnlyList<Coefficient> candidates, IReadOnlyList<InputError> errors)
    {
        Model = model;
        Prior = prior;
        _errors = errors;
        _free = [.. candidates];

        Trial explored = Best = new Optimiser(prior, SoftLoss.Squares, ExploringTetherK).Fit(model, prior, _free);
        _loss = SoftLoss.For(model.ResidualsK(Best));
        _optimiser = new Optimiser(prior, _loss, FinalTetherK);
        HoldUndetermined();
        FitThePossible();
        RefuseIfInsisted(explored);

        Estimates = [.. candidates.Select(each => _estimates[each])];
        Best = _estimates.Aggregate(prior, (trial, each) => trial.With(each.Key, each.Value.Value));
    }

    public OutletModel Model { get; }

    /// <summary>The rig file's coefficients.</summary>
    public Trial Prior { get; }

    /// <summary>The coefficients as they are written.</summary>
    public Trial Best { get; private set; }

    public IReadOnlyList<Estimate> Estimates { get; }

    public IReadOnlyList<Phrase> Warnings => _warnings;

    public bool HasResult => Estimates.Any(estimate => estimate.IsFitted);

    /// <summary>
    /// Fits the same coefficients to fewer days. It starts from the rig file's values, because a fit that stopped
    /// short from <see cref="Best"/> would still know the days that it must not see.
    /// </summary>
    public Trial Refit(OutletModel model) =>
        _optimiser.Fit(model, _free.Aggregate(Best, (trial, each) => trial.With(each, Prior[each])), _free);

    /// <summary>
    /// Whether the data know more than the rig file. With few days the 95 % bound is far more than two standard
    /// errors; only the coefficients that a fit can do without are held to it.
    /// </summary>
    private static bool IsDetermined(Coefficient coefficient, (double Error, double Bound) scatter) =>
        (coefficient.IsEssential ? 2 * scatter.Error : scatter.Bound) < 1;

    private static double Nearest(Coefficient coefficient, double value) =>
        Math.Clamp(value, coefficient.Quantity.Least, coefficient.Quantity.Most);

    private void HoldUndetermined()
    {
        var sensitivity = new Sensitivity(Model, Best, _loss);
        while (true)
        {
            Dictionary<Coefficient, (double Error, double Bound)> scatter = sensitivity.Scatter(_free);
            if (_free.LastOrDefault(each => !IsDetermined(each, scatter[each])) is not { } weakest)
            {
                return;
            }

            Settle(weakest, Estimate.Kept(weakest.Quantity, Prior[weakest]));
        }
    }

    /// <summary>
    /// Data that no collector could give also scatter widely, and must not pass as merely undetermined.
    /// </summary>
    private void RefuseIfInsisted(Trial explored)
    {
        List<Coefficient> impossible =
            [.. _estimates.Keys.Where(each => each.IsEssential && !each.Quantity.IsPossible(explored[each]))];
        bool isRefused = _warnings.Contains(CalibrationWarnings.CollectorRefused);
        if (!isRefused && impossible.Count > 0 && RmseK(Best) > RmseK(explored) + InsistenceK)
        {
            Best = explored;
            RefuseAll(impossible);
        }
    }

    private double RmseK(Trial trial) => Model.ResidualsK(trial).RootMeanSquare();

    private void FitThePossible()
    {
        while (_free.Count > 0)
        {
            Best = _optimiser.Fit(Model, Best, _free);
            Dictionary<Coefficient, double> bounds = new Sensitivity(Model, Best, _loss).Bounds(_free, _errors);
            List<Coefficient> outside = _free.FindAll(each => !each.Quantity.IsPossible(Best[each]));
            if (outside.Count == 0)
            {
                _free.ForEach(each => _estimates[each] = FittedAt(each, Best[each], bounds[each]));
                return;
            }

            if (outside.LastOrDefault(each => !each.IsEssential) is { } minor)
            {
                SettleOutside(minor, bounds[minor]);
            }
            else
            {
                RefuseAll(outside);
            }
        }
    }

    /// <summary>
    /// A limit such as a2 = 0 is a real collector's value, and is the result if the interval reaches it.
    /// </summary>
    private void SettleOutside(Coefficient coefficient, double bound)
    {
        double limit = Nearest(coefficient, Best[coefficient]);
        bool reachesLimit = Math.Abs(coefficient.SpreadsBetween(Best[coefficient], limit)) <= bound;
        if (reachesLimit)
        {
            Settle(coefficient, FittedAt(coefficient, limit, bound));
            return;
        }

        _warnings.Add(CalibrationWarnings.Impossible(coefficient.Quantity, Best[coefficient]));
        Settle(coefficient, Estimate.Kept(coefficient.Quantity, Prior[coefficient], EstimateStatus.Impossible));
    }

    private void RefuseAll(List<Coefficient> impossible)
    {
        _warnings.AddRange(impossible.Select(each => CalibrationWarnings.Impossible(each.Quantity, Best[each])));
        _warnings.Add(CalibrationWarnings.CollectorRefused);
        IEnumerable<Coefficient> settled = _estimates.Keys.Where(key => _estimates[key].IsFitted);
        foreach (Coefficient each in settled.Union(_free).Union(impossible).ToArray())
        {
            EstimateStatus status = impossible.Contains(each) ? EstimateStatus.Impossible : EstimateStatus.Withheld;
            Settle(each, Estimate.Kept(each.Quantity, Prior[each], status));
        }
    }

    private Estimate FittedAt(Coefficient coefficient, double value, double bound) => Estimate.Fitted(
        coefficient.Quantity,
        Prior[coefficient],
        value,
        coefficient.Moved(value, -bound),
        coefficient.Moved(value, bound));

    private void Settle(Coefficient coefficient, Estimate estimate)
    {
        _estimates[coefficient] = estimate;
        _free.Remove(coefficient);
        Best = Best.With(coefficient, estimate.Value);
    }
}
