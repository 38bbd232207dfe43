using SolarController.Analysis.Validation.Checks;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Shared.Settings;

namespace SolarController.Analysis.Validation.Reporting;

/// <summary>How a validation's figures were reached, fully enough to repeat them.</summary>
internal static class MethodSection
{
    private const int MostSources = 20;

    public static Section Of(ValidationResult result) => new(
        new("Method", "Método"),
        [
            new Paragraph(new(
                "The quasi-dynamic collector of ISO 9806 runs freely on the weather, the inlet and the flow. It is " +
                "never corrected by the outlet probe, and nothing is fitted here. After a gap it restarts from its " +
                "steady state, and no energy is counted across the gap.",
                "El colector cuasidinámico de ISO 9806 corre libremente con el clima, la entrada y el caudal. Nunca " +
                "se corrige con la sonda de salida, y aquí no se ajusta nada. Tras un hueco parte de su estado " +
                "estacionario, y no se cuenta energía a través del hueco.")),
            new Listing(Equations(result.Rig.Parameters.Collector)),
            new Bullets([.. Conventions(result)]),
            new Paragraph(Sources(result.Measurements.Sources)),
        ]);

    private static string Equations(CollectorParameters c) => $"""
        q = η0 (Kb Gb + Kd Gd) − a6 (u − 3) G − (a1 + a3 (u − 3)) ΔT − a2 ΔT² − a5 dTm/dt
        Q = ρ V c (Tout − Tin)      NMBE = Σ(y − ŷ) / (n ȳ)      CV(RMSE) = √(Σ(y − ŷ)² / n) / ȳ

        A = {c.AreaM2:0.###} m²   η0 = {c.Eta0:0.###}   b0 = {c.B0:0.###}   Kd = {c.Kd:0.###}
        a1 = {c.A1WPerM2K:0.###} W/(m²·K)   a2 = {c.A2WPerM2K2:0.####} W/(m²·K²)   a5 = {c.A5JPerM2K:0} J/(m²·K)
        a3 = {c.A3JPerM3K:0.###} J/(m³·K)   a6 = {c.A6SPerM:0.####} s/m
        """;

    private static IEnumerable<Phrase> Conventions(ValidationResult result)
    {
        MeterParameters meter = result.Inputs.Parameters.Meter;
        yield return new ScoringFilter(result.Rig.Parameters).Rule;
        yield return new(
            "Residuals, bias and NMBE are measured (y) less modelled (ŷ): positive where the rig beats the model.",
            "Residuos, sesgo y NMBE son lo medido (y) menos lo modelado (ŷ): positivos si se supera al modelo.");
        yield return new(
            "ASHRAE Guideline 14 was written for buildings. Here it takes clock hours with some flow and 45 minutes " +
            $"of data, so idle nights do not count, and months with {Guideline14.LeastDaysInMonth} days of data. " +
            $"A verdict needs {Guideline14.Hourly.LeastPeriods} hours or {Guideline14.Monthly.LeastPeriods} months.",
            "La Guía 14 de ASHRAE se escribió para edificios. Aquí usa horas de reloj con algo de caudal y 45 " +
            $"minutos de datos, sin noches inactivas, y meses con {Guideline14.LeastDaysInMonth} días de datos. Un " +
            $"veredicto exige {Guideline14.Hourly.LeastPeriods} horas o {Guideline14.Monthly.LeastPeriods} meses.");
        yield return new(
            $"Uncertainty is at 95 %, from the flow, the fluid and ±{meter.ProbeUncertaintyK:0.##} K for each probe. " +
            "These errors are systematic, so they add up over time and do not average away.",
            $"La incertidumbre es al 95 %, por el caudal, el fluido y ±{meter.ProbeUncertaintyK:0.##} K por sonda. " +
            "Estos errores son sistemáticos: se suman en el tiempo y no se compensan al promediar.");
        yield return new(
            "The power check follows ISO 24194:2022 on clock hours, with a safety factor of " +
            $"{PowerCheck.SafetyFactor}. Shading is not checked, nor is wind unless it was logged. It is not a " +
            "certified test.",
            "La prueba de potencia sigue ISO 24194:2022 por horas de reloj, con un factor de seguridad de " +
            $"{PowerCheck.SafetyFactor}. No se comprueban las sombras, ni el viento si no se registró. No es un " +
            "ensayo certificado.");
    }

    private static Phrase Sources(IReadOnlyList<string> sources)
    {
        string list = string.Join(", ", sources.Take(MostSources));
        list += sources.Count > MostSources ? $" (+{sources.Count - MostSources})" : "";
        return new($"Data: {list}.", $"Datos: {list}.");
    }
}
