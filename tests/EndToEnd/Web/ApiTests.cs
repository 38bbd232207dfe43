using System.Net;
using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Text.Json.Nodes;
using static SolarController.EndToEnd.Tests.Web.ServedRigs;

namespace SolarController.EndToEnd.Tests.Web;

public sealed class ApiTests
{
    private const string Forced = "api/v1/rigs/forced";

    [Fact]
    public async Task LatestIsFlatAndWhatIsMissingIsNull()
    {
        await using ServedRigs served = await StartAsync();
        JsonElement before = await served.GetAsync($"{Forced}/latest");
        Assert.Equal(JsonValueKind.Null, before.GetProperty("time").ValueKind);
        Assert.True(before.GetProperty("stale").GetBoolean());

        await served.FeedAsync([Sample(Noon, ("pump_reason", "collector-warm"))]);
        JsonElement latest = await served.GetAsync($"{Forced}/latest");

        Assert.Equal("2026-07-01T17:00:00Z", latest.GetProperty("time").GetString());
        Assert.Equal(2774, latest.GetProperty("heat_w").GetDouble(), 3.0);
        Assert.Equal(2774 / (850 * 4.6), latest.GetProperty("efficiency").GetDouble(), 0.001);
        Assert.Equal("collector-warm", latest.GetProperty("pump_reason").GetString());
        Assert.Equal(JsonValueKind.Null, latest.GetProperty("tank_top_c").ValueKind);
        Assert.Empty(Texts(latest, "lacking_for_heat"));
    }

    [Fact]
    public async Task LatestNamesWhatIsLackingAndWhatIsEstimated()
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync(
            [Sample(Noon, ("collector_out_c", null), ("ambient_c", null), ("estimated", "flow_l_min"))]);
        JsonElement latest = await served.GetAsync($"{Forced}/latest");

