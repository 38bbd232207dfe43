using SolarController.Rigs;
using SolarController.Rigs.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Validation.Checks;

/// <summary>Finds heat that the measured light cannot have given, even at the low end of its uncertainty.</summary>
internal static class HeatPlausibility
{
    /// <summary>In weaker light, heat from the collector's own mass or from warm air can rival the sun's.</summary>
    private const double BrightWPerM2 = 400;

    private const int LeastHours = 2;

    public static Phrase? Warning(Rig rig, IReadOnlyList<DayTotals> days, IReadOnlyList<HourTotals> hours)
    {
        CollectorParameters collector = rig.Parameters.Collector;
        HourTotals[] bright =
        [
            .. hours.Where(hour => hour is { Samples: > 0, CoveredHours: >= Guideline14.LeastShareOfHour })
                .Where(hour => hour.IrradianceWPerM2 >= BrightWPerM2),
        ];

        double LeastHeatWPerM2(HourTotals hour) => (hour.HeatW - hour.HeatUncertaintyW) / collector.AreaM2;
        double LeastEta0(HourTotals hour) => (LeastHeatWPerM2(hour) + PowerCheck.WithheldWPerM2(collector, hour))
            / Math.Max(hour.UsableWPerM2, 0.9 * hour.IrradianceWPerM2);

        int hoursOver = bright.Count(hour => LeastHeatWPerM2(hour) > hour.IrradianceWPerM2);
        int daysOver = days.Count(day => day.HeatKwh - day.HeatUncertaintyKwh > day.SunlightKwh + StoreKwh(collector));
        if (hoursOver >= LeastHours || daysOver > 0)
        {
            return new(
                $"There is more heat than sunlight (bright hours: {hoursOver}; whole days: {daysOver}). Check " +
                "collector.area_m2, the units of flow and irradiance, and that the pyranometer is clean and unshaded.",
                $"Hay más calor que luz solar (horas de sol: {hoursOver}; días enteros: {daysOver}). Revise " +
                "collector.area_m2, las unidades de caudal e irradiancia, y que el piranómetro esté limpio y sin " +
                "sombra.");
        }

        double[] beyond = [.. bright.Where(hour => hour.IsFlowingThroughout).Select(LeastEta0).Where(eta0 => eta0 > 1)];
        return beyond.Length < LeastHours ? null : new(
            $"In {beyond.Length} hours the heat and the rig file's losses add up to more than the sunlight: η0 would " +
            $"have to reach {beyond.Max():0.00}. The collector gets light that the pyranometer misses (mirrors, dirt " +
            "on the sensor), or the area, the flow or the loss coefficients are wrong.",
            $"En {beyond.Length} horas el calor y las pérdidas del archivo suman más que la luz solar: η0 " +
            $"tendría que llegar a {beyond.Max():0.00}. El colector recibe luz que el piranómetro no ve (espejos, " +
            "sensor sucio), o el área, el caudal o los coeficientes de pérdida son erróneos.");
    }

    /// <summary>What a collector can give in the dark, by cooling from stagnation.</summary>
    private static double StoreKwh(CollectorParameters collector) =>
        150 * collector.A5JPerM2K * collector.AreaM2 / Energy.JPerKwh;
}
