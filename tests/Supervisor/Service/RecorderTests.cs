using SolarController.Rigs;
using SolarController.Service.Ingest;
using SolarController.Service.Store;
using SolarController.Shared.Signals;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

public sealed class RecorderTests : IDisposable
{
    private readonly RecordedRig _rig = new();

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void Repeats_AreStoredOnce_AlsoAfterARestart()
    {
        Assert.Equal(new CommitResult(2, 1, 0), _rig.Commit(Sample(0), Sample(0), Sample(2)));
        _rig.Restart();

        Assert.Equal(new CommitResult(1, 2, 1), _rig.Commit(Samples(0, 3)));
        Assert.Equal([TimeOf(0), TimeOf(1), TimeOf(2)], _rig.Samples.Select(sample => sample.TimeMs));
    }

    [Fact]
    public void SameSeq_OfAnotherBoot_IsAnotherSample()
    {
        _rig.Commit(Sample(0), Telemetry(0, $"\"time_ms\":{TimeOf(1)}", boot: 2));

        Assert.Equal(2, _rig.Samples.Count);
    }

    [Fact]
    public void MergedRecord_CountsOnlyWhatWasNotStored_AndCoversItsSamples()
    {
        _rig.Commit(Samples(0, 4));
        _rig.Commit(Telemetry(9, $"\"first_seq\":2,\"span_ms\":80000,\"time_ms\":{TimeOf(9)}"));

        Assert.Equal(new CommitResult(0, 10, 0), _rig.Commit(Samples(0, 10)));
        Assert.Equal(10, _rig.Samples.Sum(sample => sample.SampleCount));
        Assert.Equal(90_000, _rig.Samples.Sum(sample => sample.DurationMs));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void LateSamples_GiveTheResultsOfSamplesInOrder(int seed)
    {
        using var inOrder = new RecordedRig();
        inOrder.Commit(Samples(0, 400));
        string[][] bursts = [.. Samples(0, 400).Chunk(7), .. Samples(100, 50).Chunk(11)];
        new Random(seed).Shuffle(bursts);

        foreach (string[] burst in bursts)
        {
            _rig.Commit(burst);
            _rig.History.RefreshSummaries();
        }

        Assert.True(inOrder.Samples[^1].Readings.Has(Channel.ExpectedHeat));
        Assert.Equal(inOrder.Samples.Select(Describe), _rig.Samples.Select(Describe));
        Assert.Equal(HeatWh(inOrder), HeatWh(_rig), tolerance: 1e-6);
        Assert.Equal(400, new Outbox(_rig.Store).Backlog);
        Assert.Equal(TimeOf(399), _rig.History.Latest?.TimeMs);
    }

    [Fact]
    public void Restart_DoesNotDisturbTheExpectation()
    {
        using var unbroken = new RecordedRig();
        unbroken.Commit(Samples(0, 200));

        _rig.Commit(Samples(0, 100));
        _rig.Restart();
        _rig.Commit(Samples(100, 100));

        Assert.Equal(unbroken.Samples.Select(Describe), _rig.Samples.Select(Describe));
    }

    [Fact]
    public void EqualTimes_AreAllKept_AMillisecondApart()
    {
        string AtStart(int seq) => Telemetry(seq, $"\"time_ms\":{StartMs}");

        _rig.Commit(AtStart(0), AtStart(1));
        _rig.Commit(AtStart(2), AtStart(3));
        _rig.Commit(AtStart(4));

        Assert.Equal([0, 1, 2, 3, 4], _rig.Samples.Select(sample => sample.TimeMs - StartMs));
    }

    [Fact]
    public void UntimedBacklog_IsSpreadOutByItsUptime()
    {
        static string Untimed(int seq) => Telemetry(seq, $"\"uptime_ms\":{seq * 10_000}");

        _rig.CommitAt(TimeOf(499), Enumerable.Range(0, 500).Select(Untimed));

        Assert.Equal(Enumerable.Range(0, 500).Select(TimeOf), _rig.Samples.Select(sample => sample.TimeMs));
        Assert.All(_rig.Samples, sample => Assert.Equal(TimeSource.Retimed, sample.TimeSource));
    }

    [Theory]
    [InlineData("")]
    [InlineData(",\"age_ms\":0")]
    public void UptimeThatWrapsAt32Bits_GoesOnInThePresent(string age)
    {
        for (int seq = 0; seq < 6; seq++)
        {
            uint uptimeMs = unchecked((uint)((seq - 3) * 10_000));
            _rig.CommitAt(TimeOf(seq), Telemetry(seq, $"\"uptime_ms\":{uptimeMs}{age}"));
        }

        Assert.Equal(Enumerable.Range(0, 6).Select(TimeOf), _rig.Samples.Select(sample => sample.TimeMs));
    }

    [Theory]
    [InlineData(5000)]
    [InlineData(7_200_000)]
    public void UntimedSamples_ThatStayEquallyLate_AreOnTimeAfterAMinute(long shiftMs)
    {
        for (int seq = 0; seq <= 10; seq++)
        {
            _rig.CommitAt(TimeOf(seq) + (seq < 3 ? 0 : shiftMs), Telemetry(seq, $"\"uptime_ms\":{seq * 10_000}"));
        }

        Assert.Equal(TimeOf(10) + shiftMs, _rig.History.Latest?.TimeMs);
    }

    [Fact]
    public void UntimedBacklog_ThatDrainsForMinutes_KeepsItsTimes()
    {
        for (int seq = 0; seq < 40; seq++)
        {
            long arrivedMs = seq == 0 ? StartMs : TimeOf(100) + (seq * 5000);
            _rig.CommitAt(arrivedMs, Telemetry(seq, $"\"uptime_ms\":{seq * 10_000}"));
        }

        Assert.Equal(Enumerable.Range(0, 40).Select(TimeOf), _rig.Samples.Select(sample => sample.TimeMs));
    }

    [Fact]
    public void UntimedSample_TakesItsTimeFromAClockedOneOfItsBoot()
    {
        _rig.Commit(Telemetry(0, "\"uptime_ms\":5000"), Telemetry(6, $"\"uptime_ms\":65000,\"time_ms\":{TimeOf(6)}"));

        Assert.Equal([TimeOf(0), TimeOf(6)], _rig.Samples.Select(sample => sample.TimeMs));
    }

    [Theory]
    [InlineData("\"age_ms\":60000")]
    [InlineData("\"age_ms\":60000,\"uptime_ms\":5000")]
    public void AgeStampedSample_IsDatedBackFromItsArrival(string keys)
    {
        _rig.CommitAt(TimeOf(6), Telemetry(0, keys));

        Assert.Equal(TimeOf(0), Assert.Single(_rig.Samples).TimeMs);
    }

    [Fact]
    public void AnyPossibleValues_InAnyOrderOfTime_AreCommitted()
    {
        var random = new Random(5);
        double[] values = [-100_000, -70, -50, -1, 0, 1e-9, 0.001, 1, 70, 100, 320, 2000, 100_000, 1e300];
        long[] stepsMs = [0, 1, 10_000, 10_000, 10_000, 3_600_000, -25_000, -86_400_000];
        long timeMs = StartMs;

        string Message(int seq)
        {
            timeMs += stepsMs[random.Next(stepsMs.Length)];
            IEnumerable<string> channels = Channels.FromRig.Select(channel =>
                FormattableString.Invariant($"\"{Glossary.Name(channel)}\":{values[random.Next(values.Length)]}"));
            return $$"""{"v":1,"boot":1,"seq":{{seq}},"time_ms":{{timeMs}},{{string.Join(',', channels)}}}""";
        }

        foreach (string[] batch in Enumerable.Range(0, 2000).Select(Message).Chunk(100))
        {
            _rig.Commit(batch);
        }

        Assert.Equal(2000, _rig.Samples.Count);
    }

    private static double HeatWh(RecordedRig rig) =>
        rig.History.Series(StartMs, TimeOf(400), 1).Sum(summary => summary.IntegralHours(Channel.ExpectedHeat) ?? 0);

    private static string Describe(StoredSample sample) => $"{sample.TimeMs} {sample.DurationMs} "
        + string.Join(' ', Channels.All.Where(sample.Readings.Has).Select(one => $"{one}={sample.Readings[one]}"));
}
