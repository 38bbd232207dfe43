using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using SolarController.Firmware.Ports;
using SolarController.Simulation.Link;

namespace SolarController.Benchmarks.Soak;

/// <summary>
/// Spoils the traffic of a real connection, and notes what passes. It also translates between the supervisor's real
/// clock and the rig's simulated one, in both directions.
/// </summary>
/// <param name="nowMs">The simulated time.</param>
internal sealed class FaultyPort(TcpMqttPort port, Func<long> nowMs, Ledger ledger, FaultTally tally) : IMqttPort
{
    /// <summary>A connection that ends wakes nobody.</summary>
    private static readonly TimeSpan LongestNap = TimeSpan.FromMilliseconds(20);

    private readonly Queue<(IncomingMessage Message, SampleRun? Acknowledged)> _inbox = new();
    private readonly List<SampleRun> _unanswered = [];
    private byte[]? _heldBack;

    public bool IsCut { get; set; }

    /// <summary>How wrong the supervisor's clock seems to the device.</summary>
    public long ClockErrorMs { get; set; }

    /// <summary>Rises with each message that the device sends or receives.</summary>
    public long Traffic { get; private set; }

    /// <summary>How many acknowledgements the supervisor has sent.</summary>
    public long Answers { get; private set; }

    public bool IsConnected => !IsCut && port.IsConnected;

    /// <summary>Whether a sample that was sent has no acknowledgement yet.</summary>
    public bool AwaitsAnswers
    {
        get
        {
            Collect();
            return _unanswered.Count > 0;
        }
    }

    public void Deliver(string topic, byte[] payload, SampleRun? acknowledged = null) =>
        _inbox.Enqueue((new IncomingMessage(topic, payload, false), acknowledged));

    public bool Connect(string willTopic, byte[] willPayload, string[] subscriptions, long unixMs) =>
        !IsCut && port.Connect(willTopic, willPayload, subscriptions, unixMs);

    public bool Publish(string topic, byte[] payload, bool retain)
    {
        if (!topic.EndsWith("/telemetry", StringComparison.Ordinal))
        {
            return port.Publish(topic, payload, retain);
        }

        Traffic++;
        if (tally.Strikes(Fault.LostMessage))
        {
            return true;
        }

        if (_heldBack == null && tally.Strikes(Fault.ReorderedMessage))
        {
            _heldBack = payload;
            return true;
        }

        bool isSent = Send(topic, payload) && (!tally.Strikes(Fault.RepeatedMessage) || Send(topic, payload));
        byte[]? late = _heldBack;
        _heldBack = null;
        return isSent && (late == null || Send(topic, late));
    }

    public IncomingMessage? Receive()
    {
        Collect();
        if (!_inbox.TryDequeue(out (IncomingMessage Message, SampleRun? Acknowledged) next))
        {
            return null;
        }

        Traffic++;
        if (next.Acknowledged is SampleRun run)
        {
            ledger.NoteHeard(run);
        }

        return next.Message;
    }

    public void Close()
    {
        Collect();
        port.Close();
        _inbox.Clear();
        StopAwaiting();
    }

    /// <summary>Waits in real time until all that was sent is acknowledged. False if it is not.</summary>
    public bool AwaitAnswers(TimeSpan patience)
    {
        var clock = Stopwatch.StartNew();
        while (AwaitsAnswers && port.IsConnected && patience - clock.Elapsed is { Ticks: > 0 } left)
        {
            port.WaitForMessage(left < LongestNap ? left : LongestNap, CancellationToken.None);
        }

        return !AwaitsAnswers;
    }

    /// <summary>For answers that will never come. The device sends those samples again in its own time.</summary>
    public void StopAwaiting() => _unanswered.Clear();

    private bool Send(string topic, byte[] payload)
    {
        JsonNode message = JsonNode.Parse(payload)!;
        var run = SampleRun.OfMessage(message);
        ledger.NoteSent(run);
        _unanswered.Add(run);
        if (message["age_ms"] is JsonNode age)
        {
            long behindMs = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() - nowMs() - ClockErrorMs;
            message["age_ms"] = (long)age + behindMs;
            payload = JsonSerializer.SerializeToUtf8Bytes(message);
        }

        return port.Publish(topic, payload, retain: false);
    }

    private void Collect()
    {
        while (port.Receive() is IncomingMessage message)
        {
            JsonNode ack = JsonNode.Parse(message.Payload)!;
            var run = SampleRun.OfMessage(ack);
            Answers++;
            ledger.NoteAcknowledged(run);
            _unanswered.RemoveAll(run.Covers);

            ack["time_ms"] = nowMs() + ClockErrorMs;
            int copies = tally.Strikes(Fault.LostAck) ? 0 : tally.Strikes(Fault.RepeatedAck) ? 2 : 1;
            for (int copy = 0; copy < copies; copy++)
            {
                Deliver(message.Topic, JsonSerializer.SerializeToUtf8Bytes(ack), run);
            }
        }
    }
}
