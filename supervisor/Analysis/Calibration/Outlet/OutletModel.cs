using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>The days that are fitted or scored together.</summary>
internal sealed class OutletModel(IReadOnlyList<DayModel> days, CancellationToken stop)
{
    public IReadOnlyList<DayModel> Days => days;

    public int RowCount { get; } = days.Sum(each => each.Day.Scored.Length);

    public static OutletModel Of(RigParameters rig, FitLog log, CancellationToken stop) =>
        new([.. log.Days.Select(day => new DayModel(rig, day))], stop);

    public OutletModel Without(IEnumerable<DayModel> left) => new([.. days.Except(left)], stop);

    /// <summary>Modelled less measured outlet, for each scored row of each day in turn.</summary>
    public double[] ResidualsK(Trial trial, InputError? error = null)
    {
        stop.ThrowIfCancellationRequested();
        double[] residualsK = new double[RowCount];
        int first = 0;
        foreach (DayModel each in days)
        {
            each.ResidualsK(trial, error ?? InputError.None).CopyTo(residualsK.AsSpan(first));
            first += each.Day.Scored.Length;
        }

        return residualsK;
    }
}
