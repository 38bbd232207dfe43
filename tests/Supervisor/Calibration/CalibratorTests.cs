using SolarController.Analysis;
using SolarController.Analysis.Calibration;
using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Calibration;

public sealed class CalibratorTests
{
    [Fact]
    public void Fit_GivesTheOutletOfTheSharedModel()
    {
        var rig = new KnownRig(201);
        Measurements log = rig.Log(3, Channel.Diffuse);
        CalibrationResult result = new Calibrator(rig.Described).Run(log);

        var run = new ModelRun(result.Parameters);
        Dictionary<long, double> expectedC = log.Rows.ToDictionary(row => row.TimeMs, row =>
        {
            Readings readings = row.Readings.Copy();
            run.Step(row.TimeMs, readings);
            return readings[Channel.ExpectedOut];
        });
        Assert.InRange(result.Fit!.RowCount, 500, 5000);
        Assert.All(result.Fit.Rows, row => Assert.Equal(expectedC[row.TimeMs], row.ExpectedOutletC, 0.005));
    }

    [Fact]
    public void Bias_IsPositiveWhereTheRigBeatsItsFile_AsInAValidation()
    {
        var rig = new KnownRig(205, change: truth => (truth.Collector.Eta0, truth.Collector.A1WPerM2K) = (0.92, 2));
        Measurements log = rig.Log(2);

        Assert.InRange(new Calibrator(rig.Described).Run(log).Before!.BiasK, 0.1, 10);
        Assert.InRange(Validator.Run(rig.Described, log).Outlet!.BiasK, 0.1, 10);
    }

    [ReferenceFact]
    public void CrossValidation_PredictsADayTheSame_WhateverItsOwnOutletReads()
    {
        Rig rig = RigFile.Load(ReferenceData.PathOf("rigs/almeria.toml"));
        string[] days = ["0505", "0511", "0629", "0703"];
        Measurements log =
            LogReader.Read(rig, [.. days.Select(day => ReferenceData.PathOf($"data/almeria/psa_2023{day}.csv"))]);

        double MeanPredictionC(double errorK)
        {
            List<LogRow> rows = [.. log.Rows];
            foreach (LogRow row in rows.Where(row => row.TimeMs > log.LastMs - TimeSpan.MillisecondsPerDay))
            {
                row.Readings.Set(Channel.CollectorOut, row.Readings.ValueOr(Channel.CollectorOut, double.NaN) + errorK);
            }

            Score score = new Calibrator(rig).Run(log with { Rows = rows }).CrossValidation!;
            return score.Days[^1].Rows.Average(row => row.ExpectedOutletC);
        }

        // A hundredth of the error may still get through, as all days set the scale of the robust cost.
        Assert.Equal(MeanPredictionC(errorK: 0), MeanPredictionC(errorK: -0.3), 0.003);
    }

    [Fact]
    public void Unglazed_WithWindAndDiffuse_GivesTheirTerms()
    {
        var rig = new KnownRig(202, change: truth =>
        {
            (truth.Collector.Eta0, truth.Collector.A1WPerM2K, truth.Collector.A2WPerM2K2) = (0.85, 16, 0);
            (truth.Collector.A3JPerM3K, truth.Collector.A6SPerM, truth.Tank.VolumeL) = (3, 0.03, 900);
        });

        AssertCovered(rig, rig.Log(8), "eta0", "a1_w_m2_k", "a3_j_m3_k", "a6_s_m", "kd");
    }

    [Fact]
    public void WithNoMeter_TheTankGivesThePumpsFlow()
    {
        var rig = new KnownRig(203);

        AssertCovered(rig, rig.Log(10, Channel.Flow), "flow_l_min", "eta0", "a1_w_m2_k");
    }

    [Theory]
    [InlineData(1.3, 4, "eta0")]
    [InlineData(0.7, 0, "a1_w_m2_k")]
    public void ImpossibleCollector_IsWarnedOfAndNeverWritten(double eta0, double a1, string name)
    {
        var rig = new KnownRig(204, change: truth =>
            (truth.Collector.Eta0, truth.Collector.A1WPerM2K, truth.Collector.A2WPerM2K2) = (eta0, a1, 0));
        List<LogRow> rows = [.. rig.Log(3, Channel.Wind, Channel.Diffuse).Rows];
        foreach (Readings readings in rows.Select(row => row.Readings))
        {
            // A gain that grows with temperature, which the plant cannot have.
            double excessK = readings[Channel.CollectorIn] - readings[Channel.Ambient];
            readings.Set(Channel.CollectorOut, readings[Channel.CollectorOut] + (0.03 * excessK));
        }

        CalibrationResult result = new Calibrator(rig.Described with { HasTank = false }).Run(Measurements.Of(rows)!);

        Assert.Equal(EstimateStatus.Impossible, result.Estimates.Single(each => each.Quantity.Name == name).Status);
        Assert.Contains(result.Warnings, each => each.English.Contains(name) && each.English.Contains("impossible"));
        Assert.All(result.Estimates, each => Assert.Equal((each.Prior, null), (each.Value, each.Low)));
        Assert.Null(result.HeldOut);
        Assert.Equal(
            ExampleRig.Toml, CalibratedRig.From(RigText.Parse(ExampleRig.Toml, "a.toml"), result.Estimates).Text);
    }

