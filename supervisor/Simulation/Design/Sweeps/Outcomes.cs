using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Simulation.Design.Points;
using SolarController.Simulation.Yields;

namespace SolarController.Simulation.Design.Sweeps;

/// <summary>What a sweep keeps of each case.</summary>
public static class Outcomes
{
    public static Outcome Of(SimulationResult result)
    {
        Totals totals = result.Totals;
        Phrase fraction = new("Solar fraction", "Fracción solar");
        return new Outcome(
            [
                new("saved_kwh", new("Saved", "Ahorro"), totals.SavedKwh, "kWh"),
                .. totals.SolarFraction is double share ? [new("solar_fraction", fraction, share)] : (Quantity[])[],
                new("sunlight_kwh", new("Sunlight", "Luz solar"), totals.SunlightKwh, "kWh"),
                new("heat_kwh", new("Heat", "Calor"), totals.HeatKwh, "kWh"),
                new("backup_kwh", new("Backup", "Apoyo"), totals.BackupKwh, "kWh"),
                new("electricity_kwh", new("Electr.", "Electr."), totals.ElectricityKwh, "kWh"),
                new("stagnation_hours", new("Stagn.", "Estanc."), totals.StagnationHours, "h"),
                new("frost_hours", new("Frost", "Helada"), totals.FrostHours, "h"),
            ],
            result.Weather.Source,
            result.Warnings);
    }

    public static Outcome Of(DesignPoint point) => new(
        [
            new("efficiency", new("Efficiency", "Rendimiento"), point.Efficiency),
            new("heat_w", new("Heat", "Calor"), point.State.HeatW, "W"),
            new("collector_out_c", new("Outlet", "Salida"), point.State.OutletC, "°C"),
            new("eta0", Phrase.Verbatim("η0"), point.Rig.Parameters.Collector.Eta0),
            new("a1_w_m2_k", Phrase.Verbatim("a1"), point.Rig.Parameters.Collector.A1WPerM2K, "W/(m² K)"),
        ],
        point.Conditions.Describe(point.Conditions.FlowLPerMin),
        point.Warnings);
}
