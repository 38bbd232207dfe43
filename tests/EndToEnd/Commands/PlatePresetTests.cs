using System.Text.Json;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class PlatePresetTests
{
    [Theory]
    [InlineData("loja")]
    [InlineData("caracas")]
    [InlineData("lima")]
    public async Task Preset_IsWrittenSimulatedAndValidated(string name)
    {
        using var folder = new TempFolder();
        (string rig, string series) = (folder.PathOf("rig.toml"), folder.PathOf("series.csv"));

        await Solarctl.RunAsync("init", "--preset", name, rig);
        JsonElement simulated = await Solarctl.JsonAsync("simulate", rig, "--day", "03-15", "--series", series);
        JsonElement validated = await Solarctl.JsonAsync("validate", rig, series);

        Assert.InRange(simulated.GetProperty("efficiency").GetDouble(), 0.1, 0.75);
        Assert.Equal(0, simulated.GetProperty("balance_error_kwh").GetDouble(), 1e-3);
        Assert.InRange(validated.GetProperty("outlet").GetProperty("rmse_k").GetDouble(), 0, 3);
    }

    [Theory]
    [InlineData("loja")]
    [InlineData("caracas")]
    [InlineData("lima")]
    public async Task Preset_RunsInTheDemo(string name)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using ChildProcess demo = Solarctl.Start("demo", "--rig", name, "--http", Solarctl.AnyPort);
        var address = new Uri(await demo.HttpAddressAsync(), $"api/v1/rigs/{name}/latest");
        await demo.WaitForAsync("sunny morning");

        JsonElement latest = JsonSerializer.Deserialize<JsonElement>(await http.GetStringAsync(address));

        Assert.InRange(latest.GetProperty("expected_efficiency").GetDouble(), 0.2, 0.75);
        Assert.Equal(0, await demo.TerminateAsync());
    }

    /// <summary>
    /// The thesis's plane gets 1171 kWh/m² a year, from ratios that have the seasons the wrong way round.
    /// </summary>
    [ReferenceFact]
    public async Task Lima_GetsTheTextbookSunlightAndNotThePrinted()
    {
        const int June = 5;

        JsonElement year =
            await Solarctl.JsonAsync("simulate", "lima", "--set", "sky.model=isotropic", "--step", "600");

        IReadOnlyList<ReferenceRow> textbook = ReferenceData.Table("studies/lima/reference_monthly.csv");
        Assert.Equal(1446, year.GetProperty("sunlight_kwh").GetDouble() / 264, 15.0);
        double[] ratios = [.. year.GetProperty("months").EnumerateArray().Zip(textbook, Ratio)];
        double[] errors = [.. ratios.Zip(textbook, (ratio, row) => Math.Abs(ratio - row["total_ratio"]))];
        Assert.All(errors.Where((_, month) => month != June), error => Assert.InRange(error, 0, 0.02));

        // June misses the 0.02 that the other months meet, and the manual says so.
        Assert.InRange(errors[June], 0, 0.021);
        Assert.True(ratios[June] > 1 && ratios[0] < 1, "a north-facing plane gains in June and loses in January");

        static double Ratio(JsonElement month, ReferenceRow row) => 3.6 * month.GetProperty("sunlight_kwh").GetDouble()
            / (264 * month.GetProperty("days").GetDouble() * row["horizontal_mj_m2_day"]);
    }

    [Fact]
    public async Task Lima_SavesTheFuelThatItsSolarHeatStandsFor()
    {
        JsonElement day = await Solarctl.JsonAsync("simulate", "lima", "--day", "01-17");
        JsonElement point = await Solarctl.JsonAsync("design", "point", "lima");

        double solarKJ = 3600 * (day.GetProperty("load_kwh").GetDouble() - day.GetProperty("backup_kwh").GetDouble());
        Assert.InRange(day.GetProperty("fuel_saved_kg").GetDouble() / (solarKJ / (0.81 * 43_476)), 0.93, 0.97);
        Assert.InRange(day.GetProperty("feed_c").GetDouble(), 70.1, 75);
        Assert.InRange(point.GetProperty("system").GetProperty("pump").GetProperty("head_m").GetDouble(), 12, 14.8);
    }

    [Fact]
    public async Task Search_ListsPlatesThatMeetTheDuty()
    {
        JsonElement json = await Solarctl.JsonAsync(
            "design", "search", "caracas", "--irradiance", "900", "--ambient", "27.63", "--inlet", "27.63",
            "--outlet", "34.15", "--max-drop", "30");

        JsonElement[] designs = [.. json.GetProperty("designs").EnumerateArray()];
        Assert.InRange(designs[0].GetProperty("area_m2").GetDouble(), 1.7, 1.85);
        Assert.All(designs, each =>
            Assert.InRange(each.GetProperty("workings").GetProperty("riser_drop_pa").GetDouble(), 0, 30));
    }
}
