using System.Buffers;
using System.Text;
using SolarController.Service.Ingest;
using SolarController.Service.Mqtt;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Service;

public sealed class MessageFuzzTests
{
    private const int Trials = 5000;

    [Fact]
    public async Task DamagedTelemetry_IsRefusedOrPossible()
    {
        byte[] whole = Encoding.UTF8.GetBytes(ExampleRig.Telemetry(
            30, """ "first_seq":1,"span_ms":300000,"age_ms":5,"estimated":"flow_l_min","pump_reason":"frost" """));
        int refused = 0;
        await Fuzz.RunAsync(seed: 1, Trials, mostMb: 1, random =>
        {
            try
            {
                Sample sample = TelemetryReader.Read(ExampleRig.Id, Damage.Of(whole, random), 0).Sample;
                Assert.InRange(sample.Seq - sample.FirstSeq, 0, 3600);
                Assert.All(
                    Enum.GetValues<Channel>().Where(sample.Readings.Has),
                    channel => Assert.True(Glossary.IsPossible(channel, sample.Readings[channel])));
            }
            catch (FormatException)
            {
                refused++;
            }
        });

        Assert.InRange(refused, Trials / 2, Trials - 100);
    }

    /// <summary>One wild message that threw here would be sent again for ever, and spoil each batch.</summary>
    [Fact]
    public async Task TelemetryWithWildTimes_IsCommitted_AndSummed()
    {
        string[] keys = ["uptime_ms", "time_ms", "age_ms", "time_guess_ms"];
        long[] uptimesMs = [0, 10_000, (1L << 32) - 1, 1L << 32, 630_720_000_000];
        long[] timesMs = [0, WireKeys.EarliestTimeMs, ExampleRig.StartMs, WireKeys.LatestTimeMs];
        using var rig = new RecordedRig();
        int sent = 0;

        string Message(Random random)
        {
            IEnumerable<string> times = keys.Where(_ => random.Next(2) == 0).Select(key =>
                $"\"{key}\":{random.GetItems(key.StartsWith('t') ? timesMs : uptimesMs, 1)[0]}");
            string members = string.Join(',', times.Append($"\"span_ms\":{random.Next(2) * 3_600_000}"));
            return ExampleRig.Telemetry(sent++, members, boot: sent / 4);
        }

        await Fuzz.RunAsync(seed: 3, trials: 30, mostMb: 32, random =>
        {
            long arrivedMs = ExampleRig.StartMs + random.NextInt64(-1L << 33, 1L << 33);

            Assert.Equal(10, rig.CommitAt(arrivedMs, Enumerable.Range(0, 10).Select(_ => Message(random))).Stored);
        });

        Assert.Equal(sent, rig.History.Series(-1L << 43, 1L << 43, 1).Sum(period => period.SampleCount));
    }

    [Fact]
    public async Task DamagedStatus_IsRefusedOrNamesNoOtherFault()
    {
        byte[] whole = """{"v":1,"online":true,"boot":7,"faults":"overheat,frost","backlog":0}"""u8.ToArray();
        int named = FaultCodes.Bit(FaultCode.Overheat) | FaultCodes.Bit(FaultCode.Frost);
        HashSet<int?> faults = [];

        await Fuzz.RunAsync(seed: 2, Trials, mostMb: 2, random =>
            faults.Add(StatusReader.Read(new ReadOnlySequence<byte>(Damage.Of(whole, random)))?.Faults));

        Assert.Contains(null, faults);
        Assert.Contains(named, faults);
        Assert.All(faults, mask => Assert.Equal(0, (mask ?? 0) & ~named));
    }
}
