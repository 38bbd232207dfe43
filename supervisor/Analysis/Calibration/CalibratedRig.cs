using SolarController.Analysis.Calibration.Outlet;
using SolarController.Analysis.Calibration.Points;
using SolarController.Rigs;

namespace SolarController.Analysis.Calibration;

/// <summary>Puts fitted values into a rig file's text, whose comments and other keys stay.</summary>
public static class CalibratedRig
{
    private const double TestC = 40;

    public static RigText From(RigText original, IEnumerable<Estimate> estimates)
    {
        Dictionary<string, object?> values = estimates
            .Where(estimate => estimate.IsFitted)
            .ToDictionary(estimate => estimate.Quantity.Key, object? (estimate) => estimate.Value);
        bool changesCollector = Coefficient.All.Any(each => values.ContainsKey(each.Quantity.Key));
        RigText text = changesCollector ? AsCertified(original) : original;
        if (values.ContainsKey(Quantity.TankLoss.Key))
        {
            text = text.Without("tank.insulation_mm").Without("tank.insulation_w_m_k");
        }

        return text.With(values);
    }

    /// <summary>A fit on inlet temperature makes the collector "rated". A line has no a2.</summary>
    /// <param name="points">With one series.</param>
    /// <exception cref="InputException">No collector could reach that rating at the test's flow.</exception>
    public static RigText From(RigText original, PointsResult points)
    {
        EfficiencyFit fit = points.Fits.Single();
        if (!fit.IsPossible)
        {
            return original;
        }

        RigText text = AsCertified(original);
        if (!fit.Series.IsOnInlet)
        {
            return From(text.With(Quantity.A2.Key, 0), fit.Estimates);
        }

        double? flowKgPerS = fit.Series.Points.Average(point => point.FlowKgPerS);
        double heatCapacity = text.ToRig().Parameters.Fluid.CreateFluid().HeatCapacityJPerKgK(TestC);
        text = text.With("collector.type", "rated")
            .Without(Quantity.Eta0.Key)
            .Without(Quantity.A1.Key)
            .Without(Quantity.A2.Key)
            .With("collector.test_flow_kg_s", flowKgPerS is { } flow ? Tidy(flow) : null)
            .With("collector.test_heat_capacity_j_kg_k", Math.Round(heatCapacity));
        return Reachable(From(text, fit.Estimates));
    }

    /// <summary>The rig file's own refusal would name a line that the user's file does not have.</summary>
    private static RigText Reachable(RigText rated)
    {
        try
        {
            _ = rated.ToRig();
            return rated;
        }
        catch (InputException)
        {
            throw new InputException(
                "No rig file was written, as no collector could reach this rating at the test's flow. Check "
                + "collector.area_m2, and that the points give the flow through that whole area.");
        }
    }

    /// <summary>
    /// The same collector by its coefficients. What its type derived is written out, and so is Kd, whose default
    /// would follow a new b0.
    /// </summary>
    private static RigText AsCertified(RigText original)
    {
        Dictionary<string, object> wanted = CollectorValuesOf(original);
        RigText text = original;
        foreach (string key in original.KeysIn("collector").Where(key => !wanted.ContainsKey(key)))
        {
            text = key == "collector.type" ? text.With(key, "certified") : text.Without(key);
        }

        foreach (Quantity needed in new[] { Quantity.Eta0, Quantity.A1, Quantity.Kd })
        {
            text = text.With(needed.Key, Tidy(wanted[needed.Key]));
        }

        text = text.With("collector.area_m2", wanted["collector.area_m2"]);
        foreach ((string key, object value) in wanted)
        {
            if (!AreAlike(CollectorValuesOf(text)[key], value))
            {
                text = text.With(key, Tidy(value));
            }
        }

        return text;
    }

    private static object Tidy(object value) => value is double number ? Math.Round(number, 6) : value;

    private static bool AreAlike(object one, object other) =>
        one is double[] list ? list.SequenceEqual((double[])other) : Tidy(one).Equals(Tidy(other));

    private static Dictionary<string, object> CollectorValuesOf(RigText text) => DeviceKey
        .AllOf(text.ToRig().Parameters)
        .Where(key => key.Name.StartsWith("collector.", StringComparison.Ordinal))
        .ToDictionary(key => key.Name, key => key.Value);
}
