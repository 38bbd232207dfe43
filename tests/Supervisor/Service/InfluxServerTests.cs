using SolarController.Service.Influx;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

/// <summary>Forwarding to real servers.</summary>
public sealed class InfluxServerTests
{
    [Fact]
    public async Task Version1_IsRecognised_ItsDatabaseMade_AndLateSamplesRevised()
    {
        const string Database = "solar \"año\" & co";
        using var influxd = new Influxd();
        await influxd.StartAsync();
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(influx: new(new Uri(influxd.Url), Database));

        await supervisor.RecordAsync(
            [.. Samples(0, 10), .. Samples(15, 10), """{"v":1,"boot":2,"seq":0,"age_ms":0}"""]);
        await supervisor.ForwardedAsync();
        await supervisor.RecordAsync(Samples(10, 5));
        await supervisor.ForwardedAsync();

        var rows = await influxd.QueryAsync(Database, "SELECT expected_heat_w FROM solar WHERE rig = 'roof'");
        Assert.Equal(
            supervisor.Host.Store.HistoryOf(Id).Samples()
                .Where(sample => sample.Readings.Has(Channel.ExpectedHeat))
                .Select(sample => (sample.TimeMs, sample.Readings[Channel.ExpectedHeat])),
            rows.Select(row => (row["time"].GetInt64(), row["expected_heat_w"].GetDouble())));
        Assert.InRange(rows.Count, 24, 25);
        Assert.All(
            await influxd.QueryAsync(Database, "SHOW FIELD KEYS"),
            row => Assert.Equal("float", row["fieldType"].GetString()));
    }

    [Fact]
    public async Task Version1_RefusingSomePoints_QuarantinesThoseAlone()
    {
        using var influxd = new Influxd();
        await influxd.StartAsync();
        await influxd.QueryAsync("", "CREATE DATABASE solar");
        await influxd.WriteAsync("solar", $"solar,rig=other room_c=20i {StartMs}");
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(influx: new(new Uri(influxd.Url), "solar/autogen") { Version = 1 });

        await supervisor.RecordAsync(Enumerable.Range(0, 40).Select(seq =>
            seq is 7 or 30 ? Telemetry(seq, $"\"time_ms\":{TimeOf(seq)},\"room_c\":20.5") : Sample(seq)));
        await supervisor.ForwardedAsync();

        Assert.Equal(2, supervisor.Influx.Quarantined);
        Assert.Equal(38, (await influxd.QueryAsync("solar", "SELECT ambient_c FROM solar")).Count);
        await Eventually.TrueAsync(() => supervisor.Log.Contains("field type conflict"));
    }

    [Fact]
    public async Task Version1_TakesAWholeNumberThenAFraction_AndNothingThatIsNoNumber()
    {
        using var influxd = new Influxd();
        await influxd.StartAsync();
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(influx: new(new Uri(influxd.Url), "solar"));
        string[] values =
        [
            """ "room_c":20 """,
            """ "room_c":20.1 """,
            """ "irradiance_w_m2":0,"collector_in_c":30,"collector_out_c":30,"flow_l_min":4 """,
            """ "room_c":-127 """,
            """ "room_c":21 """,
        ];

        foreach ((int seq, string keys) in values.Index())
        {
            await supervisor.RecordAsync($$"""{"v":1,"boot":1,"seq":{{seq}},"time_ms":{{TimeOf(seq)}},{{keys}}}""");
            await supervisor.ForwardedAsync();
        }

        var rows = await influxd.QueryAsync("solar", "SELECT room_c, heat_w, efficiency FROM solar");
        Assert.Equal(
            ["20,,", "20.1,,", ",0,", "21,,"],
            rows.Select(row => $"{row["room_c"]},{row["heat_w"]},{row["efficiency"]}"));
        Assert.Equal((0, null), (supervisor.Influx.Quarantined, supervisor.Influx.LastError));
    }

    [Fact]
    public async Task Version1_GetsABurstAtItsOwnTimes_AndARepeatOnce()
    {
        using var influxd = new Influxd();
        await influxd.StartAsync();
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(influx: new(new Uri(influxd.Url), "solar"));
        using var once = new RecordedRig();
        once.Commit(Samples(0, 500));

        await Mosquitto.PublishAsync(supervisor.MqttPort, TelemetryTopic, [.. Samples(0, 500), Sample(250)]);
        await Eventually.TrueAsync(() => supervisor.Counts is { Stored: 500, Repeated: 1 });
        await supervisor.ForwardedAsync();

        var rows = await influxd.QueryAsync("solar", "SELECT heat_w FROM solar");
        Assert.Equal(Enumerable.Range(0, 500).Select(TimeOf), rows.Select(row => row["time"].GetInt64()));
        Assert.Equal(
            once.Samples.Sum(sample => sample.Readings[Channel.Heat] * sample.DurationMs / 3.6e6),
            supervisor.Host.Store.HistoryOf(Id).Series(StartMs, TimeOf(500), 1)
                .Sum(period => period.IntegralHours(Channel.Heat) ?? 0),
            tolerance: 0.01);
    }

    [Fact]
    public async Task Version1_WithLogins_NamesWhatIsLacking()
    {
        using var influxd = new Influxd { Login = "admin:secret" };
        await influxd.StartAsync();
        await influxd.QueryAsync("", "CREATE USER admin WITH PASSWORD 'secret' WITH ALL PRIVILEGES");
        await influxd.QueryAsync("", "CREATE USER ana WITH PASSWORD 'sol'");
        var settings = new InfluxSettings(new Uri(influxd.Url), "solar") { User = "ana", Password = "sol" };
        await using TestSupervisor writer = await TestSupervisor.StartAsync(influx: settings);
        await using TestSupervisor stranger = await TestSupervisor.StartAsync(influx: settings with { User = null });

        await writer.RecordAsync(Sample(0));
        await stranger.RecordAsync(Sample(1));
        await Eventually.TrueAsync(() => writer.Influx.LastError != null && stranger.Influx.LastError != null);
        Assert.Contains("Create \"solar\"", writer.Influx.LastError);

        await influxd.QueryAsync("", "CREATE DATABASE solar; GRANT WRITE ON solar TO ana");
        await writer.ForwardedAsync();
        await Eventually.TrueAsync(() => stranger.Influx.LastError!.Contains("INFLUX_USERNAME"));
        Assert.Single(await influxd.QueryAsync("solar", "SELECT ambient_c FROM solar"));
    }

    [Fact]
    public async Task Version2_IsRecognised_AndGetsEachPointOnce()
    {
        using var server = new VictoriaMetrics();
        await server.StartAsync();
        await using TestSupervisor supervisor =
            await TestSupervisor.StartAsync(influx: new(new Uri(server.Url), "solar"));

        // This server drops points dated in the future.
        long[] timesMs = [.. Enumerable.Range(0, 50).Select(seq => 1_700_000_000_123 + (seq * 10_000L))];
        await supervisor.RecordAsync(timesMs.Select((timeMs, seq) => Telemetry(seq, $"\"time_ms\":{timeMs}")));

        const string Series = "solar_ambient_c{rig=\"roof\"}";
        await Eventually.TrueAsync(async () => (await server.ExportAsync(Series)).Count >= timesMs.Length);
        Assert.Equal(timesMs.Select(timeMs => (timeMs, 23.0)), await server.ExportAsync(Series));
    }
}
