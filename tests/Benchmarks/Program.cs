using SolarController.Benchmarks.Control;
using SolarController.Benchmarks.Diagnosis;
using SolarController.Benchmarks.Estimation;
using SolarController.Benchmarks.Soak;
using SolarController.Benchmarks.Speed;
using SolarController.Benchmarks.Weather;

// Each benchmark prints its figures as Markdown. A name runs that one, and a group's name runs all in the group.
(string Group, string Name, Action Run)[] benchmarks =
[
    ("methods", "estimator", EstimatorBenchmark.Run),
    ("methods", "detection", DiagnosisBenchmark.Detection),
    ("methods", "false-alarms", DiagnosisBenchmark.FalseAlarms),
    ("methods", "diagnosis-cost", DiagnosisBenchmark.Cost),
    ("methods", "control", ControlBenchmark.Run),
    ("speed", "ingest", SpeedBenchmark.Of(IngestBenchmark.RunAsync)),
    ("speed", "latency", SpeedBenchmark.Of(LatencyBenchmark.RunAsync)),
    ("speed", "dashboard", SpeedBenchmark.Of(DashboardBenchmark.RunAsync)),
    ("speed", "idle", SpeedBenchmark.Of(CommandBenchmark.IdleAsync)),
    ("speed", "validate", SpeedBenchmark.Of(CommandBenchmark.ValidateAsync)),
    ("speed", "calibrate", SpeedBenchmark.Of(CommandBenchmark.CalibrateAsync)),
    ("speed", "simulate", SimulateBenchmark.Run),
    ("speed", "charts", SpeedBenchmark.Of(ChartBenchmark.RunAsync)),
    ("speed", "weather", WeatherBenchmark.Run),
    ("methods", "slow-faults", SlowFaultBenchmark.Run),
    ("soak", "soak-embedded", SoakBenchmark.OnEmbeddedBroker),
    ("soak", "soak-mosquitto", SoakBenchmark.OnMosquitto),
];

var chosen = benchmarks.Where(each => args.Contains(each.Group) || args.Contains(each.Name)).ToList();
if (chosen.Count == 0)
{
    Console.Error.WriteLine("Give one or more of these:");
    foreach (var group in benchmarks.GroupBy(each => each.Group, each => each.Name))
    {
        Console.Error.WriteLine($"  {group.Key}, or its parts: {string.Join(", ", group)}");
    }

    return 2;
}

chosen.ForEach(each => each.Run());
return 0;
