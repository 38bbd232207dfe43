using System;
using System.Threading;
using SolarController.Firmware.Link;
using SolarController.Firmware.Ports;

namespace SolarController.Firmware.Threads
{
    /// <summary>
    /// Runs a device on three threads: control, network and monitor. An exception ends only its own thread on
    /// nanoFramework, so each round catches everything; a round that throws gives no heartbeat.
    /// </summary>
    internal sealed class DeviceThreads
    {
        private readonly Device _device;
        private readonly Uplink? _uplink;
        private readonly HeartbeatMonitor _monitor;
        private readonly ManualResetEvent _stop;

        /// <param name="port">Null for a rig that runs with no network.</param>
        /// <param name="stop">On a board it is never set.</param>
        public DeviceThreads(Device device, IMqttPort? port, ManualResetEvent stop)
        {
            _device = device;
            _uplink = port == null ? null : new Uplink(device, port);
            _monitor = new HeartbeatMonitor(device);
            _stop = stop;
        }

        /// <summary>Runs control on the calling thread until stopped.</summary>
        public void Run()
        {
            var monitor = new Thread(() => Repeat(_monitor.Check, HeartbeatMonitor.CheckIntervalMs))
            {
                Priority = ThreadPriority.Highest,
            };
            monitor.Start();

            var network = new Thread(() => Repeat(Communicate, Uplink.PollIntervalMs))
            {
                Priority = ThreadPriority.BelowNormal,
            };
            network.Start();

            Repeat(Control, Device.TickIntervalMs);
        }

        private void Control()
        {
            _device.Tick();
            _monitor.BeatControl();
        }

        private void Communicate()
        {
            _uplink?.Poll();
            _monitor.BeatNetwork();
        }

        private void Repeat(ThreadStart round, int intervalMs)
        {
            int pauseMs;
            do
            {
                try
                {
                    round();
                }
                catch (Exception error)
                {
                    Console.WriteLine(error.ToString());
                }

                // Rounds keep to a grid of uptime, so their own length does not make samples drift.
                pauseMs = intervalMs - (int)(_device.Clock.UptimeMs() % intervalMs);
            }
            while (!_stop.WaitOne(pauseMs, false));
        }
    }
}
