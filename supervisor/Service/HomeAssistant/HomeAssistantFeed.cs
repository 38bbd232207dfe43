using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;
using SolarController.Rigs;
using SolarController.Service.Http;
using SolarController.Service.Http.Responses;
using SolarController.Service.Mqtt;
using SolarController.Service.Store;
using SolarController.Shared.Signals;

namespace SolarController.Service.HomeAssistant;

/// <summary>Keeps Home Assistant told of each rig that has sent a sample: what it has, and how it stands.</summary>
internal sealed partial class HomeAssistantFeed(
    SampleStore store,
    IReadOnlyDictionary<string, Rig> rigs,
    IMqttLink link,
    TimeProvider time,
    ILogger<HomeAssistantFeed> logger)
{
    /// <summary>A channel seen this lately belongs to the rig, although it is night or its probe has failed.</summary>
    private const long ChannelMemoryMs = 30 * TimeSpan.MillisecondsPerDay;

    /// <summary>A broker that restarts may forget its retained messages.</summary>
    private const int RoundsPerConfig = 20;

    private static readonly TimeSpan StateInterval = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, HashSet<Channel>> _announced = [];
    private int _isReborn;
    private string? _storeError;

    /// <summary>Home Assistant has started, and wants the descriptions again.</summary>
    public void NoteBirth() => Interlocked.Exchange(ref _isReborn, 1);

    public async Task RunAsync(CancellationToken stop)
    {
        Stopwatch? sinceRound = null;
        int rounds = 0;
        while (true)
        {
            bool isReborn = Interlocked.Exchange(ref _isReborn, 0) == 1;
            bool isDue = isReborn || !(sinceRound?.Elapsed < StateInterval);
            if (isDue)
            {
                sinceRound = Stopwatch.StartNew();
                if (isReborn || ++rounds % RoundsPerConfig == 0)
                {
                    _announced.Clear();
                }
            }

            foreach (Rig rig in rigs.Values.Where(rig => isDue || !_announced.ContainsKey(rig.Id)))
            {
                await TryPublishAsync(rig, stop);
            }

            await Task.Delay(Pause, stop);
        }
    }

    private async Task TryPublishAsync(Rig rig, CancellationToken stop)
    {
        try
        {
            await PublishAsync(rig, stop);
            _storeError = null;
        }
        catch (SqliteException error)
        {
            if (_storeError != error.Message)
            {
                _storeError = error.Message;
                LogStoreFailed(error.Message);
            }
        }
    }

    private async Task PublishAsync(Rig rig, CancellationToken stop)
    {
        RigHistory history = store.HistoryOf(rig.Id);
        if (history.Latest is not StoredSample latest || await AnnounceAsync(rig, latest, stop) is not { } channels)
        {
            return;
        }

        long nowMs = time.GetUtcNow().ToUnixTimeMilliseconds();
        bool isStale = Staleness.IsStale(latest, nowMs);
        JsonObject state = Discovery.Values(isStale ? new Readings() : latest.Readings, channels);
        state[Discovery.FaultsKey] = JsonSerializer.SerializeToNode(FaultResponse.CodesOf(history.ActiveFaults));
        if (channels.Contains(Channel.Heat))
        {
            HeatTotals totals = store.Write(database =>
                new HeatMeter(database, SampleStore.FindOrAddRig(database, rig.Id)).Read(nowMs));
            state[Discovery.GainedKey] = Math.Round(totals.GainedKwh, 3);
            state[Discovery.LostKey] = Math.Round(totals.LostKwh, 3);
            state[Discovery.LastResetKey] = DateTime.UnixEpoch.AddMilliseconds(totals.ResetMs);
        }

        string availability = isStale ? "offline" : "online";
        await link.TryDeliverAsync(Discovery.AvailabilityTopic(rig), availability, isRetained: true, stop);
        await link.TryDeliverAsync(Discovery.StateTopic(rig), state.ToJsonString(), isRetained: false, stop);
    }

    /// <summary>Returns the channels that Home Assistant knows of; null if it could not be told.</summary>
    private async Task<HashSet<Channel>?> AnnounceAsync(Rig rig, StoredSample latest, CancellationToken stop)
    {
        HashSet<Channel> channels = [.. Channels.All.Where(latest.Readings.Has)];
        if (_announced.TryGetValue(rig.Id, out HashSet<Channel>? known) && known.IsSupersetOf(channels))
        {
            return known;
        }

        foreach (Summary period in store.HistoryOf(rig.Id).Series(latest.TimeMs - ChannelMemoryMs, latest.TimeMs, 1))
        {
            channels.UnionWith(Channels.All.Where(channel => period.Mean(channel) != null));
        }

        string config = Discovery.Config(rig, channels);
        return await link.TryDeliverAsync(Discovery.ConfigTopic(rig), config, isRetained: true, stop)
            ? _announced[rig.Id] = channels
            : null;
    }

    [LoggerMessage(LogLevel.Error, "Cannot update Home Assistant, and will try again: {Cause}")]
    private partial void LogStoreFailed(string cause);
}