    [Fact]
    public void SteadyWind_LeavesItsTermsAtThePrior_AndOneDayIsSaidToBeOne()
    {
        var rig = new KnownRig(205);
        List<LogRow> rows = [.. rig.Log(1).Rows];
        rows.ForEach(row => row.Readings.Set(Channel.Wind, 3));

        CalibrationResult result = new Calibrator(rig.Described).Run(Measurements.Of(rows)!);

        Assert.Contains(Estimate.Kept(Quantity.A3, 0), result.Estimates);
        Assert.Contains(result.Warnings, each => each.English.Contains("a3_j_m3_k"));
        Assert.Contains(CalibrationWarnings.OneDay, result.Warnings);
        Assert.Null(result.HeldOut);
    }

    [Fact]
    public void HeldOutDay_DoesNotReachTheFit_EvenIfTheLogsHaveIt()
    {
        var rig = new KnownRig(206);
        LogRow[] rows = [.. rig.Log(4).Rows];
        int split = (3 * rows.Length / 4) - 1;
        var calibrator = new Calibrator(rig.Described);

        CalibrationResult apart = calibrator.Run(Measurements.Of(rows[..split])!);
        CalibrationResult within = calibrator.Run(Measurements.Of(rows)!, Measurements.Of(rows[split..]));

        Assert.Equal(apart.Estimates, within.Estimates);
        Assert.DoesNotContain(Assert.Single(within.HeldOut!.Days).Date, within.Fit!.Days.Select(day => day.Date));
    }

    [Fact]
    public void HoldingOutEveryDay_IsRefused_AlsoOnARigWithATank()
    {
        var rig = new KnownRig(206);
        Measurements log = rig.Log(1);

        InputException error = Assert.Throws<InputException>(() => new Calibrator(rig.Described).Run(log, log));

        Assert.StartsWith("Apart from the held-out days", error.Message);
    }

    [Fact]
    public void LongLog_IsThinnedToWholeDays()
    {
        var rig = new KnownRig(207);

        CalibrationResult result =
            new Calibrator(rig.Described with { HasTank = false }).Run(rig.Log(45, Channel.Wind));

        Assert.InRange(result.Fit!.Days.Count, 12, 30);
        Assert.Contains(result.Warnings, each => each.English.Contains("evenly spaced days"));
    }

    [Fact]
    public void LogWithNoOutlet_IsRefused()
    {
        var rig = new KnownRig(208);
        var calibrator = new Calibrator(rig.Described with { HasTank = false });

        InputException error = Assert.Throws<InputException>(() => calibrator.Run(rig.Log(1, Channel.CollectorOut)));

        Assert.Contains("collector_out_c", error.Message);
    }

    [Fact]
    public void RatedCollector_IsWrittenAsCertified_WithItsComments()
    {
        const string Rated = """
            version = 1
            id = "roof"
            [collector]   # on the garage
            type = "rated"   # from the label
            area_m2 = 4
            fr_tau_alpha = 0.7   # sheet of 2019
            fr_ul_w_m2_k = 3.9
            b0 = 0.1
            """;
        var original = RigText.Parse(Rated, "roof.toml");

        RigText text = CalibratedRig.From(original, [Estimate.Fitted(Quantity.B0, 0.1, 0.25, 0.2, 0.3)]);

        (CollectorParameters before, CollectorParameters after) =
            (original.ToRig().Parameters.Collector, text.ToRig().Parameters.Collector);
        Assert.Equal(0.25, after.B0);
        Assert.Equal(before.Eta0, after.Eta0, 1e-6);
        Assert.Equal(before.A1WPerM2K, after.A1WPerM2K, 1e-6);
        Assert.Equal(before.Kd, after.Kd, 1e-6);
        Assert.All(
            ["\"certified\"", "# on the garage", "# from the label", "# sheet of 2019"],
            part => Assert.Contains(part, text.Text));
    }

    [ReferenceTheory]
    [InlineData("forced")]
    [InlineData("thermosiphon")]
    public void SeparatelySimulatedLog_GivesItsRigFilesValues(string name)
    {
        Rig rig = RigFile.Load(ReferenceData.PathOf($"rigs/{name}.toml"));
        Measurements log = LogReader.Read(rig, [ReferenceData.PathOf($"data/synthetic/{name}-healthy.csv")]);

        IReadOnlyList<Estimate> estimates = new Calibrator(rig).Run(log).Estimates;

        Assert.All([Quantity.Eta0, Quantity.A1, Quantity.A5, Quantity.TankLoss], quantity =>
        {
            Estimate estimate = estimates.Single(each => each.Quantity == quantity);
            Assert.InRange(estimate.Prior, estimate.Low!.Value, estimate.High!.Value);
        });
        Assert.Equal(
            name == "thermosiphon", estimates.Any(each => each.Quantity == Quantity.Friction && each.IsFitted));
    }

    private static void AssertCovered(KnownRig rig, Measurements log, params string[] names)
    {
        IReadOnlyList<Estimate> estimates = new Calibrator(rig.Described).Run(log).Estimates;
        Assert.All(names, name =>
        {
            Estimate estimate = estimates.Single(each => each.Quantity.Name == name);
            Assert.True(rig.IsCovered(estimate), $"{estimate} misses {rig.TrueValueOf(estimate.Quantity)}");
        });
    }
}
