using System.Diagnostics;
using SolarController.Firmware.Ports;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Simulation.Link;

/// <summary>Publishes logged rows as a device would have, and sends each again until it is acknowledged.</summary>
public sealed class ReplaySender(string rigId, TcpMqttPort port, SimulatedClock clock)
{
    /// <summary>Well under the thousand messages that a broker queues for a client.</summary>
    private const int MostInFlight = 250;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private readonly Topics _topics = new(rigId);
    private readonly FlatJsonWriter _json = new();
    private readonly Sample _sample = new() { Boot = Random.Shared.NextInt64(WireKeys.LargestId) };
    private readonly List<(long Seq, byte[] Payload)> _waiting = [];

    /// <summary>The silence after which what is unacknowledged goes again.</summary>
    internal TimeSpan ResendAfter { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Blocks until every row is acknowledged, and returns their number. The clock follows the rows.</summary>
    /// <param name="speed">Logged seconds in a real one; infinity for as fast as may be.</param>
    public long Send(IEnumerable<(long UnixMs, Readings Readings)> rows, double speed, CancellationToken cancel)
    {
        const long LongestPacedGapMs = TimeSpan.MillisecondsPerHour;

        Pace? pace = null;
        long count = 0;
        foreach ((long unixMs, Readings readings) in rows)
        {
            long gapMs = count == 0 ? 0 : unixMs - _sample.TimeValueMs;
            if (pace == null || gapMs is < 0 or > LongestPacedGapMs)
            {
                pace = new Pace(unixMs, speed);
            }

            if (_waiting.Count == MostInFlight || !pace.IsDue(unixMs))
            {
                Deliver(cancel);
                pace.WaitFor(unixMs, cancel);
            }

            clock.UnixMs = count == 0 ? unixMs : Math.Max(clock.UnixMs, unixMs);
            Queue(unixMs, Math.Max(0, gapMs), readings);
            count++;
        }

        Deliver(cancel);
        return count;
    }

    private void Queue(long unixMs, long sinceLastMs, Readings readings)
    {
        _sample.FirstSeq = ++_sample.Seq;
        _sample.UptimeMs += sinceLastMs;
        _sample.TimeBasis = TimeBasis.Clock;
        _sample.TimeValueMs = unixMs;
        _sample.Readings.CopyFrom(readings);
        _waiting.Add((_sample.Seq, TelemetryWriter.Write(_sample, _json)));
    }

    private void Deliver(CancellationToken cancel)
    {
        while (_waiting.Count > 0)
        {
            if (port.IsConnected || Connect())
            {
                _ = _waiting.TrueForAll(row => port.Publish(_topics.Telemetry, row.Payload, retain: false));
            }

            var silence = Stopwatch.StartNew();
            while (_waiting.Count > 0 && silence.Elapsed < ResendAfter)
            {
                cancel.ThrowIfCancellationRequested();
                port.WaitForMessage(PollInterval, cancel);
                while (port.Receive() is { } message)
                {
                    if (Hear(message))
                    {
                        silence.Restart();
                    }
                }
            }
        }
    }

    private bool Hear(IncomingMessage message) => Ack.Read(message.Payload) is { } ack
        && ack.Boot == _sample.Boot
        && _waiting.RemoveAll(row => row.Seq >= ack.FirstSeq && row.Seq <= ack.Seq) > 0;

    private bool Connect() => port.Connect(_topics.Status, Status(isOnline: false), [_topics.Ack], unixMs: 0)
        && port.Publish(_topics.Status, Status(isOnline: true), retain: true);

    private byte[] Status(bool isOnline)
    {
        _json.Begin();
        _json.Flag(WireKeys.Online, isOnline);
        _json.Whole(WireKeys.Boot, _sample.Boot);
        return _json.End();
    }
}
