using System.CommandLine;
using SolarController.Analysis.Calibration;
using SolarController.Analysis.Calibration.Points;
using SolarController.Analysis.Calibration.Reporting;
using SolarController.Analysis.Logs;
using SolarController.Cli.Options;
using SolarController.Cli.Output;
using SolarController.Rigs;

namespace SolarController.Cli.Commands;

internal sealed class CalibrateCommand
{
    private readonly Argument<string> _rig = new("RIG") { Description = "The rig's file. It is not changed." };
    private readonly MeasurementOptions _measurements = new();
    private readonly ResultOptions _result = new();

    private readonly Option<string> _out = new("--out")
    {
        HelpName = "RIG",
        Description = "Write a copy of the rig's file with the fitted values.",
    };

    private readonly Option<string[]> _holdOut = new("--hold-out")
    {
        HelpName = "LOG...",
        Description = "Logs of days to score on and to leave out of the fit.",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _points = new("--points")
    {
        HelpName = "FILE",
        Description = "Fit an efficiency curve to a table of steady test points, in place of logs.",
    };

    private readonly Option<string[]> _groupBy = new("--group-by")
    {
        HelpName = "COLUMN...",
        Description = "With --points, the columns that tell separate tests apart.",
        AllowMultipleArgumentsPerToken = true,
    };

    public static Command Create()
    {
        var calibrate = new CalibrateCommand();
        var command = new Command("calibrate", "Fit a rig's coefficients to measurements, with 95 % intervals.")
        {
            calibrate._rig, calibrate._out, calibrate._holdOut, calibrate._points, calibrate._groupBy,
        };

        calibrate._measurements.AddTo(command);
        calibrate._result.AddTo(command);
        command.SetAction((parsed, stop) => Task.Run(() => calibrate.Run(parsed, stop), stop));
        return command;
    }

    private static void Write(OutputFile? file, Func<RigText> calibrated, Language language)
    {
        if (file != null)
        {
            string text = calibrated().MovedTo(file.Path).Text;
            file.WriteText(writer => writer.Write(text));
            Console.Error.WriteLine(new Phrase($"Wrote {file.Path}.", $"Se escribió {file.Path}.").In(language));
        }
    }

    private void Run(ParseResult parsed, CancellationToken stop)
    {
        string rigPath = parsed.GetRequiredValue(_rig);
        LogFiles.RefuseAsRig(rigPath);
        if (parsed.GetValue(_points) is string pointsPath)
        {
            FitPoints(parsed, rigPath, pointsPath);
        }
        else if (parsed.GetResult(_groupBy) != null)
        {
            throw new InputException("--group-by is for a table of test points. Give that with --points.");
        }
        else
        {
            FitLogs(parsed, rigPath, stop);
        }
    }

    private void FitLogs(ParseResult parsed, string rigPath, CancellationToken stop)
    {
        var text = RigText.Load(rigPath);
        Rig rig = text.ToRig();
        string[] heldOutPaths = LogFiles.Expand(parsed.GetValue(_holdOut));
        var guard = new OutputGuard([rigPath, .. _measurements.Inputs(parsed), .. heldOutPaths]);
        ResultOutput output = _result.Read(parsed, guard);
        OutputFile? newRig = guard.ClaimIfGiven(parsed, _out, FileKind.Rig);

        Measurements measurements = _measurements.Read(parsed, rig, stop);
        Measurements? setAside = heldOutPaths.Length > 0 ? LogReader.Read(rig, heldOutPaths) : null;
        CalibrationResult result;
        using (var progress = TerminalProgress.Start(new Phrase("Calibrating", "Calibrando").In(output.Language)))
        {
            result = new Calibrator(rig, progress, stop).Run(measurements, setAside);
        }

        output.Show(CalibrationReport.Of(rig, measurements, result), CalibrationJson.Of(measurements, result));
        Write(newRig, () => CalibratedRig.From(text, result.Estimates), output.Language);
    }

    private void FitPoints(ParseResult parsed, string rigPath, string pointsPath)
    {
        if (_measurements.IsGiven(parsed) || parsed.GetResult(_holdOut) != null)
        {
            throw new InputException("--points takes the place of logs and of the store. Give one or the other.");
        }

        var text = RigText.Load(rigPath);
        Rig rig = text.ToRig();
        var guard = new OutputGuard([rigPath, pointsPath]);
        ResultOutput output = _result.Read(parsed, guard);
        OutputFile? newRig = guard.ClaimIfGiven(parsed, _out, FileKind.Rig);

        var result = PointsResult.Of(rig, pointsPath, parsed.GetValue(_groupBy) ?? []);
        if (newRig != null && result.SeriesCount > 1)
        {
            throw new InputException(
                $"{pointsPath} holds {result.SeriesCount} series, and a rig has one. Leave out --out, or give one.");
        }

        output.Show(PointsReport.Of(rig, result), CalibrationJson.Of(result));
        Write(newRig, () => CalibratedRig.From(text, result), output.Language);
    }
}
