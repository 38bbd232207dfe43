using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Service.Security;
using SolarController.Service.Store;

namespace SolarController.Cli.Commands;

internal sealed class CredentialsCommand
{
    private const string SameFolderAdvice = "Give the same --data folder as to `solarctl run`, as the same user.";

    private readonly Argument<string?> _rig = new("RIG")
    {
        Description = "A rig's file, for its MQTT login. Without it: the tokens and the MQTT login that only reads.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly DataOption _data = new();
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON." };

    private readonly Option<bool> _renew = new("--renew")
    {
        Description = "Replace these secrets first. The old ones stop working at once.",
    };

    public static Command Create()
    {
        var credentials = new CredentialsCommand();
        var command = new Command("credentials", "Print the dashboard's token, or a rig's MQTT login.")
        {
            credentials._rig, credentials._data, credentials._json, credentials._renew,
        };

        command.SetAction(credentials.Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        string? rigId = parsed.GetValue(_rig) is string path ? RigFile.Load(path).Id : null;
        string folder = _data.Read(parsed);
        var credentials = new Credentials(folder, Secrets.Read);
        if (parsed.GetValue(_renew))
        {
            if (!Directory.Exists(Path.Combine(folder, Credentials.FolderName)))
            {
                throw new InputException($"{folder} holds no secrets, so none was replaced. {SameFolderAdvice}");
            }

            credentials.Renew(rigId == null ? Secret.Common : [Secret.OfRig(rigId)]);
        }

        (string Key, string Label, string Value)[] lines = rigId == null
            ?
            [
                ("token", "Token:", credentials[Secret.Token]),
                ("read_token", "Read-only token:", credentials[Secret.ReadToken]),
                ("mqtt_user", "MQTT user:", Credentials.ViewerUser),
                ("mqtt_password", "MQTT password:", credentials[Secret.Viewer]),
            ]
            :
            [
                ("mqtt_user", "MQTT user:", rigId),
                ("mqtt_password", "MQTT password:", credentials[Secret.OfRig(rigId)]),
            ];

        lines = [("data", "Data:", folder), .. lines];
        Console.WriteLine(parsed.GetValue(_json)
            ? JsonOutput.TextOf(lines.ToDictionary(line => line.Key, line => line.Value))
            : string.Join(Environment.NewLine, lines.Select(line => $"{line.Label,-17}{line.Value}")));

        if (!File.Exists(Path.Combine(folder, SampleStore.FileName)))
        {
            Console.Error.WriteLine($"No supervisor has used {folder} yet. {SameFolderAdvice}");
        }
    }
}
