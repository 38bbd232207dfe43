using System.CommandLine;
using SolarController.Cli.Commands;

namespace SolarController.Cli;

internal static class CommandTree
{
    public static RootCommand Create()
    {
        var root = new RootCommand("Runs a solar thermal rig and shows its efficiency against the model.");
        root.Add(DemoCommand.Create());
        root.Add(InitCommand.Create());
        root.Add(ProvisionCommand.Create());
        root.Add(RunCommand.Create());
        root.Add(CredentialsCommand.Create());
        root.Add(ValidateCommand.Create());
        root.Add(CalibrateCommand.Create());
        root.Add(ImportCommand.Create());
        root.Add(ExportCommand.Create());
        root.Add(BackupCommand.Create());
        root.Add(RestoreCommand.Create());
        root.Add(SimulateCommand.Create());
        root.Add(DesignCommand.Create());
        HelpExamples.AddTo(root);
        return root;
    }

    /// <summary>What is typed to reach the command, each word with a space after it: "design point ".</summary>
    public static string WordsOf(Command command) => command.Parents.OfType<Command>().FirstOrDefault() is { } parent
        ? $"{WordsOf(parent)}{command.Name} "
        : "";
}
