using System.CommandLine;
using NodaTime;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Cli.Commands;

internal sealed class ExportCommand
{
    private readonly Argument<string> _rig = new("RIG") { Description = "The rig's file." };
    private readonly DataOption _data = new();
    private readonly PeriodOptions _period = new();

    private readonly Option<string> _out = new("--out")
    {
        HelpName = "CSV",
        Description = "The file to write.",
        Required = true,
    };

    public static Command Create()
    {
        var export = new ExportCommand();
        var command = new Command("export", "Write a rig's stored samples as CSV.")
        {
            export._rig, export._data, export._period.From, export._period.To, export._out,
        };

        command.SetAction((parsed, stop) => Task.Run(() => export.Run(parsed, stop), stop));
        return command;
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        string rigPath = parsed.GetRequiredValue(_rig);
        Rig rig = RigFile.Load(rigPath);
        (long fromMs, long toMs) = _period.Read(parsed, rig.Zone);
        string folder = _data.Read(parsed);
        var guard = new OutputGuard([rigPath, .. SampleStore.FilesIn(folder)]);
        OutputFile output = guard.Claim(_out.Name, parsed.GetRequiredValue(_out), FileKind.Csv);

        using var store = SampleStore.OpenExisting(folder);
        RigHistory history = store.HistoryOf(rig.Id);
        if (history.FirstTimeMs is not long firstMs)
        {
            throw new InputException($"{folder} holds no samples of rig \"{rig.Id}\". Check the id and --data.");
        }

        long rows = 0;
        output.Write(file => rows = SampleCsv.Write(history.Samples(fromMs, toMs), file, stop));
        Console.Error.WriteLine($"Wrote {rows} {(rows == 1 ? "sample" : "samples")} to {output.Path}.");
        if (rows == 0)
        {
            LocalDate first = SiteTime.DateOf(firstMs, rig.Zone);
            Console.Error.WriteLine($"The record begins on {first:uuuu-MM-dd}. Check --from and --to.");
        }
    }
}
