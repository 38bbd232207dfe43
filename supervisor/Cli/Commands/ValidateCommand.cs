using System.CommandLine;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation;
using SolarController.Analysis.Validation.Reporting;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Reports;
using SolarController.Rigs;
using SolarController.Service.Store;

namespace SolarController.Cli.Commands;

internal sealed class ValidateCommand
{
    private readonly Argument<string> _rig = new("RIG") { Description = "A rig file or a preset." };
    private readonly MeasurementOptions _measurements = new();
    private readonly ResultOptions _result = new();

    private readonly Option<string> _series = new("--series")
    {
        HelpName = "CSV",
        Description = "Also write every row with its heat and the model's expectation.",
    };

    public static Command Create()
    {
        var validate = new ValidateCommand();
        var command = new Command("validate", "Say how well the model describes a rig's measurements.");
        command.Add(validate._rig);
        validate._measurements.AddTo(command);
        command.Add(validate._series);
        validate._result.AddTo(command);

        command.SetAction((parsed, stop) => Task.Run(() => validate.Run(parsed, stop), stop));
        return command;
    }

    private static ValidationResult Validate(Rig rig, Measurements data, OutputFile? series, CancellationToken stop)
    {
        void WriteSeries(IEnumerable<LogRow> rows) => series.Write(
            file => SampleCsv.Write(rows.Select(row => new StoredSample(row.TimeMs, row.Readings)), file, stop));

        using var progress = TerminalProgress.Start("Validating");
        return Validator.Run(rig, data, progress, series == null ? null : WriteSeries);
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        string rigPath = parsed.GetRequiredValue(_rig);
        LogFiles.RefuseAsRig(rigPath);
        Rig rig = RigArgument.Open(rigPath).ToRig();
        var guard = new OutputGuard([rigPath, .. _measurements.Inputs(parsed)]);
        ResultOutput output = _result.Read(parsed, guard);
        OutputFile? series = guard.ClaimIfGiven(parsed, _series, FileKind.Series);

        ValidationResult result = Validate(rig, _measurements.Read(parsed, rig, stop), series, stop);
        Report brief = ValidationReport.Brief(result);
        output.Show(output.Html == null ? brief : ValidationReport.Full(result), ValidationJson.Of(result), brief);
    }
}
