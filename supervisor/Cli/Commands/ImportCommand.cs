using System.CommandLine;
using SolarController.Analysis.Logs;
using SolarController.Cli.Importing;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Service.Import;
using SolarController.Service.Influx;
using SolarController.Service.Store;

namespace SolarController.Cli.Commands;

internal sealed class ImportCommand
{
    private readonly Argument<string> _rig = new("RIG") { Description = "The rig's file." };

    private readonly Argument<string[]> _logs = new("LOG")
    {
        Description = "Log files, in any order.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly DataOption _data = new();
    private readonly InfluxOptions _influx = new();
    private readonly ResultOptions _result = new(offersHtml: false);

    public static Command Create()
    {
        var import = new ImportCommand();
        var command = new Command("import", "Add logs to the store, and send them on to InfluxDB.")
        {
            import._rig, import._logs, import._data,
        };

        import._influx.AddTo(command);
        import._result.AddTo(command);
        command.SetAction((parsed, stop) => Task.Run(() => import.RunAsync(parsed, stop), stop));
        return command;
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken stop)
    {
        string rigPath = parsed.GetRequiredValue(_rig);
        LogFiles.RefuseAsRig(rigPath);
        Rig rig = RunCommand.ReadRig(rigPath);
        string folder = _data.Read(parsed);
        InfluxSettings? influx = _influx.Read(parsed);
        ResultOutput output = _result.Read(parsed, new OutputGuard([]));

        Measurements log = TerminalProgress.Show(
            output.In(new("Reading", "Leyendo")),
            progress => LogReader.Read(rig, LogFiles.Expand(parsed.GetValue(_logs)), progress),
            stop);

        using var store = SampleStore.Open(folder);
        ImportResult result = TerminalProgress.Show(
            output.In(new("Storing", "Guardando")),
            progress => LogImport.Run(store, rig, log, TimeProvider.System, progress, stop),
            stop);

        InfluxDelivery? delivery = null;
        if (influx != null)
        {
            using var progress = TerminalProgress.Start(output.In(new("Sending", "Enviando")));
            delivery = await InfluxDelivery.SendAsync(store, influx, progress, stop);
        }

        var summary = new ImportSummary(rig, folder, log, result, delivery, DateTimeOffset.UtcNow);
        output.Show(summary.ToReport(), summary.ToJson());
        if (delivery?.Error != null)
        {
            throw new IOException($"{delivery.Error} The samples are stored, and wait for the next import or run.");
        }
    }
}
