using SolarController.Rigs.Collectors;
using SolarController.Rigs.Physics;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Rigs.Plumbing;

/// <param name="Key">Its JSON key.</param>
public sealed record WorkingGroup(string Key, Phrase Heading, IReadOnlyList<Quantity> Quantities);

/// <summary>The design figures of everything around the collector.</summary>
public static class SystemWorkings
{
    /// <summary>One group for each part that the rig has.</summary>
    /// <param name="waterC">The water that the tank gives to the coil or the boiler.</param>
    /// <param name="airC">The air that enters the coil.</param>
    public static IReadOnlyList<WorkingGroup> Of(Rig rig, double waterC, double airC)
    {
        List<WorkingGroup> groups = [new("storage", new("Pipes and tank", "Tuberías y tanque"), [.. Storage(rig)])];
        if (rig.Parameters.Loop.HasPump)
        {
            groups.Add(new("pump", new("Pump at full speed", "Bomba a plena velocidad"), Pump(rig)));
        }

        if (rig.FanCoil is { } coil)
        {
            groups.Add(new("coil", new("Fan coil", "Serpentín"), [.. Coil(coil, rig.Parameters.Site, waterC, airC)]));
        }

        if (rig is { Boiler: { } boiler, Load.MainsC: double mainsC })
        {
            Quantity[] feed = Feed(boiler, rig.Load.DailyDrawKg / 24, mainsC, waterC);
            groups.Add(new("boiler", new("Boiler", "Caldera"), feed));
        }

        return groups;
    }

    private static IEnumerable<Quantity> Storage(Rig rig)
    {
        LoopParameters loop = rig.Parameters.Loop;
        yield return new("pipe_loss_w_k", new("Loss of all pipes", "Pérdida de todas las tuberías"),
            loop.PipeLossWPerMK * (loop.SupplyLengthM + loop.ReturnLengthM), "W/K");
        if (rig.HasTank)
        {
            yield return new("tank_loss_w_k", new("Loss of the tank", "Pérdida del tanque"),
                rig.Parameters.Tank.LossWPerK, "W/K");
        }

        if (loop.Type != LoopType.OnceThrough)
        {
            var (liquidL, swellL, vesselL) = rig.Pipework.Expansion(rig.Parameters, rig.HasTank);
            yield return new("liquid_l", new("Liquid in the circuit", "Líquido en el circuito"), liquidL, "L");
            yield return new("expansion_l", new("Its expansion", "Su dilatación"), swellL, "L");
            yield return new("vessel_l", new("Least expansion vessel", "Vaso de expansión mínimo"), vesselL, "L");
        }
    }

    private static Quantity[] Pump(Rig rig)
    {
        LoopDrop drop = rig.Pipework.Drop(rig.Parameters);
        return
        [
            new("mains_drop_pa", new("Drop in the mains", "Caída en las tuberías principales"), drop.MainsPa, "Pa"),
            new("manifold_drop_pa", new("Drop in the manifolds", "Caída en los distribuidores"),
                drop.ManifoldsPa, "Pa"),
            new("riser_drop_pa", new("Drop in the risers", "Caída en los tubos del colector"), drop.RisersPa, "Pa"),
            new("friction_m", new("Friction head", "Altura de fricción"), drop.FrictionM, "m"),
            new("head_m", new("Pump head", "Altura de bombeo"), drop.HeadM, "m"),
            new("hydraulic_w", new("Hydraulic power", "Potencia hidráulica"), drop.HydraulicW, "W"),
            new("pump_w", new("Electric power", "Potencia eléctrica"), rig.Parameters.Loop.PumpW, "W"),
        ];
    }

    private static IEnumerable<Quantity> Coil(FanCoil coil, SiteParameters site, double waterC, double airC)
    {
        var air = new Air(airC, site.AltitudeM);
        var water = new Water();
        double conductanceWPerK = coil.ConductanceWPerK;
        yield return new("air_kg_m3", new("Density of the air", "Densidad del aire"), air.DensityKgPerM3, "kg/m³");
        if (coil.Geometry is { } geometry)
        {
            double airFilm = geometry.AirFilmWPerM2K(air, coil.AirFlowM3PerH);
            PipeFlow flow = geometry.WaterFlow(waterC, coil.WaterFlowLPerMin);
            conductanceWPerK = geometry.ConductanceWPerK(airFilm, flow.FilmWPerM2K);
            yield return new("air_film_w_m2_k", new("Air film", "Convección del aire"), airFilm, "W/(m² K)");
            yield return new("fin_efficiency", new("Fin efficiency", "Eficiencia de aleta"),
                geometry.FinEfficiency(airFilm));
            yield return new("reynolds", new("Reynolds number of the water", "Reynolds del agua"), flow.Reynolds);
            yield return new("water_film_w_m2_k", new("Water film", "Convección del agua"),
                flow.FilmWPerM2K, "W/(m² K)");
        }

        double airWPerK = coil.AirFlowM3PerH / 3600 * air.DensityKgPerM3 * Air.HeatCapacityJPerKgK;
        double waterWPerK = water.MassFlowKgPerS(coil.WaterFlowLPerMin, waterC) * water.HeatCapacityJPerKgK(waterC);
        double heatW = CrossFlow.TransferWPerK(conductanceWPerK, airWPerK, waterWPerK) * (waterC - airC);
        yield return new("conductance_w_k", new("Conductance, UA", "Conductancia, UA"), conductanceWPerK, "W/K");
        yield return new("heat_w", new("Heat to the air", "Calor entregado al aire"), heatW, "W");
        yield return new("air_in_c", new("Air in", "Entrada del aire"), airC, "°C");
        yield return new("air_out_c", new("Air out", "Salida del aire"), airC + (heatW / airWPerK), "°C");
        yield return new("coil_in_c", new("Water in", "Entrada del agua"), waterC, "°C");
        yield return new("coil_out_c", new("Water out", "Salida del agua"), waterC - (heatW / waterWPerK), "°C");
    }

    private static Quantity[] Feed(Boiler boiler, double makeUpKgPerH, double mainsC, double waterC)
    {
        double gainJPerKg = Boiler.EnthalpyJPerKg(waterC) - Boiler.EnthalpyJPerKg(mainsC);
        Preheating result = boiler.Preheat(makeUpKgPerH, mainsC, makeUpKgPerH / 3600 * gainJPerKg);
        return
        [
            new("make_up_kg_h", new("Make-up water", "Agua de reposición"), makeUpKgPerH, "kg/h"),
            new("make_up_c", new("Its temperature", "Su temperatura"), waterC, "°C"),
            new("unaided_feed_c", new("Feed without the sun", "Alimentación sin sol"), result.UnaidedFeedC, "°C"),
            new("feed_c", new("Feed", "Alimentación"), result.FeedC, "°C"),
            new("feed_tank_loss_w", new("Loss of the feed tank", "Pérdida del tanque de alimentación"),
                boiler.TankLossWPerK(result.FeedC) * (result.FeedC - boiler.RoomC), "W"),
            new("fuel_kg_h", new("Fuel burnt", "Combustible quemado"), result.FuelKgPerH, "kg/h"),
            new("fuel_saved_kg_h", new("Fuel saved", "Combustible ahorrado"), result.FuelSavedKgPerH, "kg/h"),
        ];
    }
}
