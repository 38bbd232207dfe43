using System.Text.Json;
using Microsoft.Extensions.Time.Testing;
using MQTTnet;
using SolarController.Service.Mqtt;
using SolarController.Service.Store;
using SolarController.TestSupport;
using SolarController.TestSupport.Servers;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

public sealed class HomeAssistantTests
{
    private const string Config = "homeassistant/device/solar_roof/config";
    private const string State = "solar/roof/state";
    private const string Availability = "solar/roof/availability";

    /// <summary>4 l/min of water that gains 10 K.</summary>
    private const double KwhPerHour = 2.774;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Rig_IsAnnounced_AgainAtBirth_AndIsNullWhenStale(bool usesMosquitto)
    {
        using var mosquitto = new Mosquitto();
        await (usesMosquitto ? mosquitto.StartAsync() : Task.CompletedTask);
        var clock = new FakeTimeProvider(DateTimeOffset.FromUnixTimeMilliseconds(StartMs));
        await using TestSupervisor supervisor = await TestSupervisor.StartAsync(
            usesMosquitto ? new BrokerAddress("127.0.0.1", mosquitto.Port) : null,
            change: options => options with { FeedsHomeAssistant = true, Time = clock });
        await Eventually.TrueAsync(() => supervisor.Link.IsConnected);
        using Listener home = await Listener.ConnectAsync(
            usesMosquitto ? mosquitto.Port : supervisor.MqttPort, Config, State, Availability);

        await supervisor.RecordAsync(Message);
        JsonElement components = (await home.WaitForAsync(Config)).GetProperty("components");
        JsonElement state = await home.WaitForAsync(State);

        Assert.Equal(
            components.EnumerateObject().Select(entity => entity.Name).Append("heat_last_reset").Order(),
            state.EnumerateObject().Select(value => value.Name).Order());
        Assert.False(components.TryGetProperty("tank_top_c", out _));
        Assert.Equal("total", components.GetProperty("heat_gained_kwh").GetProperty("state_class").GetString());
        Assert.Equal(
            "{{ value_json.heat_last_reset }}",
            components.GetProperty("heat_lost_kwh").GetProperty("last_reset_value_template").GetString());
        Assert.Equal("2026-07-01T10:00:00Z", state.GetProperty("heat_last_reset").GetString());
        Assert.Equal(58.3, state.GetProperty("efficiency_pct").GetDouble(), tolerance: 0.1);
        Assert.Equal("online", home.On(Availability)[0]);

        clock.Advance(TimeSpan.FromMinutes(5));
        await home.Client.PublishStringAsync("homeassistant/status", "online");
        await home.WaitForAsync(Config, index: 1);
        await Eventually.TrueAsync(() => home.On(State)[^1].Contains("\"heat_w\":null"));

        Assert.Equal("offline", home.On(Availability)[^1]);
        Assert.Equal(0, JsonElement.Parse(home.On(State)[^1]).GetProperty("heat_lost_kwh").GetDouble());
    }

    [Fact]
    public async Task EnergyTotal_IsNeitherTakenBackNorBookedTwice_ThroughRestartsAndRestores()
    {
        using var folder = new TempFolder();
        (string data, string backup) = (folder.PathOf("data"), folder.PathOf("backup.db"));
        var clock = new FakeTimeProvider(DateTimeOffset.FromUnixTimeMilliseconds(StartMs));
        List<JsonElement> states = [];
        int boot = 0;

        // Each call is one life of the supervisor, and each spell in it one life of the device.
        async Task<JsonElement> LiveAsync(params (int Hours, int OutletC)[] spells)
        {
            await using TestSupervisor supervisor = await TestSupervisor.StartAsync(
                change: options => options with { DataFolder = data, FeedsHomeAssistant = true, Time = clock });
            using Listener home = await Listener.ConnectAsync(supervisor.MqttPort, State);
            foreach ((int hours, int outletC) in spells.Prepend((0, 30)))
            {
                long fromMs = clock.GetUtcNow().ToUnixTimeMilliseconds();
                clock.Advance(TimeSpan.FromHours(hours));
                await supervisor.RecordAsync(Minutes(++boot, fromMs, 60 * hours, outletC));

                // A message that was under way may not have these samples yet. The one after it does.
                for (int round = 0; round < 2; round++)
                {
                    int seen = home.On(State).Count;
                    await home.Client.PublishStringAsync("homeassistant/status", "online");
                    await home.WaitForAsync(State, seen);
                }
            }

            states.AddRange(home.On(State).Select(json => JsonElement.Parse(json)));
            return states[^1];
        }

        await LiveAsync((36, 40));
        StoreBackup.Write(data, backup);
        JsonElement morning = await LiveAsync((1, 40), (10, 29));
        Assert.Equal(37 * KwhPerHour, Booked(states), tolerance: 0.2);
        Assert.Equal(KwhPerHour, morning.GetProperty("heat_lost_kwh").GetDouble(), tolerance: 0.05);

        Assert.True(StoreBackup.Restore(backup, data, clock.GetUtcNow()).KeepsMeters);
        Assert.Equal(Booked(states) + KwhPerHour, GainedIn(await LiveAsync((1, 40))), tolerance: 0.05);

        Directory.Delete(data, recursive: true);
        Assert.False(StoreBackup.Restore(backup, data, clock.GetUtcNow()).KeepsMeters);
        Assert.Equal(KwhPerHour, GainedIn(await LiveAsync((1, 40))), tolerance: 0.1);
        Assert.Equal(39 * KwhPerHour, Booked(states), tolerance: 0.3);
    }

    private static IEnumerable<string> Minutes(int boot, long fromMs, int minutes, int outletC) =>
        Enumerable.Range(0, minutes + 1).Select(seq => $$"""
            {"v":1,"boot":{{boot}},"seq":{{seq}},"time_ms":{{fromMs + (seq * 60_000L)}},
            "collector_in_c":30,"collector_out_c":{{outletC}},"flow_l_min":4}
            """);

    private static double GainedIn(JsonElement state) => state.GetProperty("heat_gained_kwh").GetDouble();

    /// <summary>Home Assistant books each change of a total, and counts from zero after a new time of reset.</summary>
    private static double Booked(List<JsonElement> states)
    {
        static string? ResetIn(JsonElement state) => state.GetProperty("heat_last_reset").GetString();

        double[] changesKwh = [.. states.Zip(states.Skip(1), (before, after) =>
            GainedIn(after) - (ResetIn(after) == ResetIn(before) ? GainedIn(before) : 0))];
        Assert.All(changesKwh, changeKwh => Assert.True(changeKwh >= 0));
        return changesKwh.Sum();
    }
}
