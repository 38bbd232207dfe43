using System.Buffers;
using Microsoft.Extensions.Logging;
using SolarController.Rigs;
using SolarController.Service.Devices;
using SolarController.Service.Diagnosis;
using SolarController.Service.Ingest;
using SolarController.Shared.Wire;

namespace SolarController.Service.Mqtt;

/// <summary>Hands each message to the part that its topic is for. Never blocks and never throws.</summary>
internal sealed partial class MessageRouter(
    IReadOnlyDictionary<string, Rig> rigs,
    Ingestor ingestor,
    LinkStatus status,
    Presence presence,
    DeviceHub devices,
    ILogger<MessageRouter> logger)
{
    private static readonly Topics AnyRig = new("+");

    /// <summary>These cover every rig, so that a device with a mistyped id is noticed.</summary>
    public static IReadOnlyList<string> Filters { get; } = [AnyRig.Telemetry, AnyRig.Status, AnyRig.Reply];

    /// <summary>Other topics, and whom to tell of a message on each. Filled before the link starts.</summary>
    public Dictionary<string, Action> Signals { get; } = [];

    public void Route(string topic, ReadOnlySequence<byte> payload)
    {
        Signals.GetValueOrDefault(topic)?.Invoke();
        if (topic.Split('/') is not [_, string rigId, _])
        {
            return;
        }

        var topics = new Topics(rigId);
        if (topic == topics.Telemetry)
        {
            ingestor.Submit(rigId, payload.IsSingleSegment ? payload.First : payload.ToArray());
            if (rigs.ContainsKey(rigId))
            {
                presence.NoteSample(rigId);
            }
        }
        else if (topic == topics.Status && rigs.ContainsKey(rigId) && !payload.IsEmpty)
        {
            ReadStatus(rigId, payload);
        }
        else if (topic == topics.Reply)
        {
            devices.Hear(rigId, isReply: true, payload);
        }
    }

    private void ReadStatus(string rigId, ReadOnlySequence<byte> payload)
    {
        if (StatusReader.Read(payload) is not (bool isOnline, int faults))
        {
            ingestor.Refuse(
                MessageCounts.Malformed,
                rigId,
                $"its status needs \"online\":true or false, and no \"v\" but {WireKeys.FormatVersion}");
            return;
        }

        devices.Hear(rigId, isReply: false, payload);
        presence.NoteStatus(rigId, isOnline, faults);
        if (status.IsOnline(rigId) != isOnline)
        {
            status.NoteOnline(rigId, isOnline);
            LogStatus(rigId, isOnline ? "online" : "offline");
        }
    }

    [LoggerMessage(LogLevel.Information, "Rig \"{RigId}\" is {State}.")]
    private partial void LogStatus(string rigId, string state);
}
