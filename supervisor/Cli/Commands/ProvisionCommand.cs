using System.CommandLine;
using NodaTime;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Cli.Provisioning;
using SolarController.Rigs;

namespace SolarController.Cli.Commands;

internal sealed class ProvisionCommand
{
    private readonly Argument<string> _rig = new("RIG") { Description = "The rig's file." };

    private readonly Option<string> _out = new("--out")
    {
        HelpName = "DIR",
        Description = "The folder for the board's files.",
        Required = true,
    };

    private readonly BoardNetworkOptions _network = new();

    private readonly Option<string> _port = new("--port")
    {
        HelpName = "PORT",
        Description = "The board's serial port, such as /dev/ttyUSB0 or COM3.",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON." };

    public static Command Create()
    {
        var provision = new ProvisionCommand();
        var command = new Command("provision", "Write the files that nanoff uploads to a board.")
        {
            provision._rig, provision._out,
        };

        provision._network.AddTo(command);
        command.Add(provision._port);
        command.Add(provision._json);
        command.SetAction(provision.Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        string rigPath = parsed.GetRequiredValue(_rig);
        Rig rig = RigFile.LoadForDevice(rigPath);
        if (!rig.HasSite)
        {
            throw new InputException(
                $"{rigPath}: the board needs the sun's place and the boiling point. "
                + "Add [site] with latitude, longitude and altitude_m.");
        }

        string? port = parsed.GetValue(_port);
        if (port != null && string.IsNullOrWhiteSpace(port))
        {
            throw new InputException("--port is empty. Give the port that `nanoff --listports` shows.");
        }

        BoardNetwork? network = _network.Read(parsed, rig.Id);
        Instant now = SystemClock.Instance.GetCurrentInstant();
        var folder = new DeploymentFolder(parsed.GetRequiredValue(_out));
        string[] inputs = network?.Authority == null ? [rigPath] : [rigPath, network.Authority.SourcePath];
        IReadOnlyList<string> written = folder.Write(BoardFiles.For(rig, network, now), port, inputs);

        var report = ProvisionReport.For(rig, network, now, written, Nanoff.Commands(folder.ManifestPath, port, rig));
        Console.WriteLine(parsed.GetValue(_json) ? JsonOutput.TextOf(report) : report.ToText());
    }
}
