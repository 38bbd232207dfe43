using SolarController.Shared.Settings;

namespace SolarController.Firmware.Threads
{
    /// <summary>
    /// Watches the other threads' heartbeats, since nothing on the chip guards managed code. It feeds the external
    /// watchdog only while control is alive, so that one catches whatever stops this thread too.
    /// </summary>
    internal sealed class HeartbeatMonitor
    {
        public const int CheckIntervalMs = 500;

        private const long LongestControlSilenceMs = 15_000;

        /// <summary>Being offline is no fault. This is for a socket call that never returns.</summary>
        private const long LongestNetworkSilenceMs = 1_800_000;

        private readonly object _lock = new();
        private readonly Device _device;
        private long _controlBeatMs;
        private long _networkBeatMs;
        private bool _isWatchdogHigh;
        private bool _hasTripped;

        public HeartbeatMonitor(Device device)
        {
            _device = device;
            BeatControl();
            BeatNetwork();
        }

        public void BeatControl()
        {
            lock (_lock)
            {
                _controlBeatMs = _device.Clock.UptimeMs();
            }
        }

        public void BeatNetwork()
        {
            lock (_lock)
            {
                _networkBeatMs = _device.Clock.UptimeMs();
            }
        }

        public void Check()
        {
            bool isControlSilent;
            bool isNetworkSilent;
            lock (_lock)
            {
                long uptimeMs = _device.Clock.UptimeMs();
                isControlSilent = uptimeMs - _controlBeatMs > LongestControlSilenceMs;
                isNetworkSilent = uptimeMs - _networkBeatMs > LongestNetworkSilenceMs;
            }

            _hasTripped |= isControlSilent;
            if (_hasTripped)
            {
                Trip();
            }
            else if (isNetworkSilent)
            {
                _device.SaveAndReboot();
            }
            else if (_device.Settings.Rig.Pins.Watchdog != PinMap.None)
            {
                _isWatchdogHigh = !_isWatchdogHigh;
                _device.Board.Pins.Write(_device.Settings.Rig.Pins.Watchdog, _isWatchdogHigh);
            }
        }

        /// <summary>The control thread may be stuck with the device's lock, so nothing is saved.</summary>
        private void Trip()
        {
            try
            {
                _device.Outputs.ShutDown();
            }
            finally
            {
                _device.Board.Reboot();
            }
        }
    }
}
