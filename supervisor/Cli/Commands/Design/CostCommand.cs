using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Simulation.Design.Economics;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Cli.Commands.Design;

internal sealed class CostCommand
{
    private const double DaysPerYear = 365;
    private const double FewestDays = 360;

    private readonly RigArgument _rig = new();
    private readonly SimulationChoices _simulation = new(SimulationOptions.FineStepS);
    private readonly ResultOptions _result = new();

    private readonly NumberOption _solarHeat =
        new("--solar-kwh", "KWH", "The heat that the sun delivers in a year, in place of a simulation.", 0, 1e10);

    public static Command Create()
    {
        var cost = new CostCommand();
        var command = new Command("cost", "Compare the rig's cost with that of diesel, gas and electricity.");
        cost._rig.AddTo(command);
        cost._simulation.AddTo(command);
        command.Add(cost._solarHeat);
        cost._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => cost.Run(parsed, stop), stop));
        return command;
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        Rig rig = _rig.Read(parsed).Rig;
        var guard = new OutputGuard([.. _rig.Inputs(parsed, rig), _simulation.Input(parsed)]);
        ResultOutput output = _result.Read(parsed, guard);

        CostReport report = _solarHeat.Read(parsed) is double solarKwh
            ? Given(parsed, rig, solarKwh)
            : Simulated(parsed, rig, stop);
        output.Show(report.ToReport(), report.ToJson());
    }

    private CostReport Given(ParseResult parsed, Rig rig, double solarKwh)
    {
        Phrase source = new("Heat as given; no backup or electricity", "Calor indicado, sin apoyo ni electricidad");
        return !_simulation.IsAnyGiven(parsed)
            ? new CostReport(rig, new YearlyEnergy(solarKwh, BackupKwh: 0, ElectricityKwh: 0), source, [])
            : throw new InputException("--solar-kwh replaces the simulation. Leave out that, or --weather and --step.");
    }

    private CostReport Simulated(ParseResult parsed, Rig rig, CancellationToken stop)
    {
        SimulationOptions options = _simulation.Read(parsed);
        WeatherYear weather = _simulation.OpenWeather(parsed).For(rig);
        SimulationResult result =
            TerminalProgress.Show("Simulating", bar => Simulator.Run(weather, options with { Progress = bar }), stop);

        Totals totals = result.Totals;
        if (totals.Days < FewestDays)
        {
            throw new InputException(
                $"The weather covers {totals.Days:0.#} days, and costs need a year. Give one, or --solar-kwh.");
        }

        double years = totals.Days / DaysPerYear;
        var energy = new YearlyEnergy(totals.LoadKwh / years, totals.BackupKwh / years, totals.ElectricityKwh / years);
        return new CostReport(rig, energy, weather.Source, result.Warnings);
    }
}
