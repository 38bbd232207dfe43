using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Simulation.Design.Sizing;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Cli.Commands.Design;

internal sealed class SizeCommand
{
    private const double UsualFraction = 0.7;

    private readonly RigArgument _rig = new();
    private readonly SimulationChoices _simulation = new(SimulationOptions.QuickStepS);
    private readonly ResultOptions _result = new();

    private readonly NumberOption _fraction =
        new("--fraction", "SHARE", $"The share of the load for the sun to meet. [default: {UsualFraction}]", 0.05, 1);

    private readonly NumberOption _demand =
        new("--demand", "KG", "Water used in a day. [default: the rig file's load]", 1, 10_000_000);

    private readonly NumberOption _mostArea = new("--max-area", "M2", "The most area there is room for.", 0.1, 100_000);
    private readonly NumberOption _tilt = new("--tilt", "DEG", "Keep this tilt, such as a roof's.", 0, 90);

    public static Command Create()
    {
        var size = new SizeCommand();
        var command = new Command("size", "Find the area, tank, tilt and pump that meet a share of the load.");
        size._rig.AddTo(command);
        command.Add(size._fraction);
        command.Add(size._demand);
        command.Add(size._mostArea);
        command.Add(size._tilt);
        size._simulation.AddTo(command);
        size._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => size.Run(parsed, stop), stop));
        return command;
    }

    private static RigText WithDemand(RigText text, Rig rig, double demandKg)
    {
        if (rig.Parameters.Loop.Type == LoopType.OnceThrough)
        {
            throw new InputException("A once-through loop's demand is its flow. Set loop.flow_l_min, not --demand.");
        }

        return rig.Load.Type == LoadType.Room
            ? throw new InputException("--demand is water, and this rig's load is a room. Set load.type to use it.")
            : text.With("load.daily_draw_kg", demandKg).Without("load.hourly_draw_kg_file");
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        (RigText text, Rig rig) = _rig.Read(parsed);
        var guard = new OutputGuard([.. _rig.Inputs(parsed, rig), _simulation.Input(parsed)]);
        ResultOutput output = _result.Read(parsed, guard);
        SimulationOptions options = _simulation.Read(parsed);
        var goal = new SizingGoal(_fraction.Read(parsed) ?? UsualFraction, _mostArea.Read(parsed), _tilt.Read(parsed));
        if (_demand.Read(parsed) is double demandKg)
        {
            text = WithDemand(text, rig, demandKg);
        }

        WeatherSource weather = _simulation.OpenWeather(parsed);
        var report = new SizingReport(TerminalProgress.Show(
            "Sizing", bar => new Sizer(WeatherAt, options with { Progress = bar }, goal).Run(), stop));
        output.Show(report.ToReport(), report.ToJson());

        WeatherYear WeatherAt(double? tiltDeg) =>
            weather.For((tiltDeg == null ? text : text.With("collector.tilt_deg", tiltDeg)).ToRig());
    }
}
