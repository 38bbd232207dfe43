using System.Globalization;
using System.Text.Json.Nodes;
using SolarController.Rigs;
using SolarController.Shared.Estimation;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using Xunit.Abstractions;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class CalibrateCommandTests(ITestOutputHelper output) : IDisposable
{
    private static readonly string[] FittingDays = AlmeriaDays("0505", "0511", "0629", "0703");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("cpc", 27, 29, 15)]
    [InlineData("css", 18, 20, 6)]
    public async Task Riobamba_MeetsItsThresholds_AndSaysThatTheSunWasAssumed(
        string collector, int oneDay, int otherDay, double heldOutLimitK)
    {
        string LogOf(int day) => Repository.PathOf($"examples/riobamba/{collector}-2018-10-{day}.csv");
        string FitOf(int day) => _folder.PathOf($"{day}.toml");

        string rig = Repository.PathOf($"examples/riobamba/{collector}.toml");
        string report = _folder.PathOf("report.html");
        foreach (int day in new[] { oneDay, otherDay })
        {
            await RunAsync("calibrate", rig, LogOf(day), "--out", FitOf(day), "--report", report);
            Assert.Contains("The sun was assumed", File.ReadAllText(report));
            Assert.Contains("# no sun was measured", File.ReadAllText(FitOf(day)));
        }

        foreach ((int fitted, int tested) in new[] { (oneDay, otherDay), (otherDay, oneDay) })
        {
            // The gain of the tested day stands for its sun, so this figure is partly fitted.
            double gain = RigFile.Load(FitOf(tested)).Parameters.Collector.Eta0;
            string rescaled =
                _folder.Write("rescaled.toml", RigText.Load(FitOf(fitted)).With("collector.eta0", gain).Text);

            double fitK = await RiobambaRmseKAsync(FitOf(fitted), LogOf(fitted));
            double heldOutK = await RiobambaRmseKAsync(FitOf(fitted), LogOf(tested));
            double rescaledK = await RiobambaRmseKAsync(rescaled, LogOf(tested));
            output.WriteLine($"{collector} {fitted}: fit {fitK:F2}, held out {heldOutK:F2}, rescaled {rescaledK:F2} K");
            Assert.InRange(fitK, 0, 6);
            Assert.InRange(heldOutK, 0, heldOutLimitK);
            Assert.InRange(rescaledK, 0, 7);
        }
    }

    [ReferenceFact]
    public async Task AlmeriaLoop5_KeepsItsErrorOnTheHeldOutDays()
    {
        (string fitted, string series) = (_folder.PathOf("fitted.toml"), _folder.PathOf("series.csv"));
        await RunAsync(["calibrate", ReferenceData.PathOf("rigs/almeria.toml"), .. FittingDays, "--out", fitted]);
        await RunAsync(["validate", fitted, .. AlmeriaDays("0508", "0628", "0630"), "--series", series]);

        var light = new CollectorLight(RigFile.Load(fitted).Parameters);
        List<double> errorsK = [];
        foreach (ReferenceRow row in ReferenceData.Table(series))
        {
            var time = DateTimeOffset.Parse(row.Text("time"), CultureInfo.InvariantCulture);
            light.Sun.MoveTo(time.ToUnixTimeMilliseconds());
            light.Optics.Face(light.Sun);
            if (time.TimeOfDay >= new TimeSpan(8, 15, 0)
                && row["flow_l_min"] > 1000.0 / 60
                && light.Optics.CosIncidence > Math.Cos(double.DegreesToRadians(70)))
            {
                errorsK.Add(row["expected_out_c"] - row["collector_out_c"]);
            }
        }

        double rmseK = Math.Sqrt(errorsK.Average(error => error * error));
        output.WriteLine($"Almería: {rmseK:F3} K on {errorsK.Count} rows");
        Assert.Equal(3079, errorsK.Count);

        // This guards the 1.89 K reached. The four-node baseline of 1.85 K is not beaten.
        Assert.InRange(rmseK, 0, 1.9);
    }

    [ReferenceFact]
    public async Task AlmeriaLoop2_DrawsAWarning_AndChangesNothing()
    {
        string text = File.ReadAllText(ReferenceData.PathOf("rigs/almeria.toml")).Replace("_l5", "_l2");
        string fitted = _folder.PathOf("fitted.toml");

        JsonNode result =
            await RunAsync(["calibrate", _folder.Write("loop2.toml", text), .. FittingDays, "--out", fitted]);

        Assert.Contains("physically impossible", result["warnings"]!.ToJsonString());
        Assert.Null(result["parameters"]!["eta0"]!["high"]);
        Assert.Equal(text, File.ReadAllText(fitted));
    }

    [Fact]
    public async Task Points_AreFittedAndWritten_ButNeverOverTheRigFile()
    {
        string rig = _folder.Write("roof.toml", ExampleRig.Toml);
        string points = _folder.Write(
            "points.csv", "irradiance_w_m2,mean_minus_ambient_k,efficiency\n1000,0,0.8\n1000,20,0.71\n1000,40,0.64");

        JsonNode result = await RunAsync("calibrate", rig, "--points", points, "--out", _folder.PathOf("new.toml"));
        (int exitCode, _, _) = await Solarctl.RunAsync("calibrate", rig, "--points", points, "--out", rig);

        Assert.Equal(4, (double)result["parameters"]!["a1_w_m2_k"]!["value"]!);
        Assert.Equal(4, RigFile.Load(_folder.PathOf("new.toml")).Parameters.Collector.A1WPerM2K);
        Assert.Equal((2, ExampleRig.Toml), (exitCode, File.ReadAllText(rig)));
    }

    private static string[] AlmeriaDays(params string[] days) =>
        [.. days.Select(day => ReferenceData.PathOf($"data/almeria/psa_2023{day}.csv"))];

    private static async Task<JsonNode> RunAsync(params string[] arguments) =>
        JsonObject.Create(await Solarctl.JsonAsync(arguments))!;

    /// <summary>Over the 36 readings after the first, from which the model starts.</summary>
    private async Task<double> RiobambaRmseKAsync(string rig, string log)
    {
        string series = _folder.PathOf("series.csv");
        JsonNode result = await RunAsync("validate", rig, log, "--series", series);
        Assert.Contains("The sun was assumed", result.ToJsonString());

        ReferenceRow[] rows = [.. ReferenceData.Table(series).Skip(1)];
        Assert.Equal(36, rows.Length);
        return Math.Sqrt(rows.Average(row => Math.Pow(row["expected_out_c"] - row["collector_out_c"], 2)));
    }
}
