using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Simulation.Design.Points;
using SolarController.Simulation.Design.Sweeps;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Cli.Commands.Design;

internal sealed class SweepCommand
{
    private readonly RigArgument _rig = new();
    private readonly SimulationChoices _simulation = new(SimulationOptions.QuickStepS);
    private readonly PointOptions _conditions = new();
    private readonly ResultOptions _result = new();

    private readonly Option<string[]> _vary = new("--vary")
    {
        HelpName = "KEY=VALUES",
        Description = "A rig-file key with FIRST:LAST:STEP or a list, such as tank.volume_l=200,300. May be repeated.",
        Required = true,
    };

    private readonly Option<bool> _steady = new("--steady")
    {
        Description = "Compare operating points and not simulated years. Any of a point's conditions implies it.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string> _csv = new("--csv") { HelpName = "CSV", Description = "Also write the table." };

    public static Command Create()
    {
        var sweep = new SweepCommand();
        var command = new Command("sweep", "Try every combination of some rig-file values, on all cores.");
        sweep._rig.AddTo(command);
        command.Add(sweep._vary);
        sweep._simulation.AddTo(command);
        command.Add(sweep._steady);
        sweep._conditions.AddTo(command);
        command.Add(sweep._csv);
        sweep._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => sweep.Run(parsed, stop), stop));
        return command;
    }

    private Variation ReadVariation(string text)
    {
        (string key, string values) = KeyValues.Split(_vary.Name, text);
        return new Variation(key, KeyValues.ValuesOf($"{_vary.Name} {key}", values));
    }

    private Func<Rig, Outcome> ReadEvaluation(ParseResult parsed)
    {
        if (!parsed.GetValue(_steady) && !_conditions.IsAnyGiven(parsed))
        {
            SimulationOptions options = _simulation.Read(parsed);
            WeatherSource weather = _simulation.OpenWeather(parsed);
            return rig => Outcomes.Of(Simulator.Run(weather.For(rig), options));
        }

        PointConditions conditions = _conditions.Read(parsed);
        return !_simulation.IsAnyGiven(parsed)
            ? rig => Outcomes.Of(new DesignPoint(rig, conditions))
            : throw new InputException(
                "A steady point uses no --weather or --step. Leave those out, or the point's options.");
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        (RigText text, Rig rig) = _rig.Read(parsed);
        Variation[] variations = [.. parsed.GetRequiredValue(_vary).Select(ReadVariation)];
        Func<Rig, Outcome> evaluate = ReadEvaluation(parsed);
        var guard = new OutputGuard([.. _rig.Inputs(parsed, rig), _simulation.Input(parsed)]);
        ResultOutput output = _result.Read(parsed, guard);
        OutputFile? csv = guard.ClaimIfGiven(parsed, _csv, FileKind.Csv);

        Sweep sweep = TerminalProgress.Show("Sweeping", bar => Sweep.Run(text, variations, evaluate, bar), stop);
        var report = new SweepReport(rig, sweep);
        output.Show(report.ToReport(), report.ToJson());
        csv?.Write(file => SweepCsv.Write(sweep, file));
    }
}
