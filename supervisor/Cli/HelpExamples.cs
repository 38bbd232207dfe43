using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SolarController.Cli;

/// <summary>Ends each command's help with its examples.</summary>
internal sealed class HelpExamples(HelpAction help) : SynchronousCommandLineAction
{
    /// <summary>Each belongs to the command that it begins with.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "demo",
        "demo --rig thermosiphon --speed 600",
        "demo --fault no-flow",
        "init roof.toml",
        "init --preset thermosiphon roof.toml",
        "provision roof.toml --out board",
        "provision roof.toml --out board --port /dev/ttyUSB0 --wifi Home --mqtt mqtt://192.168.1.20",
        "run roof.toml",
        "run roof.toml --mqtt-listen 0.0.0.0:1883 --home-assistant --retention 365",
        "run roof.toml --mqtt mqtt://solar.supervisor@pi.local --influx http://pi.local:8086 --influx-bucket solar",
        "credentials roof.toml",
        "validate roof.toml july.csv --report july.html",
        "validate roof.toml --from 2026-07-01 --to 2026-07-31 --data /var/lib/solarctl",
        "calibrate roof.toml june.csv july.csv --out fitted.toml",
        "import roof.toml sd-card.csv",
        "export roof.toml --from 2026-07-01 --to 2026-07-07 --out week.csv",
        "simulate roof.toml --weather site.epw --report year.html",
        "design point roof.toml --irradiance 900 --ambient 20 --inlet 40",
        "design sweep roof.toml --vary tank.volume_l=200,300",
        "design search caracas --outlet 45",
        "design size roof.toml --fraction 0.7",
        "design cost roof.toml",
        "backup --out solar-2026-07-01.db",
        "restore solar-2026-07-01.db --data /var/lib/solarctl",
    ];

    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new HelpExamples((HelpAction)option.Action!);
    }

    /// <summary>For the root, the first example of each command.</summary>
    public static IEnumerable<string> Of(Command command) => command is RootCommand
        ? All.DistinctBy(example => example.Split(' ')[0])
        : All.Where(example => $"{example} ".StartsWith(CommandTree.WordsOf(command), StringComparison.Ordinal));

    public override int Invoke(ParseResult parseResult)
    {
        int status = help.Invoke(parseResult);
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in Of(parseResult.CommandResult.Command))
        {
            output.WriteLine($"  solarctl {example}");
        }

        return status;
    }
}
