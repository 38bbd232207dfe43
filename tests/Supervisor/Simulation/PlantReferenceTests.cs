using System.Globalization;
using System.Text.Json.Nodes;
using SolarController.Rigs;
using SolarController.Rigs.Physics;
using SolarController.Shared.Estimation;
using SolarController.Shared.Signals;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.TestSupport;
using Xunit.Abstractions;

namespace SolarController.Supervisor.Tests.Simulation;

/// <summary>
/// Fourteen days of another simulator, on its light, air and pump commands. Its draws are not known, so the tank's
/// foot is kept at its logged temperature by drawing water; the heat then tests collector, pipes and flow.
/// </summary>
public sealed class PlantReferenceTests(ITestOutputHelper output)
{
    [ReferenceTheory]
    [InlineData("forced")]
    [InlineData("thermosiphon")]
    public void DailyHeat_AgreesWithAnIndependentSimulation(string name)
    {
        Rig rig = RigFile.Load(ReferenceData.PathOf($"rigs/{name}.toml")) with { Load = new Load { MainsC = 14 } };
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Table($"data/synthetic/{name}-healthy.csv");
        string truthPath = ReferenceData.PathOf($"data/synthetic/{name}-healthy.truth.json");
        JsonNode truth = JsonNode.Parse(File.ReadAllText(truthPath))!;
        var draws = new SteadyDraws();
        var start = DateTimeOffset.Parse(rows[0].Text("time"), CultureInfo.InvariantCulture);
        var options = new PlantOptions { StartC = 22, Draws = draws };
        var plant = new ThermalPlant(rig, start.ToUnixTimeMilliseconds(), options);
        var light = new CollectorLight(rig.Parameters);
        var readings = new Readings();

        List<double> errors = [];
        foreach (IGrouping<string, ReferenceRow> day in rows.GroupBy(row => row.Text("time")[..10]))
        {
            double beforeJ = plant.Ledger.HeatJ;
            foreach (ReferenceRow row in day)
            {
                Keep(readings, row, Channel.Irradiance, Channel.Ambient, Channel.TankBottom);
                light.MoveTo(plant.UnixMs);
                double beam = light.BeamWPerM2(readings);
                double diffuse = Math.Max(0, readings[Channel.Irradiance]) - beam;
                double footC = plant.TankC(rig.Parameters.Tank.BottomProbeHeight);
                draws.KgPerS = footC > readings[Channel.TankBottom] + 0.5 ? 0.1 : 0;

                double pump = rig.Parameters.Loop.HasPump ? row["pump_pct"] / 100 : 0;
                plant.Step(new WeatherState(beam, diffuse, readings[Channel.Ambient], 3), pump, 0, 60);
            }

            double trueKwh = (double)truth["days"]![day.Key]!["heat_kwh"]!;
            errors.Add(((plant.Ledger.HeatJ - beforeJ) / Energy.JPerKwh / trueKwh) - 1);
        }

        output.WriteLine($"{name}: mean {errors.Average():P1}, worst day {errors.MaxBy(Math.Abs):P1}");
        Assert.Equal(14, errors.Count);
        Assert.InRange(errors.Average(Math.Abs), 0, 0.05);
    }

    /// <summary>A channel keeps its last value through the log's stray readings.</summary>
    private static void Keep(Readings readings, ReferenceRow row, params Channel[] channels)
    {
        foreach (Channel channel in channels)
        {
            double value = row[Glossary.Name(channel)];
            if (!Glossary.IsTemperature(channel) || value is not (85 or -127))
            {
                readings.Set(channel, value);
            }
        }
    }

    private sealed class SteadyDraws : IDraws
    {
        public double KgPerS { get; set; }

        public double KgBetween(double fromUnixS, double toUnixS) => KgPerS * (toUnixS - fromUnixS);
    }
}
