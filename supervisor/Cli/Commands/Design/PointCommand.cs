using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Simulation.Design.Points;

namespace SolarController.Cli.Commands.Design;

internal sealed class PointCommand
{
    private readonly RigArgument _rig = new();
    private readonly PointOptions _conditions = new();
    private readonly ResultOptions _result = new();

    public static Command Create()
    {
        var point = new PointCommand();
        var command = new Command("point", "Give the steady operating point, its losses and the efficiency curve.");
        point._rig.AddTo(command);
        point._conditions.AddTo(command);
        point._result.AddTo(command);

        command.SetAction(point.Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        Rig rig = _rig.Read(parsed).Rig;
        ResultOutput output = _result.Read(parsed, new OutputGuard(_rig.Inputs(parsed, rig)));

        var report = new PointReport(new DesignPoint(rig, _conditions.Read(parsed)));
        output.Show(report.ToReport(), report.ToJson());
    }
}