        Assert.Equal(JsonValueKind.Null, latest.GetProperty("heat_w").ValueKind);
        Assert.Equal(["collector_out_c"], Texts(latest, "lacking_for_heat"));
        Assert.Equal(["ambient_c"], Texts(latest, "lacking_for_expectation"));
        Assert.Equal(["flow_l_min"], Texts(latest, "estimated"));
    }

    [Theory]
    [InlineData(10, 110, false)]
    [InlineData(10, 130, true)]
    [InlineData(600, 1400, false)]
    [InlineData(600, 1600, true)]
    [InlineData(10, -3600, true)]
    public async Task StalenessFollowsTheSupervisorsClockAndTheRigsPace(int intervalS, int ageS, bool isStale)
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync([Sample(Noon.AddSeconds(-ageS - intervalS)), Sample(Noon.AddSeconds(-ageS))]);
        JsonElement latest = await served.GetAsync($"{Forced}/latest");

        Assert.Equal(ageS, latest.GetProperty("age_s").GetDouble());
        Assert.Equal(isStale, latest.GetProperty("stale").GetBoolean());
    }

    [Fact]
    public async Task ThePumpsPresentStateHasNoMadeUpReason_AndNoSampleFromTheFuture()
    {
        await using ServedRigs served = await StartAsync();
        await served.FeedAsync([Sample(Noon, ("pump_pct", 100))]);
        JsonElement pump = (await served.GetAsync($"{Forced}/device")).GetProperty("pump");
        Assert.Equal(100, pump.GetProperty("speed_pct").GetDouble());
        Assert.Equal(JsonValueKind.Null, pump.GetProperty("reason").ValueKind);

        await served.FeedAsync([Sample(Noon.AddHours(1), ("pump_pct", 100))]);
        served.Clock.Advance(TimeSpan.FromMinutes(5));
        pump = (await served.GetAsync($"{Forced}/device")).GetProperty("pump");
        Assert.Equal(JsonValueKind.Null, pump.GetProperty("speed_pct").ValueKind);
    }

    [Fact]
    public async Task SeriesMarksAGapButNotASlowLogger()
    {
        await using ServedRigs served = await StartAsync();
        int[] minutesAgo = [240, 220, 200, 20];
        await served.FeedAsync(minutesAgo.Select(minutes => Sample(Noon.AddMinutes(-minutes))));

        string[] queries =
        [
            "",
            "?from=2026-07-01&to=2026-07-01",
            "?from=2026-07-01T07:00:00+02:00&points=288",
            "?from=2026-07-01T05:00Z",
        ];
        foreach (string query in queries)
        {
            JsonElement series = await served.GetAsync($"{Forced}/series{query}");
            JsonElement values = series.GetProperty("values");
            Assert.Equal("[23,23,23,null,23]", values.GetProperty("ambient_c").GetRawText());
            Assert.Equal("2026-07-01T13:45:00Z", series.GetProperty("time")[3].GetString());
            Assert.False(values.TryGetProperty("room_c", out _));
        }
    }

    [Fact]
    public async Task DaysAreTheSitesAndALoneSampleGivesNoTotal()
    {
        await using ServedRigs served = await StartAsync();
        DateTimeOffset utcMidnight = Noon.AddHours(-17);
        IEnumerable<JsonObject> hour = Enumerable.Range(-30, 61).Select(min => Sample(utcMidnight.AddMinutes(min)));
        await served.FeedAsync([.. hour, Sample(Noon)]);
        JsonElement days = await served.GetAsync($"{Forced}/days");

        Assert.Equal(["2026-06-30", "2026-07-01"], days.EnumerateArray().Select(day => $"{day.GetProperty("date")}"));
        Assert.Equal(2.774, days[0].GetProperty("heat_kwh").GetDouble(), 0.003);
        Assert.Equal(0.85 * 4.6, days[0].GetProperty("sunlight_kwh").GetDouble(), 0.001);
        Assert.Equal(JsonValueKind.Null, days[1].GetProperty("heat_kwh").ValueKind);
    }

    [Theory]
    [InlineData("api/v1/rigs/other/latest", 404, "no rig 'other'")]
    [InlineData("api/v1/rigs/other/events", 404, "no rig 'other'")]
    [InlineData("api/v2", 404, "Try /")]
    [InlineData("assets/absent.js", 404, "Try /")]
    [InlineData(Forced + "/series?points=0", 400, "from 1 to 5000")]
    [InlineData(Forced + "/series?points=1&points=2", 400, "only once")]
    [InlineData(Forced + "/series?form=2026-07-01", 400, "Use from, to, points")]
    [InlineData(Forced + "/series?from=2026-07-01T12:00:00", 400, "with its offset")]
    [InlineData(Forced + "/series?from=2026-07-02&to=2026-07-01", 400, "must be before")]
    [InlineData(Forced + "/series?to=9999-12-31", 400, "1970 to 2200")]
    [InlineData(Forced + "/days?from=2026-02-30", 400, "must be a date")]
    [InlineData(Forced + "/days?from=2026-07-02", 400, "must not be after 'to' (2026-07-01)")]
    [InlineData(Forced + "/days?from=1990-01-01", 400, "at most 3660 days")]
    public async Task ABadRequestGetsItsCauseAsJson(string path, int status, string cause)
    {
        await using ServedRigs served = await StartAsync();
        using HttpResponseMessage response = await served.Http.GetAsync(path);
        var error = JsonElement.Parse(await response.Content.ReadAsStringAsync());

        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains(cause, error.GetProperty("message").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task HealthCountsRejectionsByReason()
    {
        await using ServedRigs served = await StartAsync();
        await served.PublishAsync("forced", "{");
        await served.PublishAsync("forced", "{}", "command");
        await served.FeedAsync([Sample(Noon)]);
        JsonElement health = await served.GetAsync("healthz");

        JsonElement rejected = health.GetProperty("messages").GetProperty("rejected");
        Assert.Equal(1, rejected.GetProperty("malformed").GetInt32());
        Assert.Equal(1, rejected.GetProperty("forbidden").GetInt32());
        Assert.Equal("ok", health.GetProperty("status").GetString());
        Assert.False(health.GetProperty("rigs")[0].GetProperty("stale").GetBoolean());
        Assert.Equal(Noon, health.GetProperty("rigs")[0].GetProperty("last_sample_at").GetDateTimeOffset());
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/healthz")]
    public async Task AMonitorMayAskWithHead(string path)
    {
        await using ServedRigs served = await StartAsync();
        using var request = new HttpRequestMessage(HttpMethod.Head, path);
        using HttpResponseMessage response = await served.Http.SendAsync(request);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
    }

    [Fact]
    public async Task EventsFollowCommitsAndEndCleanlyOnShutdown()
    {
        await using ServedRigs served = await StartAsync();
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await using Stream stream = await served.Http.GetStreamAsync($"{Forced}/events");
        await using IAsyncEnumerator<SseItem<string>> events =
            SseParser.Create(stream).EnumerateAsync(patience.Token).GetAsyncEnumerator();
        Assert.True(await events.MoveNextAsync());
        Assert.Equal("latest", events.Current.EventType);

        await served.FeedAsync([Sample(Noon)]);
        while (!events.Current.Data.Contains("\"ambient_c\":23", StringComparison.Ordinal))
        {
            Assert.True(await events.MoveNextAsync());
        }

        // A stream that the server had to cut off would throw here.
        await served.StopAsync();
        while (await events.MoveNextAsync())
        {
            Assert.Equal("latest", events.Current.EventType);
        }
    }

    [Fact]
    public async Task AnUnchangedFileIsNotSentAgain()
    {
        await using ServedRigs served = await StartAsync();
        using HttpResponseMessage first = await served.Http.GetAsync("assets/vendor/plotly.js");
        served.Http.DefaultRequestHeaders.Add("If-None-Match", first.Headers.ETag?.Tag);
        using HttpResponseMessage second = await served.Http.GetAsync("assets/vendor/plotly.js");

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.NotModified), (first.StatusCode, second.StatusCode));
    }

    private static IEnumerable<string?> Texts(JsonElement json, string key) =>
        json.GetProperty(key).EnumerateArray().Select(item => item.GetString());
}
