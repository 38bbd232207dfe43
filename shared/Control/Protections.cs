using SolarController.Shared.Maths;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Control
{
    /// <summary>The dangers that the rig is in. No command and no schedule changes what this class finds.</summary>
    public sealed class Protections
    {
        public const double CollectorStopHysteresisK = 10;

        public bool IsStartingUp = true;
        public bool IsProbeMissing;
        public bool IsCollectorOverheated;
        public bool IsTankAtLimit;
        public bool IsTankFull;

        /// <summary>The fluid in the collector is near freezing.</summary>
        public bool IsFreezing;

        public bool NeedsFrostRun;
        public bool MustStayDrained;
        public bool NeedsCollectorCooling;

        /// <summary>Outputs stay off this long after a reset, so a load that resets the board cannot chatter.</summary>
        private const long StartUpHoldMs = 30_000;

        private const double TankLimitHysteresisK = 5;
        private const double TankMaxHysteresisK = 2;
        private const double FrostHysteresisK = 2;

        /// <summary>Collector cooling starts this far below the stop, and ends as far again below that.</summary>
        private const double CoolingLeadK = 5;

        /// <summary>A tank this near the frost limit has no warmth to lend.</summary>
        private const double FrostTankMarginK = 1;

        /// <summary>The tank holds water, which glycol from a freezing collector could turn to ice.</summary>
        private const double ColdestTankC = 5;

        private const double FrostTankHysteresisK = 1;

        private readonly ControlSettings _settings;
        private readonly TankProbes _tank;
        private readonly Moment _moment;
        private long _sinceResetMs;
        private bool _hasSeenCollector;
        private int _atLimitProbes;
        private int _fullProbes;
        private bool _isNearStop;
        private bool _isTankSpent;

        internal Protections(ControlSettings settings, TankProbes tank, Moment moment)
        {
            _settings = settings;
            _tank = tank;
            _moment = moment;
        }

        internal void Step(Readings readings, Limits limits, long elapsedMs)
        {
            _sinceResetMs += elapsedMs;
            IsStartingUp = _sinceResetMs < StartUpHoldMs;
            IsProbeMissing = !readings.Has(Channel.CollectorOut) || !_tank.HasAny;

            _atLimitProbes = TankProbes.Latch(_atLimitProbes, readings, limits.TankLimitC, TankLimitHysteresisK);
            _fullProbes = TankProbes.Latch(_fullProbes, readings, limits.TankMaxC, TankMaxHysteresisK);
            IsTankAtLimit = _atLimitProbes != 0;
            IsTankFull = _fullProbes != 0;

            WatchCollectorHeat(readings, limits.CollectorStopC);
            WatchFrost(readings, limits.FrostC);
        }

        private void WatchCollectorHeat(Readings readings, double stopC)
        {
            // The stop may have been in force before the reset, so the first reading must be cool enough to release it.
            bool isMeasured = readings.IsMeasured(Channel.CollectorOut);
            bool wasOverheated = IsCollectorOverheated || (!_hasSeenCollector && readings.Has(Channel.CollectorOut));
            _hasSeenCollector |= isMeasured;
            IsCollectorOverheated =
                Threshold.Latched(wasOverheated, readings, Channel.CollectorOut, stopC, CollectorStopHysteresisK);

            double coolFromC = stopC - CoolingLeadK;
            _isNearStop = isMeasured
                && Threshold.Rising(_isNearStop, readings[Channel.CollectorOut], coolFromC, coolFromC - CoolingLeadK);
            NeedsCollectorCooling = _settings.HasCollectorCooling && _isNearStop && IsTankFull;
        }

        private void WatchFrost(Readings readings, double frostC)
        {
            // Without its probe, a collector in the dark is taken to be as cold as the air. By day it could be boiling.
            bool isMeasured = readings.IsMeasured(Channel.CollectorOut);
            Channel probe = isMeasured ? Channel.CollectorOut : Channel.Ambient;
            bool canTell = isMeasured || (readings.IsMeasured(Channel.Ambient) && _moment.IsSurelyDark(readings));
            IsFreezing = canTell && Threshold.Falling(IsFreezing, readings[probe], frostC, frostC + FrostHysteresisK);

            double floorC = Arith.Max(ColdestTankC, frostC + FrostTankMarginK);
            _isTankSpent = _tank.HasAny
                && Threshold.Falling(_isTankSpent, _tank.LowestC, floorC, floorC + FrostTankHysteresisK);
            MustStayDrained = IsFreezing && _settings.IsDrainback;
            NeedsFrostRun = IsFreezing && !_settings.IsDrainback && _settings.HasFrostProtection && !_isTankSpent;
        }
    }
}
