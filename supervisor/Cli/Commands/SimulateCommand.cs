using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;
using SolarController.Simulation.Yields.Reporting;

namespace SolarController.Cli.Commands;

internal sealed class SimulateCommand
{
    private readonly RigArgument _rig = new();
    private readonly SimulationChoices _simulation = new(SimulationOptions.FineStepS);
    private readonly DayOptions _days = new();
    private readonly ResultOptions _result = new();

    private readonly Option<string> _series = new("--series")
    {
        HelpName = "CSV",
        Description = "Also write the temperatures, flow and heat at every step.",
    };

    public static Command Create()
    {
        var simulate = new SimulateCommand();
        var command = new Command("simulate", "Run a rig and its controller through a day or a year of weather.");
        simulate._rig.AddTo(command);
        simulate._simulation.AddTo(command);
        simulate._days.AddTo(command);
        command.Add(simulate._series);
        simulate._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => simulate.Run(parsed, stop), stop));
        return command;
    }

    private static SimulationResult Simulate(
        WeatherYear weather, SimulationOptions options, OutputFile? series, CancellationToken stop)
    {
        SimulationResult? result = null;
        series?.Write(file =>
        {
            using var csv = new SampleCsv(file);
            result = Run(options with { OnSample = each => csv.Add(new StoredSample(each.UnixMs, each.Readings)) });
        });
        return result ?? Run(options);

        SimulationResult Run(SimulationOptions chosen) => TerminalProgress.Show(
            "Simulating", progress => Simulator.Run(weather, chosen with { Progress = progress }), stop);
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        Rig rig = _rig.Read(parsed).Rig;
        SimulationOptions options = _simulation.Read(parsed);
        var guard = new OutputGuard([.. _rig.Inputs(parsed, rig), _simulation.Input(parsed)]);
        ResultOutput output = _result.Read(parsed, guard);
        OutputFile? series = guard.ClaimIfGiven(parsed, _series, FileKind.Series);

        WeatherYear weather = _simulation.OpenWeather(parsed).For(rig);
        (long fromMs, long toMs) = _days.Read(parsed, weather);
        SimulationResult result = Simulate(weather, options with { FromMs = fromMs, ToMs = toMs }, series, stop);
        output.Show(SimulationReport.Of(result), SimulationJson.Of(result));
    }
}
