using System.CommandLine;
using SolarController.Cli;
using SolarController.Rigs;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class HelpTests
{
    [Fact]
    public void EveryCommand_HasAnExample_AndEachParses()
    {
        RootCommand root = CommandTree.Create();

        Assert.All(WithDescendants(root), command => Assert.NotEmpty(HelpExamples.Of(command)));
        Assert.All(HelpExamples.All, example =>
            Assert.Null(Record.Exception(() => CommandRunner.RefuseBadArguments(root.Parse(example)))));
    }

    [Theory]
    [InlineData("--what", "`solarctl --help`")]
    [InlineData("init", "RIG is missing. See `solarctl init --help`")]
    [InlineData("run roof.toml --what", "`solarctl run --help`")]
    [InlineData("design point roof.toml --what", "`solarctl design point --help`")]
    public void Refusal_NamesTheHelpOfItsCommand(string line, string help)
    {
        ParseResult parsed = CommandTree.Create().Parse(line);

        Assert.Contains(help, Assert.Throws<InputException>(() => CommandRunner.RefuseBadArguments(parsed)).Message);
    }

    [Fact]
    public async Task HelpAndVersion_ArePrinted()
    {
        (int status, string help, _) = await Solarctl.RunAsync("restore", "--help");

        Assert.Equal(0, status);
        Assert.Contains("Examples:\n  solarctl restore ", help);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await Solarctl.RunAsync("--version")).Output);
    }

    [Fact]
    public async Task Backup_OfARunningSupervisor_IsRestoredOnceItHasStopped()
    {
        using var folder = new TempFolder();
        (string data, string backup) = (folder.PathOf("data"), folder.PathOf("backup.db"));
        using ChildProcess run = Solarctl.Start(
            "run", folder.Write("roof.toml", ExampleRig.Toml), "--data", data, "--home-assistant", "--retention", "90",
            "--http", Solarctl.AnyPort, "--mqtt-listen", Solarctl.AnyPort);
        await run.HttpAddressAsync();

        Assert.Equal(0, (await Solarctl.RunAsync("backup", "--data", data, "--out", backup)).ExitCode);
        (int status, _, string refusal) = await Solarctl.RunAsync("restore", backup, "--data", data);
        Assert.Equal(2, status);
        Assert.Contains("Stop it before restoring", refusal);
        Assert.Equal(0, await run.TerminateAsync());
        Assert.Contains("replaced-", (await Solarctl.RunAsync("restore", backup, "--data", data)).Output);
    }

    private static IEnumerable<Command> WithDescendants(Command command) =>
        command.Subcommands.SelectMany(WithDescendants).Prepend(command);
}
