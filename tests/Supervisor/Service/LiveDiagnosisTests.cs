using SolarController.Analysis.Logs;
using SolarController.Analysis.Validation;
using SolarController.Rigs;
using SolarController.Service.Diagnosis;
using SolarController.Service.Import;
using SolarController.Service.Store;
using SolarController.Shared.Signals;
using SolarController.Simulation;

namespace SolarController.Supervisor.Tests.Service;

public sealed class LiveDiagnosisTests : IDisposable
{
    private static readonly Rig Rig = Presets.Load("forced");

    /// <summary>The pump seizes on the first morning, is mended on the second, and seizes on the third.</summary>
    private static readonly List<LogRow> Rows = FollowedRig.Simulate(Rig, hours: 60, (hour, loop) =>
    {
        if (hour is 10 or 58)
        {
            FaultScenarios.Start(FaultCode.NoFlow, loop);
        }
        else if (hour == 29)
        {
            FaultScenarios.Mend(FaultCode.NoFlow, loop);
        }
    });

    private readonly FollowedRig _live = new(Rig);

    public void Dispose() => _live.Dispose();

    [Fact]
    public async Task ThroughRestarts_FaultsAreThoseOfValidate_AndEachIsAnnouncedOnce()
    {
        foreach (LogRow[] shift in Rows.Chunk(605))
        {
            await _live.SendAsync(shift);
            _live.Restart();
        }

        AssertAsValidate();
        Assert.Equal(["+no-flow", "-no-flow", "+no-flow"], _live.Events);
    }

    [Fact]
    public async Task ClearedFaults_LeaveMemory_AndStayInTheStore()
    {
        await _live.SendAsync(Rows[..1]);
        long key = _live.Store.Write(database => SampleStore.FindOrAddRig(database, Rig.Id));
        var diagnosis = new SampleDiagnosis(_live.Store, Rig, key);
        LogImport.Run(_live.Store, Rig, Measurements.Of(Rows[1..])!, _live.Clock);

        foreach (LogRow[] shift in Rows.Chunk(605))
        {
            diagnosis.TakeInLateSamples(mayReplay: true);
            Assert.True(diagnosis.Advance(shift[^1].TimeMs + 1));
        }

        Assert.Equal((1, 2), (diagnosis.FaultsInMemory, _live.History.Faults().Count));
        AssertAsValidate();
    }

    [Fact]
    public async Task LateSamples_MoveTheFaultToWhenItBegan_WithoutRaisingItAgain()
    {
        await _live.SendAsync([.. Rows[..540], .. Rows[660..3470], .. Rows[3484..]]);
        StoredFault before = Assert.Single(_live.History.ActiveFaults);

        await _live.SendAsync([.. Rows[540..660], .. Rows[3470..3484]]);

        StoredFault after = Assert.Single(_live.History.ActiveFaults);
        Assert.Equal(before.Id, after.Id);
        Assert.True(after.RaisedMs < before.RaisedMs);
        Assert.Equal(["+no-flow"], _live.Events);
        AssertAsValidate();
    }

    [Fact]
    public async Task AnImportOfEarlierDays_AddsTheirFaults()
    {
        await _live.SendAsync(Rows[2880..]);
        Assert.Single(_live.History.Faults());

        LogImport.Run(_live.Store, Rig, Measurements.Of(Rows[..2880])!, _live.Clock);
        _live.Follow();

        AssertAsValidate();
        Assert.Equal(["+no-flow"], _live.Events);
    }

    [Fact]
    public async Task AFaultOlderThanTheReplay_IsNotForgottenAtARestart()
    {
        const long LaterMs = 45 * TimeSpan.MillisecondsPerDay;
        await _live.SendAsync(Rows[..720]);
        await _live.SendAsync(Rows[1400..1430].Select(row => new LogRow(row.TimeMs + LaterMs, row.Readings)));
        StoredFault before = Assert.Single(_live.History.ActiveFaults);

        _live.Restart();
        await _live.SendAsync(Rows[1430..1440].Select(row => new LogRow(row.TimeMs + LaterMs, row.Readings)));

        Assert.Equal(before.RaisedMs, Assert.Single(_live.History.ActiveFaults).RaisedMs);
        Assert.Equal(["+no-flow"], _live.Events);
    }

    [Fact]
    public async Task Silence_IsOffline_UntilTheRigIsHeard_EvenAcrossARestart()
    {
        await _live.SendAsync(Rows[..5]);
        Wait(minutes: 9);
        Assert.Empty(_live.Events);

        Wait(minutes: 2);
        _live.Restart();
        Assert.Equal(FaultCode.Offline, Assert.Single(_live.History.ActiveFaults).Code);

        _live.Presence.NoteSample(Rig.Id);
        _live.Follow();
        Assert.Equal(["+offline", "-offline"], _live.Events);
    }

    [Fact]
    public async Task TheLastWill_IsOfflineWithinSeconds_AndLeavesTheDevicesFaults()
    {
        await _live.SendAsync(Rows[..5]);
        _live.Presence.NoteStatus(Rig.Id, isOnline: true, FaultCodes.Bit(FaultCode.Frost));
        _live.Presence.NoteStatus(Rig.Id, isOnline: false, 0);
        _live.Follow();
        Assert.Equal(["+frost"], _live.Events);

        Wait(minutes: 0.1);
        _live.Presence.NoteStatus(Rig.Id, isOnline: true, 0);
        _live.Follow();
        Assert.Equal(["+frost", "+offline", "-frost", "-offline"], _live.Events);
    }

    [Fact]
    public async Task WhatTheDeviceReports_GivesWayToItsCause()
    {
        await _live.SendAsync(Rows[..720]);
        _live.Presence.NoteStatus(Rig.Id, isOnline: true, FaultCodes.Bit(FaultCode.Overheat));
        _live.Follow();

        Assert.Equal(FaultCode.NoFlow, Assert.Single(_live.History.ActiveFaults).Code);
        Assert.Contains(_live.History.Faults(), fault => fault.Source == FaultSource.Device);
    }

    private void Wait(double minutes)
    {
        _live.Clock.Advance(TimeSpan.FromMinutes(minutes));
        _live.Follow();
    }

    private void AssertAsValidate()
    {
        ValidationResult result = Validator.Run(Rig, StoredMeasurements.Read(_live.History, 0, long.MaxValue)!);

        Assert.Equal([FaultCode.NoFlow, FaultCode.NoFlow], result.Faults.Select(fault => fault.Finding.Code));
        Assert.Equal(
            result.Faults.Select(fault => (fault.Finding.Code, fault.RaisedMs, fault.ClearedMs)),
            _live.History.Faults().Reverse().Select(fault => (fault.Code, fault.RaisedMs, fault.ClearedMs)));
    }
}
