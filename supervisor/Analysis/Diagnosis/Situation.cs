using SolarController.Rigs;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Analysis.Diagnosis;

/// <summary>Whether a pumped collector has passed its stop and not yet cooled, and how it got there.</summary>
internal enum LockOut
{
    None,

    /// <summary>The tank was full, or may have been: ordinary stagnation.</summary>
    AfterFullTank,

    WithRoomInTank,
}

/// <summary>What several detectors read from an observation, worked out once and from measured values alone.</summary>
internal sealed class Situation(Rig rig)
{
    /// <summary>Of the flow that is due. A meter that shows less shows none.</summary>
    public const double LeastFlowShare = 0.05;

    private const double DarkWPerM2 = 20;
    private const double NearlyFullK = 5;
    private const double FrostRunMarginK = 3;
    private const long FrostRunMs = TimeSpan.MillisecondsPerHour;

    /// <summary>Wider than the controller's own hysteresis, for those of other makes.</summary>
    private const double ReleaseK = 15;

    private readonly ProbeHistory[] _probes = [.. Channels.FromRig.Select(_ => new ProbeHistory())];
    private readonly Channel[] _temperatures = [.. Channels.FromRig.Where(Glossary.IsTemperature)];
    private long _frostRunUntilMs = long.MinValue;
    private long _lightMs = long.MaxValue;
    private bool _hasHadRoom;

    public Limits Limits { get; } = new(rig.Parameters);

    public double? IrradianceWPerM2 { get; private set; }

    public double? FlowLPerMin { get; private set; }

    public double? PumpPct { get; private set; }

    public double? AmbientC => this[Channel.Ambient].NowC;

    public double? InletC => this[Channel.CollectorIn].MovingC;

    public double? OutletC => this[Channel.CollectorOut].MovingC;

    public int TankProbes { get; private set; }

    /// <summary>Of the probe nearest the floor.</summary>
    public double? TankLowestC { get; private set; }

    public double? TankHottestC { get; private set; }

    public double TankMeanC { get; private set; }

    public bool HasRoomInTank => TankHottestC < Limits.TankMaxC - NearlyFullK;

    /// <summary>How long it has been seen to be night; zero by day.</summary>
    public double DarkS { get; private set; }

    /// <summary>It is cold enough for a controller to run the pump against frost.</summary>
    public bool MayRunForFrost { get; private set; }

    public LockOut LockOut { get; private set; }

    public ProbeHistory this[Channel channel] => _probes[(int)channel];

    public void Follow(Observation now)
    {
        foreach (Channel channel in _temperatures)
        {
            this[channel].Add(now.TimeMs, now.DurationS, Measured(now, channel));
        }

        IrradianceWPerM2 = Measured(now, Channel.Irradiance);
        FlowLPerMin = Measured(now, Channel.Flow);
        PumpPct = Measured(now, Channel.Pump);
        ReadTank();
        FollowNight(now);
        FollowLockOut(isAfterGap: now.DurationS == 0);
    }

    /// <summary>Whether the measured light would surely warm a collector that is at this temperature.</summary>
    public bool WouldGainAt(double collectorC)
    {
        const double LeastUsableShare = 0.7;
        const double LeastGainWPerM2 = 40;
        const double ColdAirC = 0;

        CollectorParameters collector = rig.Parameters.Collector;
        double excessK = Math.Max(0, collectorC - (AmbientC ?? ColdAirC));
        double lossWPerM2 = (collector.A1WPerM2K + (collector.A2WPerM2K2 * excessK)) * excessK;
        return LeastUsableShare * collector.Eta0 * IrradianceWPerM2 > lossWPerM2 + LeastGainWPerM2;
    }

    private static double? Measured(Observation now, Channel channel) =>
        now.Readings.IsMeasured(channel) ? now.Readings[channel] : null;

    private void ReadTank()
    {
        (TankProbes, TankLowestC, TankHottestC) = (0, null, null);
        double sumC = 0;
        foreach (Channel probe in Channels.OfTank)
        {
            if (this[probe].NowC is { } valueC)
            {
                TankProbes++;
                TankLowestC = valueC;
                TankHottestC = Math.Max(valueC, TankHottestC ?? valueC);
                sumC += valueC;
            }
        }

        TankMeanC = sumC / Math.Max(1, TankProbes);
    }

    private void FollowNight(Observation now)
    {
        // The pyranometer outranks the clock, which may be in the wrong zone.
        bool isDark = rig.HasSite ? now.SunUp < 0 && !(IrradianceWPerM2 > DarkWPerM2) : IrradianceWPerM2 < DarkWPerM2;
        _lightMs = isDark ? Math.Min(_lightMs, now.TimeMs) : now.TimeMs;
        DarkS = (now.TimeMs - _lightMs) / 1000.0;

        double frostRunC = Limits.FrostC + FrostRunMarginK;
        if (AmbientC <= frostRunC || this[Channel.CollectorOut].NowC <= frostRunC || now.PumpReason == Reason.Frost)
        {
            _frostRunUntilMs = now.TimeMs + FrostRunMs;
        }

        MayRunForFrost = now.TimeMs < _frostRunUntilMs;
    }

    private void FollowLockOut(bool isAfterGap)
    {
        // The peak that tripped the stop may fall between two samples.
        const double UnseenK = 2;

        _hasHadRoom &= !isAfterGap;
        double? outletC = this[Channel.CollectorOut].NowC;
        if (!rig.Parameters.Loop.HasPump || outletC < Limits.CollectorStopC - ReleaseK)
        {
            LockOut = LockOut.None;
        }
        else if (LockOut == LockOut.None && outletC >= Limits.CollectorStopC - UnseenK)
        {
            LockOut = _hasHadRoom ? LockOut.WithRoomInTank : LockOut.AfterFullTank;
        }

        // Room that a draw makes under a collector that is already hot comes too late, and a gap hides what happened.
        bool isCool = outletC < Limits.CollectorStopC - ReleaseK;
        _hasHadRoom = HasRoomInTank && (isCool || _hasHadRoom);
    }
}
