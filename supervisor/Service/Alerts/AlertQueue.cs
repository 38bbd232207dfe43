using System.Text.Json;
using System.Text.Json.Nodes;
using SolarController.Rigs;
using SolarController.Service.Store;
using SolarController.Shared.Signals;

namespace SolarController.Service.Alerts;

/// <summary>The ways that an alert has yet to go. The numbers are stored.</summary>
[Flags]
internal enum AlertRoutes
{
    None = 0,
    Mqtt = 1,
    Webhook = 2,
}

internal sealed record Alert(long Number, string RigId, long TimeMs, string Json);

/// <summary>
/// The alerts in the store. They come from comparing the active faults with what was last announced, so neither a
/// restart nor a crash between a fault and its alert repeats or loses one.
/// </summary>
internal sealed class AlertQueue(SampleStore store, SupervisorOptions options, TimeProvider time)
{
    /// <summary>A fault that the samples show to have begun longer ago, as in an imported log, is no news.</summary>
    private const long OldestNewsMs = TimeSpan.MillisecondsPerDay;

    private AlertRoutes Routes => options.Webhook == null ? AlertRoutes.Mqtt : AlertRoutes.Mqtt | AlertRoutes.Webhook;

    public long Waiting => store.Read(database =>
        database.Sql("SELECT count(*) FROM alerts WHERE due != 0 AND due & ? != 0").With((long)Routes).Scalar() ?? 0);

    /// <summary>Queues what has changed since the last alerts of this rig. For one thread at a time.</summary>
    public void CatchUp(Rig rig)
    {
        long nowMs = time.GetUtcNow().ToUnixTimeMilliseconds();
        IReadOnlyList<StoredFault> active = store.HistoryOf(rig.Id).ActiveFaults;
        List<string> announced = store.Read(database => database
            .Sql("SELECT code, is_raised, max(alert) FROM alerts WHERE rig_id = ? GROUP BY code")
            .With(rig.Id).Rows(row => row.Whole(1) == 1 ? row.Text(0) : null).OfType<string>().ToList());

        foreach (string code in announced.Except(active.Select(CodeOf)))
        {
            Add(rig, code, raised: null, nowMs);
        }

        foreach (StoredFault fault in active.ExceptBy(announced, CodeOf))
        {
            if (fault.Source != FaultSource.Samples || nowMs - fault.RaisedMs <= OldestNewsMs)
            {
                Add(rig, CodeOf(fault), fault, nowMs);
            }
        }
    }

    /// <summary>The oldest alert that has yet to go that way.</summary>
    public Alert? Next(AlertRoutes route) => store.Read(database => database
        .Sql("SELECT alert, rig_id, time_ms, json FROM alerts WHERE due != 0 AND due & ? != 0 ORDER BY alert LIMIT 1")
        .With((long)route)
        .Rows(row => new Alert(row.Whole(0), row.Text(1), row.Whole(2), row.Text(3)))
        .FirstOrDefault());

    public void Complete(Alert alert, AlertRoutes route) => store.Write(database =>
        database.Sql("UPDATE alerts SET due = due & ~? WHERE alert = ?").With((long)route).With(alert.Number).Run());

    private static string CodeOf(StoredFault fault) => FaultCodes.Name(fault.Code);

    private static JsonNode? BothLanguages(Phrase? phrase) =>
        phrase is { } text ? JsonSerializer.SerializeToNode(new { en = text.English, es = text.Spanish }) : null;

    private void Add(Rig rig, string code, StoredFault? raised, long nowMs)
    {
        string state = raised == null ? "cleared" : "raised";
        var json = new JsonObject
        {
            ["id"] = Guid.NewGuid().ToString(),
            ["rig"] = rig.Id,
            ["name"] = rig.Name,
            ["code"] = code,
            ["state"] = state,
            ["time"] = DateTime.UnixEpoch.AddMilliseconds(raised?.RaisedMs ?? nowMs),
            ["text"] = $"{rig.Id}: {code} is {state}. {raised?.Finding.Evidence.English}".TrimEnd(),
            ["evidence"] = BothLanguages(raised?.Finding.Evidence),
            ["advice"] = BothLanguages(raised?.Finding.Advice),
        };

        store.Write(database =>
        {
            // Of those that are delivered, only the last of each code is needed: it tells what was announced.
            database.Sql("DELETE FROM alerts WHERE rig_id = ? AND code = ? AND due = 0").With(rig.Id).With(code).Run();
            database.Sql("INSERT INTO alerts (rig_id, code, is_raised, time_ms, json, due) VALUES (?, ?, ?, ?, ?, ?)")
                .With(rig.Id).With(code).With(raised == null ? 0 : 1).With(nowMs).With(json.ToJsonString())
                .With((long)Routes).Run();
        });
    }
}
