using System.Text.Json;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class SimulateCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Day_GivesJsonASeriesAndAReport()
    {
        (string series, string report) = (_folder.PathOf("series.csv"), _folder.PathOf("report.html"));

        JsonElement json =
            await Solarctl.JsonAsync("simulate", "forced", "--day", "07-01", "--series", series, "--report", report);

        double Kwh(string name) => json.GetProperty($"{name}_kwh").GetDouble();
        Assert.Equal(Kwh("load") - Kwh("backup") - Kwh("pump") - Kwh("fan"), Kwh("saved"), 1e-9);
        Assert.InRange(Kwh("heat"), 0, Kwh("sunlight"));
        Assert.Equal(0, Kwh("balance_error"), 1e-6);
        Assert.Equal(7, json.GetProperty("months").EnumerateArray().Single().GetProperty("month").GetInt32());
        Assert.Equal(1 + 1440, (await File.ReadAllLinesAsync(series)).Length);
        Assert.Contains("Tank top", await File.ReadAllTextAsync(report));
    }

    [Fact]
    public async Task Set_TakesAList()
    {
        string[] day = ["simulate", "lima", "--day", "07-01", "--set", "climate.ambient_c=15", "--set"];

        JsonElement dull = await Solarctl.JsonAsync([.. day, "climate.global_kwh_m2_day=[4,4,4,4,4,4,1,4,4,4,4,4]"]);
        JsonElement fine = await Solarctl.JsonAsync([.. day, "climate.global_kwh_m2_day=[4,4,4,4,4,4, 6,4,4,4,4,4]"]);

        Assert.True(fine.GetProperty("sunlight_kwh").GetDouble() > dull.GetProperty("sunlight_kwh").GetDouble());
    }

    [Theory]
    [InlineData("simulate forced --step 0", "--step 0 is out of range")]
    [InlineData("simulate forced --day 02-30", "is not a date")]
    [InlineData("simulate forcd", "no preset and no file")]
    [InlineData("simulate lima --set climate.ambient_c=[1,a]", "climate.ambient_c")]
    public async Task BadInput_IsExplained(string arguments, string cause)
    {
        (int exitCode, _, string errors) = await Solarctl.RunAsync(arguments.Split(' '));

        Assert.Equal(2, exitCode);
        Assert.Contains(cause, errors);
    }
}
