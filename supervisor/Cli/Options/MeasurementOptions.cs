using System.CommandLine;
using SolarController.Analysis.Logs;
using SolarController.Cli.Output;
using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Cli.Options;

/// <summary>Where a command's measurements come from: LOG..., or else a period of the supervisor's store.</summary>
internal sealed class MeasurementOptions
{
    private readonly Argument<string[]> _logs = new("LOG")
    {
        Description = "Log files, in any order. With none, the supervisor's store is read.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly DataOption _data = new();
    private readonly PeriodOptions _period = new();

    private Option[] StoreOptions => [_data, _period.From, _period.To];

    /// <summary>Add the command's RIG first.</summary>
    public void AddTo(Command command)
    {
        command.Add(_logs);
        Array.ForEach(StoreOptions, command.Add);
    }

    public bool IsGiven(ParseResult parsed) =>
        parsed.GetValue(_logs) is { Length: > 0 } || StoreOptions.Any(option => parsed.GetResult(option) != null);

    /// <summary>The files that <see cref="Read"/> reads, which no output may replace.</summary>
    public IReadOnlyList<string> Inputs(ParseResult parsed) =>
        LogFiles.Expand(parsed.GetValue(_logs)) is [_, ..] logs ? logs : SampleStore.FilesIn(_data.Read(parsed));

    /// <param name="stop">Ends any pass over the rows, so that work on them needs no token of its own.</param>
    public Measurements Read(ParseResult parsed, Rig rig, CancellationToken stop)
    {
        Measurements measurements = LogFiles.Expand(parsed.GetValue(_logs)) is [_, ..] logs
            ? ReadLogs(parsed, rig, logs, stop)
            : ReadStore(parsed, rig);

        return measurements with
        {
            Rows = measurements.Rows.Select(row =>
            {
                stop.ThrowIfCancellationRequested();
                return row;
            }),
        };
    }

    private Measurements ReadLogs(ParseResult parsed, Rig rig, string[] logs, CancellationToken stop) =>
        StoreOptions.FirstOrDefault(option => parsed.GetResult(option) != null) is Option stray
            ? throw new InputException($"{stray.Name} is for the supervisor's store. Give it or log files, not both.")
            : TerminalProgress.Show(Path.GetFileName(logs[0]), progress => LogReader.Read(rig, logs, progress), stop);

    private Measurements ReadStore(ParseResult parsed, Rig rig)
    {
        (long fromMs, long toMs) = _period.Read(parsed, rig.Zone);
        string folder = _data.Read(parsed);
        if (!File.Exists(Path.Combine(folder, SampleStore.FileName)))
        {
            throw new InputException(
                $"No log is given, and {folder} holds no {SampleStore.FileName}. "
                + "Name log files after the rig's file, or give the --data folder that `solarctl run` used.");
        }

        string advice = (fromMs, toMs) == (long.MinValue, long.MaxValue)
            ? ". Check the id and --data."
            : " in that period. Check the id, --data, --from and --to.";
        return StoredMeasurements.Read(folder, rig.Id, fromMs, toMs)
            ?? throw new InputException($"{folder} holds no samples of rig \"{rig.Id}\"{advice}");
    }
}
