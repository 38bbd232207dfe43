using SolarController.Shared.Estimation;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Calibration.Outlet;

/// <summary>
/// The shared collector model, run freely over one day for any trial of the coefficients. It remembers its last runs,
/// because the fit, its intervals and each fold of the cross-validation ask for many of the same.
/// </summary>
internal sealed class DayModel(RigParameters rig, FitDay day)
{
    private const int MostRemembered = 64;

    private static readonly Coefficient[] NeverNegative = [Coefficient.A1, Coefficient.A2, Coefficient.A3];

    private readonly Dictionary<(Trial, InputError), double[]> _runs = [];

    public FitDay Day => day;

    public HeatMeter Meter { get; } = new(rig, rig.Fluid.CreateFluid());

    /// <summary>Modelled less measured outlet, for each scored row.</summary>
    /// <remarks>
    /// A collector with negative losses runs away. There the model is continued smoothly, by reflection through the
    /// nearest collector that does not, so that a fit can show how impossible the data are.
    /// </remarks>
    public ReadOnlySpan<double> ResidualsK(Trial trial, InputError error)
    {
        (Trial edge, Trial mirrored) = (trial, trial);
        foreach (Coefficient loss in NeverNegative.Where(loss => trial[loss] < 0))
        {
            edge = edge.With(loss, 0);
            mirrored = mirrored.With(loss, -trial[loss]);
        }

        double[] residualsK = Recall(edge, error);
        return edge == trial
            ? residualsK
            : residualsK.Zip(Recall(mirrored, error), (at, beyond) => (2 * at) - beyond).ToArray();
    }

    private static void Describe(
        CollectorConditions now, in FitRow row, CollectorParameters collector, InputError error)
    {
        double beam = double.Lerp(row.BeamWPerM2, row.IrradianceWPerM2, row.BeamWPerM2 > 0 ? error.DiffuseShare : 0);
        double modifier =
            row.TableModifier > 0 ? row.TableModifier * Optics.RoundModifier(collector.B0, row.CosIncidence) : 0;
        double usable = (modifier * beam) + (collector.Kd * (row.IrradianceWPerM2 - beam));

        now.IrradianceWPerM2 = row.IrradianceWPerM2 * (1 + error.LightShare);
        now.UsableWPerM2 = usable * (1 + error.LightShare);
        now.AmbientC = row.AmbientC + error.AmbientK;
        now.WindMPerS = row.WindMPerS;
        now.InletC = row.InletC + error.InletK;
    }

    private double[] Recall(Trial trial, InputError error)
    {
        if (_runs.TryGetValue((trial, error), out double[]? known))
        {
            return known;
        }

        if (_runs.Count == MostRemembered)
        {
            _runs.Clear();
        }

        return _runs[(trial, error)] = Run(trial, error);
    }

    private double[] Run(Trial trial, InputError error)
    {
        var collector =
            new CollectorParameters { AreaM2 = rig.Collector.AreaM2, StartsCold = rig.Collector.StartsCold };
        trial.WriteTo(collector);
        var run = new CollectorRun(collector, Meter, error.NodeCount);
        var now = new CollectorConditions();
        double[] residualsK = new double[day.Scored.Length];
        int next = 0;
        double beforeC = 0;
        for (int position = 0; position < day.Rows.Length; position++)
        {
            ref readonly FitRow row = ref day.Rows[position];
            if (row.ElapsedS == 0)
            {
                run.Interrupt();
            }

            Describe(now, row, collector, error);
            double outletC = run.Step(now, row.FlowLPerMin * (1 + error.FlowShare), row.ElapsedS);
            if (position == day.Scored[next])
            {
                double lagK = error.OutletLagS * (outletC - beforeC) / row.ElapsedS;
                residualsK[next++] = outletC - lagK + error.OutletK - row.OutletC.GetValueOrDefault();
            }

            beforeC = outletC;
        }

        return residualsK;
    }
}
