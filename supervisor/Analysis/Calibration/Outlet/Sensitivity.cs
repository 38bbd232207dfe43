using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>
/// How far fitted coefficients can be off, in spreads, from the model's slopes J at a fit. With ψ the loss's pull on
/// a row and H = Σ ψ' J Jᵀ, an error e in the residuals moves the fit by H⁻¹ Σ ψ' J e.
/// </summary>
internal sealed class Sensitivity
{
    private const int LeastDaysForJackknife = 3;

    /// <summary>Keeps H invertible where a coefficient has no effect at all.</summary>
    private const double LeastStiffness = 1e-9;

    private readonly OutletModel _model;
    private readonly Trial _trial;
    private readonly Vector<double> _residualsK;
    private readonly Vector<double> _pulls;
    private readonly Vector<double> _stiffnesses;
    private readonly Dictionary<Coefficient, Vector<double>> _slopes = [];
    private readonly double _rowsPerIndependentRow;

    public Sensitivity(OutletModel model, Trial trial, SoftLoss loss)
    {
        _model = model;
        _trial = trial;
        _residualsK = CreateVector.Dense(model.ResidualsK(trial));
        _pulls = _residualsK.Map(loss.Pull, Zeros.Include);
        _stiffnesses = _residualsK.Map(loss.Stiffness, Zeros.Include);
        _rowsPerIndependentRow = CorrelationLength(_pulls.ToArray());
    }

    /// <summary>
    /// The standard error that the residuals show, and its 95 % bound. Each is the larger of two: the sandwich
    /// estimate, widened by the residuals' correlation length, and the jackknife over days, which also sees what
    /// stays the same for a whole day.
    /// </summary>
    public Dictionary<Coefficient, (double Error, double Bound)> Scatter(IReadOnlyList<Coefficient> free)
    {
        if (free.Count == 0)
        {
            return [];
        }

        Matrix<double> slopes = SlopesOf(free);
        Matrix<double> stiffness = StiffnessOf(slopes, _stiffnesses);
        Matrix<double> inverse = stiffness.Inverse();
        Vector<double> sandwich = (ScaleRows(slopes, _pulls) * inverse).ColumnNorms(2);

        // The sandwich alone would find no error in a coefficient that has no effect.
        Vector<double> plain = inverse.Diagonal().PointwiseAbs().PointwiseSqrt() * _pulls.RootMeanSquare();
        double independentRows = _model.RowCount / _rowsPerIndependentRow;
        double freedom = Math.Max(2, independentRows - free.Count);
        Vector<double> within = sandwich.PointwiseMaximum(plain) * Math.Sqrt(_rowsPerIndependentRow);

        int days = _model.Days.Count;
        Vector<double> between = days >= LeastDaysForJackknife ? Jackknife(slopes, stiffness) : within * 0;
        Vector<double> errors = within.PointwiseMaximum(between);
        Vector<double> bounds =
            (within * Quantile(freedom)).PointwiseMaximum(between * Quantile(Math.Max(1, days - 1)));
        return free.Index().ToDictionary(each => each.Item, each => (errors[each.Index], bounds[each.Index]));
    }

    /// <summary>The 95 % bound: scatter, input errors and the spreads of held coefficients, in quadrature.</summary>
    public Dictionary<Coefficient, double> Bounds(IReadOnlyList<Coefficient> free, IReadOnlyList<InputError> errors)
    {
        if (free.Count == 0)
        {
            return [];
        }

        Matrix<double> slopes = SlopesOf(free);
        Matrix<double> effects = CreateMatrix.DenseOfColumnVectors(errors
            .Select(error => CreateVector.Dense(_model.ResidualsK(_trial, error)) - _residualsK)
            .Concat(Coefficient.All.Except(free).Select(SlopeOf)));
        Matrix<double> pulls = ScaleRows(slopes, _stiffnesses).TransposeThisAndMultiply(effects);
        Vector<double> systematic = StiffnessOf(slopes, _stiffnesses).Solve(pulls).RowNorms(2);

        Dictionary<Coefficient, (double Error, double Bound)> scatter = Scatter(free);
        return free.Index().ToDictionary(
            each => each.Item, each => double.Hypot(scatter[each.Item].Bound, systematic[each.Index]));
    }

    private static double Quantile(double freedom) => StudentT.InvCDF(0, 1, freedom, 0.975);

    /// <summary>1 + 2 Σ ρ(lag), summed for as long as the autocorrelation ρ stays positive.</summary>
    private static double CorrelationLength(double[] values) =>
        1 + (2 * Correlation.Auto(values).Skip(1).TakeWhile(correlation => correlation > 0).Sum());

    private static Matrix<double> ScaleRows(Matrix<double> matrix, Vector<double> factors) =>
        CreateMatrix.DenseOfColumnVectors(matrix.EnumerateColumns().Select(factors.PointwiseMultiply));

    private static Matrix<double> StiffnessOf(Matrix<double> slopes, Vector<double> weights) =>
        ScaleRows(slopes, weights).TransposeThisAndMultiply(slopes)
        + CreateMatrix.DenseDiagonal(slopes.ColumnCount, LeastStiffness);

    /// <summary>From the Newton step that leaving out each day would cause.</summary>
    private Vector<double> Jackknife(Matrix<double> slopes, Matrix<double> stiffness)
    {
        Vector<double> totalPull = slopes.TransposeThisAndMultiply(_pulls);
        Matrix<double> margin = CreateMatrix.DenseDiagonal(slopes.ColumnCount, 2 * LeastStiffness);
        List<Vector<double>> steps = [];
        int first = 0;
        foreach (int count in _model.Days.Select(each => each.Day.Scored.Length))
        {
            Matrix<double> own = slopes.SubMatrix(first, count, 0, slopes.ColumnCount);
            Matrix<double> others = stiffness - StiffnessOf(own, _stiffnesses.SubVector(first, count)) + margin;
            steps.Add(others.Solve(totalPull - own.TransposeThisAndMultiply(_pulls.SubVector(first, count))));
            first += count;
        }

        return CreateVector.Dense(slopes.ColumnCount, column =>
            Math.Sqrt(steps.Count - 1) * steps.Select(step => step[column]).PopulationStandardDeviation());
    }

    private Matrix<double> SlopesOf(IEnumerable<Coefficient> coefficients) =>
        CreateMatrix.DenseOfColumnVectors(coefficients.Select(SlopeOf));

    private Vector<double> SlopeOf(Coefficient coefficient)
    {
        if (!_slopes.TryGetValue(coefficient, out Vector<double>? slope))
        {
            double[] movedK = _model.ResidualsK(_trial.Moved(coefficient, Optimiser.DifferenceStep));
            _slopes[coefficient] = slope = (CreateVector.Dense(movedK) - _residualsK) / Optimiser.DifferenceStep;
        }

        return slope;
    }
}
