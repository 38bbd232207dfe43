using System.Text.Json;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;

namespace SolarController.EndToEnd.Tests.Commands;

public sealed class ValidateCommandTests(ExportCommandTests.ThreeDays record)
    : IClassFixture<ExportCommandTests.ThreeDays>, IDisposable
{
    private const string Channels = "irradiance_w_m2,ambient_c,collector_in_c,collector_out_c,flow_l_min";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Series_OfALoopAtRest_HasNoNegativeZero()
    {
        string series = _folder.PathOf("series.csv");

        await JsonAsync(Log(Channels, "0,10,30,20,0"), "--series", series);

        Assert.DoesNotContain(",-0,", await File.ReadAllTextAsync(series));
    }

    [Fact]
    public async Task Log_GivesJsonASeriesAndAReport()
    {
        (string series, string report) = (_folder.PathOf("series.csv"), _folder.PathOf("report.html"));

        JsonElement json = await JsonAsync(Log(Channels, "850,23,30,40,4"), "--series", series, "--report", report);

        JsonElement day = json.GetProperty("days")[0];
        Assert.Equal(121, json.GetProperty("rows").GetProperty("used").GetInt32());
        Assert.Equal("2026-07-01", day.GetProperty("date").GetString());
        Assert.Equal(2 * 4.76, day.GetProperty("sunlight_kwh").GetDouble(), 0.001);
        Assert.Equal(2 * 2.774, day.GetProperty("heat_kwh").GetDouble(), 0.005);
        Assert.Equal("too-little-data", json.GetProperty("power_check").GetProperty("result").GetString());
        Assert.Equal(0, json.GetProperty("faults").GetArrayLength());

        string[] lines = await File.ReadAllLinesAsync(series);
        Assert.Equal(122, lines.Length);
        Assert.StartsWith("277", lines[1].Split(',')[Array.IndexOf(lines[0].Split(','), "heat_w")]);

        string html = await File.ReadAllTextAsync(report);
        string[] order =
            ["too little data", ">Measured against", ">Residuals", ">Efficiency curve", ">Daily yield", ">Method"];
        int[] places = [.. order.Select(text => html.IndexOf(text, StringComparison.Ordinal))];
        Assert.Equal(places.Where(place => place >= 0).Order(), places);
    }

    [Fact]
    public async Task WhatCannotBeKnown_IsNull()
    {
        JsonElement json = await JsonAsync(Log("collector_out_c", "40"));

        Assert.Equal(JsonValueKind.Null, json.GetProperty("outlet").GetProperty("rmse_k").ValueKind);
        Assert.Equal(JsonValueKind.Null, json.GetProperty("days")[0].GetProperty("heat_kwh").ValueKind);
        Assert.Contains("sun was assumed", json.GetProperty("warnings").GetRawText());
    }

    [Fact]
    public async Task Store_IsValidatedOverAPeriod()
    {
        JsonElement json = await JsonAsync("--data", record.Folder.Root, "--from", "2026-07-02", "--to", "2026-07-02");

        Assert.Equal(24, json.GetProperty("rows").GetProperty("used").GetInt32());
        Assert.True(json.GetProperty("days").EnumerateArray().Last().GetProperty("is_heat_estimated").GetBoolean());
    }

    [Fact]
    public async Task Summary_SpeaksSpanish()
    {
        (_, string output, _) =
            await Solarctl.RunAsync("validate", record.Rig, Log(Channels, "850,23,30,40,4"), "--lang", "es");

        Assert.Contains("kWh de calor (medido)", output);
    }

    [Theory]
    [InlineData("--series")]
    [InlineData("--report")]
    public async Task Output_NeverReplacesTheLog(string option)
    {
        string log = Log(Channels, "850,23,30,40,4");
        string before = await File.ReadAllTextAsync(log);

        (int exitCode, _, string errors) = await Solarctl.RunAsync("validate", record.Rig, log, option, log);

        Assert.Equal((2, before), (exitCode, await File.ReadAllTextAsync(log)));
        Assert.Contains("is an input", errors);
    }

    private string Log(string headers, string cells) => _folder.Write("log.csv", $"time,{headers}\n" + string.Concat(
        Enumerable.Range(0, 121).Select(minute => $"2026-07-01T{10 + (minute / 60)}:{minute % 60:00}:00Z,{cells}\n")));

    private Task<JsonElement> JsonAsync(params string[] arguments) =>
        Solarctl.JsonAsync(["validate", record.Rig, .. arguments]);
}
