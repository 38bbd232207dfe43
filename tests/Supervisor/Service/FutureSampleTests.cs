using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Service.Diagnosis;
using SolarController.Service.Store;
using static SolarController.TestSupport.ExampleRig;

namespace SolarController.Supervisor.Tests.Service;

/// <summary>One sample with a date years ahead stays in the store, and every sample after it comes behind it.</summary>
public sealed class FutureSampleTests : IDisposable
{
    private const long FutureMs = 4_000_000_000_000;

    private readonly RecordedRig _rig = new();

    public FutureSampleTests() => _rig.CommitAt(TimeOf(0), Telemetry(0, $"\"time_ms\":{FutureMs}"));

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void It_DoesNotStayTheLatest()
    {
        _rig.CommitAt(TimeOf(1), Sample(1));

        Assert.Equal(TimeOf(1), _rig.History.Latest?.TimeMs);
    }

    [Fact]
    public void Outbox_TakesOneRangeForAllThatFollow()
    {
        var outbox = new Outbox(_rig.Store);
        outbox.Complete(outbox.Peek(100), []);
        _rig.Commit(Sample(1));
        IReadOnlyList<OutboxPart> inFlight = outbox.Peek(100);

        for (int seq = 2; seq <= 10; seq++)
        {
            _rig.Commit(Sample(seq));
        }

        outbox.Complete(inFlight, []);
        Assert.Equal(
            Enumerable.Range(2, 9).Select(TimeOf),
            Assert.Single(outbox.Peek(100)).Samples.Select(sample => sample.TimeMs));
    }

    [Fact]
    public void Forwarding_GoesOn_AfterTheUserDeletesIt()
    {
        var outbox = new Outbox(_rig.Store);
        outbox.Complete(outbox.Peek(100), []);
        _rig.Store.Write(database => database.RunScript($"DELETE FROM sample_rows WHERE time_ms = {FutureMs}"));
        _rig.Restart();

        _rig.Commit(Samples(1, 3));

        Assert.Equal(3, new Outbox(_rig.Store).Backlog);
    }

    [Fact]
    public void Diagnosis_ReplaysOnlyForASampleThatIsTrulyLate()
    {
        long key = _rig.Store.Write(database => SampleStore.FindOrAddRig(database, Id));
        var diagnosis = new SampleDiagnosis(_rig.Store, RecordedRig.Rig, key);

        foreach (int seq in (int[])[1, 2, 4])
        {
            _rig.Commit(Sample(seq));
            diagnosis.Advance(TimeOf(10));
            Assert.False(diagnosis.TakeInLateSamples(mayReplay: true));
            Assert.True(diagnosis.Advance(TimeOf(10)));
        }

        _rig.Commit(Sample(3));
        Assert.False(diagnosis.TakeInLateSamples(mayReplay: false));
        Assert.True(diagnosis.TakeInLateSamples(mayReplay: true));
    }

    [Fact]
    public async Task WhatIsLearnt_IsStillSaved()
    {
        Rig thermosiphon = Presets.Load("thermosiphon");
        List<LogRow> rows = FollowedRig.Simulate(thermosiphon, hours: 40);
        using FollowedRig clean = new(thermosiphon), upset = new(thermosiphon);
        await upset.SendAsync([new LogRow(FutureMs, rows[0].Readings)]);

        foreach (LogRow[] shift in rows.Chunk(600))
        {
            await clean.SendAsync(shift);
            await upset.SendAsync(shift);
        }

        Assert.NotEmpty(upset.History.Learnt!);
        Assert.Equal(clean.History.Learnt, upset.History.Learnt);
    }
}
