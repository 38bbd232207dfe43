using SolarController.Rigs;
using SolarController.Rigs.Collectors;
using SolarController.Rigs.Physics;
using SolarController.Rigs.Plumbing;
using SolarController.Shared.Physics;

namespace SolarController.Simulation.Yields;

/// <summary>What the load's solar heat did for a boiler. Mixing is all but linear, so means give the mean.</summary>
internal static class BoilerTotals
{
    /// <summary>Empty without a boiler or without a draw.</summary>
    public static Quantity[] Of(Rig rig, Totals totals)
    {
        if (rig is not { Boiler: { } boiler, Load.MainsC: double mainsC } || totals.LoadKwh <= 0)
        {
            return [];
        }

        double hours = 24 * totals.Days;
        double deliveryC = rig.Load.DeliveryC;
        double loadJPerKg = new Water().HeatCapacityJPerKgK(0.5 * (mainsC + deliveryC)) * (deliveryC - mainsC);
        double makeUpKgPerH = totals.LoadKwh * Energy.JPerKwh / loadJPerKg / hours;
        Preheating mean = boiler.Preheat(makeUpKgPerH, mainsC, 1000 * (totals.LoadKwh - totals.BackupKwh) / hours);
        return
        [
            new("fuel_saved_kg", new("Fuel saved", "Combustible ahorrado"), mean.FuelSavedKgPerH * hours, "kg"),
            new("fuel_kg", new("Fuel burnt", "Combustible quemado"), mean.FuelKgPerH * hours, "kg"),
            new("feed_c", new("Mean feed temperature", "Temperatura media de alimentación"), mean.FeedC, "°C"),
            new("unaided_feed_c", new("The same without the sun", "La misma sin sol"), mean.UnaidedFeedC, "°C"),
        ];
    }
}
