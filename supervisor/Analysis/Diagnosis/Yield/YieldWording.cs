using SolarController.Analysis.Diagnosis.Light;
using SolarController.Rigs;

namespace SolarController.Analysis.Diagnosis.Yield;

/// <summary>The words for heat that departs from its expectation.</summary>
internal static class YieldWording
{
    /// <param name="usual">The logarithm of the rig's earlier ratio, if it has one.</param>
    public static Phrase Comparison(YieldDay days, double? usual)
    {
        Phrase heat = days.IsEstimated ? new("estimated", "estimado") : new("measured", "medido");
        Phrase before = usual is { } logRatio
            ? new(
                $"Before, it was {100 * Math.Exp(logRatio):0} %.",
                $"Antes era el {100 * Math.Exp(logRatio):0} %.")
            : new(
                "No earlier days agree with the rig file, so the data cannot tell a fault from coefficients that " +
                "were never calibrated.",
                "No hay días anteriores que concuerden con lo configurado, así que los datos no distinguen " +
                "una falla de unos coeficientes sin calibrar.");

        return new(
            $"Over {days.Hours:0} hours of good sun the {heat.English} heat was {days.HeatKwh:0.0} ± " +
            $"{days.UncertaintyKwh:0.0} kWh, {100 * days.Ratio:0} % of the {days.ExpectedKwh:0.0} kWh expected. " +
            before.English,
            $"En {days.Hours:0} horas de buen sol el calor {heat.Spanish} fue de {days.HeatKwh:0.0} ± " +
            $"{days.UncertaintyKwh:0.0} kWh, el {100 * days.Ratio:0} % de los {days.ExpectedKwh:0.0} kWh esperados. " +
            before.Spanish);
    }

    /// <param name="clearness">The brightest light of those days, over a clear sky's.</param>
    public static Phrase LightBesideLowYield(double clearness) => clearness switch
    {
        < SkyDay.LeastClear => new(
            $"The light reached only {100 * clearness:0} % of a clear sky's, so the data cannot tell whether the " +
            "pyranometer is sound. If it is dirty too, the loss is larger.",
            $"La luz solo llegó al {100 * clearness:0} % de la de un cielo despejado, así que los datos no indican " +
            "si el piranómetro está bien. Si también está sucio, la pérdida es mayor."),
        > SkyDay.MostClear => new(
            $"The light read up to {100 * clearness:0} % of a clear sky's, so the data cannot tell a dirty " +
            "collector from a pyranometer that reads high.",
            $"La luz marcó hasta el {100 * clearness:0} % de la de un cielo despejado, así que los datos no " +
            "distinguen un colector sucio de un piranómetro que marca de más."),
        _ => new(
            $"The light reached {100 * clearness:0} % of a clear sky's, which points to the collector and not to " +
            "the pyranometer.",
            $"La luz llegó al {100 * clearness:0} % de la de un cielo despejado, lo que señala al colector y no al " +
            "piranómetro."),
    };

    public static Phrase LowYieldAdvice(YieldDay days)
    {
        Phrase flow = days.IsEstimated
            ? new("tank.volume_l, on which the estimate rests", "tank.volume_l, en que se basa la estimación")
            : new("the flow meter", "el caudalímetro");

        return new(
            "Clean the glazing. Look for new shade, mist under the glass, wet insulation and air in the collector. " +
            $"If all is in order, check {flow.English}, and then run solarctl calibrate.",
            "Limpie el vidrio. Busque sombras nuevas, vaho bajo el vidrio, aislamiento mojado y aire en el " +
            $"colector. Si todo está en orden, revise {flow.Spanish}, y luego ejecute solarctl calibrate.");
    }
}
