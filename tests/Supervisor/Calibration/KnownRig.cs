using MathNet.Numerics.Distributions;
using SolarController.Analysis.Calibration;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Simulation.Plant;
using SolarController.Simulation.Weather;
using SolarController.Supervisor.Tests.Simulation;

namespace SolarController.Supervisor.Tests.Calibration;

/// <summary>
/// A seeded rig in the simulated plant, read by instruments as poor as [meter] says by default: with lag, noise,
/// steps, offsets and errors of scale. Its rig file knows nothing of the true coefficients.
/// </summary>
internal sealed class KnownRig
{
    private const int StepS = 10;
    private const int StepsPerRow = 3;
    private const double ProbeStepK = 0.0625;

    private static readonly Channel[] Probes =
    [
        Channel.Ambient, Channel.CollectorIn, Channel.CollectorOut,
        Channel.TankTop, Channel.TankMid, Channel.TankBottom,
    ];

    private readonly int _seed;
    private readonly Random _random;

    public KnownRig(int seed, Action<RigParameters>? change = null)
    {
        _seed = seed;
        _random = new Random(seed);
        Described = PlantRigs.Domestic(LoopType.Forced);
        Truth = PlantRigs.Domestic(LoopType.Forced, rig =>
        {
            rig.Collector.Eta0 = Between(0.6, 0.82);
            rig.Collector.A1WPerM2K = Between(2.5, 6);
            rig.Collector.A2WPerM2K2 = Between(0.004, 0.026);
            rig.Collector.A5JPerM2K = Between(5000, 14_000);
            rig.Collector.B0 = Between(0.05, 0.25);
            rig.Collector.Kd = Between(0.8, 0.98);
            rig.Tank.LossWPerK = Between(1.5, 5);
            rig.Loop.FlowLPerMin = Between(2.8, 5);
            change?.Invoke(rig);
        });
    }

    public Rig Described { get; }

    public Rig Truth { get; }

    public double TrueValueOf(Quantity quantity) => quantity.Name switch
    {
        "eta0" => Truth.Parameters.Collector.Eta0,
        "a1_w_m2_k" => Truth.Parameters.Collector.A1WPerM2K,
        "a2_w_m2_k2" => Truth.Parameters.Collector.A2WPerM2K2,
        "a3_j_m3_k" => Truth.Parameters.Collector.A3JPerM3K,
        "a5_j_m2_k" => Truth.Parameters.Collector.A5JPerM2K,
        "a6_s_m" => Truth.Parameters.Collector.A6SPerM,
        "b0" => Truth.Parameters.Collector.B0,
        "kd" => Truth.Parameters.Collector.Kd,
        "loss_w_k" => Truth.Parameters.Tank.LossWPerK,
        "flow_l_min" => Truth.Parameters.Loop.FlowLPerMin,
        _ => throw new ArgumentException($"The plant has no {quantity.Name}.", nameof(quantity)),
    };

    public bool IsCovered(Estimate estimate) =>
        estimate.Low <= TrueValueOf(estimate.Quantity) && TrueValueOf(estimate.Quantity) <= estimate.High;

    public Measurements Log(int days, params Channel[] absent)
    {
        List<LogRow> rows = [.. Rows(days)];
        rows.ForEach(row => Array.ForEach(absent, row.Readings.Remove));
        return Measurements.Of(rows)!;
    }

    private static double[] ProbesOf(ThermalPlant plant, in WeatherState weather) =>
    [
        weather.AmbientC, plant.CollectorInC, plant.CollectorOutC,
        plant.TankC(0.85), plant.TankC(0.5), plant.TankC(0.15),
    ];

    private IEnumerable<LogRow> Rows(int days)
    {
        long startMs = PlantRigs.StartMs + (_random.Next(180) * TimeSpan.MillisecondsPerDay);
        var plant = new ThermalPlant(Truth, startMs, new PlantOptions { Seed = _seed, HasCheckValve = true });
        var sky = new SyntheticWeather(Truth.Parameters, _seed);
        (double lightScale, double flowScale) = (1 + Error(0.025), 1 + Error(0.025));
        double[] offsetsK = [.. Probes.Select(_ => Error(0.25))];
        double followed = 1 - Math.Exp(-StepS / Between(5, 30));
        double[] bodiesC = ProbesOf(plant, sky.At(startMs));
        double pump = 0;
        for (int step = 1; step <= days * PlantRigs.DayS / StepS; step++)
        {
            double leadK = plant.CollectorOutC - plant.TankC(0.15);
            pump = leadK > (pump > 0 ? 2 : 6) ? 1 : 0;
            WeatherState weather = sky.At(plant.UnixMs + (StepS * 500));
            plant.Step(weather, pump, 0, StepS);
            double[] trueC = ProbesOf(plant, weather);
            for (int probe = 0; probe < Probes.Length; probe++)
            {
                bodiesC[probe] = double.Lerp(bodiesC[probe], trueC[probe], followed);
            }

            if (step % StepsPerRow == 0)
            {
                var readings = new Readings();
                for (int probe = 0; probe < Probes.Length; probe++)
                {
                    double sensedC = bodiesC[probe] + offsetsK[probe] + Between(-0.04, 0.04);
                    readings.Set(Probes[probe], ProbeStepK * Math.Round(sensedC / ProbeStepK));
                }

                readings.Set(Channel.Irradiance, Math.Max(0, (lightScale * weather.IrradianceWPerM2) + Between(-3, 3)));
                readings.Set(Channel.Diffuse, lightScale * weather.DiffuseWPerM2);
                readings.Set(Channel.Wind, weather.WindMPerS);
                readings.Set(Channel.Flow, flowScale * plant.FlowLPerMin * Between(0.98, 1.02));
                readings.Set(Channel.Pump, 100 * pump);
                yield return new LogRow(plant.UnixMs, readings);
            }
        }
    }

    private double Between(double least, double most) => double.Lerp(least, most, _random.NextDouble());

    private double Error(double deviation) => Normal.Sample(_random, 0, deviation);
}
