using SolarController.Analysis.Calibration;
using SolarController.Analysis.Calibration.Points;
using SolarController.Rigs;
using SolarController.Shared.Settings;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Calibration;

public sealed class PointsTests : IDisposable
{
    private static readonly RigText Text = RigText.Parse(ExampleRig.Toml, "roof.toml");
    private static readonly Rig Rig = Text.ToRig();

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Line_HasTheTextbookInterval_AndIsWrittenAsARating()
    {
        // By hand: η = 0.794 - 4.8 x, s² = 0.00012 / 2, Sxx = 0.002 and t = 4.303, so the slope is good to 0.745.
        PointsResult result = Fit(
            "Test of May\nIrradiance_W_m2;inlet_minus_ambient_k;efficiency\n"
            + "1000;0;0,8\n1000;20;0,69\n1000;40;60 %\n1000;60;0,51");

        EfficiencyFit fit = Assert.Single(result.Fits);
        Assert.Equal([0.794, 4.8], fit.Estimates.Select(each => each.Value));
        Assert.Equal(4.8 + double.Hypot(0.745, 0.05 * 4.8), fit.Estimates[1].High!.Value, 0.002);
        RigText rated = CalibratedRig.From(Text, result);
        Assert.Contains("fr_ul_w_m2_k = 4.8", rated.Text);
        Assert.InRange(rated.ToRig().Parameters.Collector.A1WPerM2K, 4.9, 5);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0)]
    public void Curve_IsKeptOnlyWhereThePointsBend(double a2)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 8).Select(step => FormattableString.Invariant(
            $"900,{10 * step},{0.8 - (((35 * step) + (100 * a2 * step * step)) / 900) + (0.001 * (step % 2)):F5}"));

        PointsResult result = Fit("irradiance_w_m2,mean_minus_ambient_k,efficiency\n" + string.Join('\n', rows));

        CollectorParameters written = CalibratedRig.From(Text, result).ToRig().Parameters.Collector;
        Assert.Equal(a2 > 0 ? 3 : 2, result.Fits[0].Estimates.Count);
        Assert.Equal(a2, written.A2WPerM2K2, 0.001);
        Assert.Equal(3.5, written.A1WPerM2K, 0.05);
    }

    [Theory]
    [InlineData("inlet_minus_ambient_k", 0, 40, true)]
    [InlineData("mean_minus_ambient_k", 3.8, 43, false)]
    [InlineData("ambient_c", 20, 20, false)]
    public void EfficiencyFromTemperatures_GoesWithEachWayToGiveTheExcess(
        string column, double first, double second, bool isOnInlet)
    {
        PointsResult result = Fit(FormattableString.Invariant($"""
            irradiance_w_m2,mass_flow_kg_s,collector_in_c,collector_out_c,{column}
            1000,0.1,20,27.6,{first}
            1000,0.1,60,66,{second}
            """));

        PointSeries series = Assert.Single(result.Fits).Series;
        Assert.Equal(isOnInlet, series.IsOnInlet);
        Assert.Equal(isOnInlet ? 40 : 43, series.Points[1].ExcessK, 1e-9);
        Assert.Equal(0.1 * 4186 * 6 / (1000 * Rig.Parameters.Collector.AreaM2), series.Points[1].Efficiency, 0.001);
    }

    [Theory]
    [InlineData("irradiance_w_m2,efficiency\n900,0.7\n900,0.6", "inlet_minus_ambient_k")]
    [InlineData("irradiance_w_m2,inlet_minus_ambient_k,efficiency\n900,5,0.7\n900,30,61", ":3: efficiency")]
    [InlineData("irradiance_w_m2,inlet_minus_ambient_k,efficiency\n900,5,0.7\n900,5,0.6", "no slope")]
    public void BadPoints_AreRefusedWithTheCause(string table, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Fit(table)).Message);

    [Fact]
    public void RatingOutOfReachOfItsFlow_IsNotWritten()
    {
        PointsResult result =
            Fit("irradiance_w_m2,inlet_minus_ambient_k,efficiency,flow_l_min\n1000,0,0.98,0.2\n1000,40,0.6,0.2");

        InputException error = Assert.Throws<InputException>(() => CalibratedRig.From(Text, result));

        Assert.StartsWith("No rig file was written", error.Message);
    }

    [ReferenceFact]
    public void Bucaramanga_GivesItsFiveLines_OneOfThemImpossible()
    {
        string path = ReferenceData.PathOf("studies/bucaramanga/measured_efficiency_points.csv");
        var file = PointFile.Read(Rig, path, ["collector_code", "back_surface", "mass_flow_kg_s"]);
        IReadOnlyList<ReferenceRow> lines = ReferenceData.Table("studies/bucaramanga/reference_efficiency_lines.csv");

        Assert.Equal(lines.Count, file.Series.Count);
        Assert.All(file.Series.Zip(lines), pair =>
        {
            var fit = new EfficiencyFit(pair.First, Rig.Parameters);
            Assert.Equal(pair.Second["intercept_fraction"] <= 1, fit.IsPossible);
            Assert.Equal(pair.Second["intercept_fraction"], fit.At(new TestPoint(1000, 0, 0)), 1e-4);
            Assert.Equal(
                fit.IsPossible ? pair.Second["slope_w_m2_k"] : fit.Estimates[1].Prior, fit.Estimates[1].Value, 1e-3);
            Assert.Single(fit.Warnings);
        });
        Assert.Contains("back_surface", Assert.Single(PointFile.Read(Rig, path, []).Warnings).English);
    }

    private PointsResult Fit(string table) => PointsResult.Of(Rig, _folder.Write("points.csv", table), []);
}
