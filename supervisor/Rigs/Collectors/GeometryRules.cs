using SolarController.Rigs.Binding;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Collectors;

/// <summary>Checks that a collector can be built from its dimensions.</summary>
internal static class GeometryRules
{
    /// <summary>Reports a broken rule, unless it may rest on the default of a value already refused.</summary>
    public static void Demand(this KeyReader keys, bool holds, string key, string cause, string fix)
    {
        if (!holds && !keys.HasCollectorProblem())
        {
            keys.Report(key, cause, fix);
        }
    }

    /// <summary>The area that efficiency refers to cannot be less than the one that takes the light.</summary>
    public static void DemandArea(this KeyReader keys, RigParameters rig, double leastM2, string part) => keys.Demand(
        rig.Collector.AreaM2 >= 0.99 * leastM2,
        "collector.area_m2",
        $"is less than the {KeyReader.Format(Math.Round(leastM2, 3))} m² of {part}",
        "give at least that, or correct the dimensions");

    public static bool HasCollectorProblem(this KeyReader keys) =>
        keys.Problems.Any(problem => problem.Key.StartsWith("collector", StringComparison.Ordinal));
}
