using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Rigs.Collectors.Plates;
using SolarController.Simulation.Design;
using SolarController.Simulation.Design.Points;

namespace SolarController.Cli.Commands.Design;

internal sealed class SearchCommand
{
    private const int MostValues = 20;

    private readonly RigArgument _rig = new();
    private readonly PointOptions _conditions = new();
    private readonly ResultOptions _result = new();
    private readonly NumberOption _outlet = new("--outlet", "C", "The outlet to reach.", -30, 140) { Required = true };

    private readonly NumberOption _drop =
        new("--max-drop", "PA", "The most pressure that the risers may take. [default: any]", 0, 1e7);

    private readonly Option<string> _pitches = List("--pitch", "Riser pitches to try, in mm.", "45,60,80,100,125,150");
    private readonly Option<string> _bores = List("--bore", "Riser bores to try, in mm.", "6,8,10,13,16");
    private readonly Option<string> _lengths = List("--length", "Riser lengths to try, in m.", "1,1.5,2");

    public static Command Create()
    {
        var search = new SearchCommand();
        var command = new Command("search", "Find the flat-plate geometries that heat a flow to a given outlet.");
        search._rig.AddTo(command);
        search._conditions.AddTo(command);
        Array.ForEach([search._outlet, search._drop, search._pitches, search._bores, search._lengths], command.Add);
        search._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => search.Run(parsed, stop), stop));
        return command;
    }

    private static Option<string> List(string name, string description, string usual) =>
        new(name) { HelpName = "A,B,...", Description = description, DefaultValueFactory = _ => usual };

    private static double[] ReadList(ParseResult parsed, Option<string> option, double least, double most)
    {
        string[] items = parsed.GetRequiredValue(option).Split(',');
        return items.Length <= MostValues
            ? [.. items.Select(item => NumberOption.Parse(option.Name, item, least, most))]
            : throw new InputException($"{option.Name} lists too many values. Give at most {MostValues}.");
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        Rig rig = _rig.Read(parsed).Rig;
        ResultOutput output = _result.Read(parsed, new OutputGuard(_rig.Inputs(parsed, rig)));
        PointConditions conditions = _conditions.Read(parsed);
        var duty = new PlateDuty(_outlet.Read(parsed).GetValueOrDefault(), _drop.Read(parsed));
        var search = new PlateSearch(
            ReadList(parsed, _pitches, 5, 1000),
            ReadList(parsed, _bores, 1, 200),
            ReadList(parsed, _lengths, 0.1, 200));

        var report = new SearchReport(rig, conditions, duty, search.Run(rig, conditions.For(rig), duty, stop));
        output.Show(report.ToReport(), report.ToJson());
    }
}
