using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using SolarController.Rigs;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration.Points;

/// <summary>
/// Least squares of η = η0 - a1 x - a2 G x² on steady points, with x = (T - Ta) / G. The curve is kept only where a2
/// is clearly above zero; otherwise, and always on inlet temperature, it is a line. Intervals add the scatter to the
/// scale errors of flow meter and pyranometer.
/// </summary>
internal sealed class EfficiencyFit
{
    private const int LeastPointsForCurve = 5;
    private const double LeastSpanM2KPerW = 0.005;

    private readonly Vector<double> _terms;

    /// <exception cref="InputException">The points do not span a range of temperatures.</exception>
    public EfficiencyFit(PointSeries series, RigParameters rig)
    {
        Series = series;
        IReadOnlyList<TestPoint> points = series.Points;
        if (points.Max(point => point.ReducedM2KPerW) - points.Min(point => point.ReducedM2KPerW) < LeastSpanM2KPerW)
        {
            string subject = series.Name.Length > 0 ? $"The points of \"{series.Name}\"" : "The points";
            throw new InputException(
                $"{subject} lie at one temperature and give no slope. Add a hotter or cooler one.");
        }

        bool mayCurve = !series.IsOnInlet && points.Count >= LeastPointsForCurve;
        (_terms, Vector<double>? scatter) = mayCurve ? Solve(points, termCount: 3) : Solve(points, termCount: 2);
        if (mayCurve && !(_terms[2] > scatter?[2]))
        {
            (_terms, scatter) = Solve(points, termCount: 2);
        }

        (Quantity Quantity, double Prior)[] terms = TermsOf(series, rig);
        bool isPossible = _terms.Index().All(term => terms[term.Index].Quantity.IsPossible(term.Item));
        Estimates = [.. _terms.Select((value, index) => EstimateOf(index, value))];
        Warnings = [.. WarningsOf(hasIntervals: scatter != null)];

        Estimate EstimateOf(int index, double value)
        {
            (Quantity quantity, double prior) = terms[index];
            if (!isPossible)
            {
                return Estimate.Kept(
                    quantity, prior, quantity.IsPossible(value) ? EstimateStatus.Withheld : EstimateStatus.Impossible);
            }

            // Irradiance divides both η and x, so its scale leaves the loss terms alone.
            double scalePct =
                double.Hypot(rig.Meter.FlowUncertaintyPct, index == 0 ? rig.Meter.IrradianceUncertaintyPct : 0);
            double bound = double.Hypot(scatter?[index] ?? 0, value * scalePct / 100);
            var estimate = Estimate.Fitted(quantity, prior, value, value - bound, value + bound);
            return scatter == null ? estimate with { Low = null, High = null } : estimate;
        }
    }

    public PointSeries Series { get; }

    /// <summary>Intercept, slope and, for a curve, a2.</summary>
    public IReadOnlyList<Estimate> Estimates { get; }

    public IReadOnlyList<Phrase> Warnings { get; }

    public bool IsPossible => Estimates[0].IsFitted;

    public double Rmse => Math.Sqrt(Series.Points.Average(point => Math.Pow(At(point) - point.Efficiency, 2)));

    public double At(TestPoint point) => _terms.Select((term, index) => term * Regressor(point, index)).Sum();

    private static double Regressor(TestPoint point, int term) =>
        term == 0 ? 1 : -point.ReducedM2KPerW * Math.Pow(point.ExcessK, term - 1);

    /// <summary>
    /// The rig's coefficients as a rating are those of the Hottel-Whillier-Bliss factor at the test flow.
    /// </summary>
    private static (Quantity, double)[] TermsOf(PointSeries series, RigParameters rig)
    {
        const double UsualFlowKgPerSM2 = 0.02;

        CollectorParameters c = rig.Collector;
        if (!series.IsOnInlet)
        {
            return [(Quantity.Eta0, c.Eta0), (Quantity.A1, c.A1WPerM2K), (Quantity.A2, c.A2WPerM2K2)];
        }

        double flowKgPerSM2 = series.Points.Average(point => point.FlowKgPerS) / c.AreaM2 ?? UsualFlowKgPerSM2;
        double units = Math.Max(1e-6, c.A1WPerM2K) / (flowKgPerSM2 * rig.Fluid.CreateFluid().HeatCapacityJPerKgK(40));
        double factor = (1 - Math.Exp(-units)) / units;
        return [(Quantity.Intercept, factor * c.Eta0), (Quantity.Slope, factor * c.A1WPerM2K)];
    }

    /// <summary>The scatter is a 95 % bound, and null where no point is to spare.</summary>
    private static (Vector<double> Terms, Vector<double>? Scatter) Solve(IReadOnlyList<TestPoint> points, int termCount)
    {
        Matrix<double> design =
            CreateMatrix.Dense(points.Count, termCount, (row, term) => Regressor(points[row], term));
        Vector<double> efficiencies = CreateVector.Dense(points.Count, row => points[row].Efficiency);
        Matrix<double> inverse = design.TransposeThisAndMultiply(design).Inverse();
        Vector<double> terms = inverse * design.TransposeThisAndMultiply(efficiencies);
        int freedom = points.Count - termCount;
        if (freedom == 0)
        {
            return (terms, null);
        }

        double deviation = (efficiencies - (design * terms)).L2Norm() / Math.Sqrt(freedom);
        return (terms, inverse.Diagonal().PointwiseSqrt() * deviation * StudentT.InvCDF(0, 1, freedom, 0.975));
    }

    private IEnumerable<Phrase> WarningsOf(bool hasIntervals)
    {
        foreach ((Estimate estimate, double value) in Estimates.Zip(_terms))
        {
            if (estimate.Status == EstimateStatus.Impossible)
            {
                yield return Named(CalibrationWarnings.Impossible(estimate.Quantity, value));
            }
        }

        if (IsPossible && !hasIntervals)
        {
            yield return Named(new(
                "Two points fix a line but say nothing of its error.",
                "Dos puntos fijan una recta, pero nada dicen de su error."));
        }

        Phrase Named(Phrase text) =>
            Series.Name.Length > 0 ? Phrase.Join(": ", [Phrase.Verbatim(Series.Name), text]) : text;
    }
}
