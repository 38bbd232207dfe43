using System;
using System.Threading;
using SolarController.Firmware.Ports;
using SolarController.Firmware.SelfTest;
using SolarController.Firmware.Storage;
using SolarController.Firmware.Threads;
using SolarController.Shared.Settings;
using SolarController.Shared.Wire;

namespace SolarController.Firmware
{
    /// <summary>Takes a chip from reset to running, and back to a reset with the loads off if anything fails.</summary>
    internal sealed class Launcher
    {
        /// <summary>A file of this name, with anything in it, asks for one self-test.</summary>
        public const string SelfTestFileName = "selftest";

        /// <summary>Keeps a fault that recurs at each start from chattering relays and wearing the flash.</summary>
        private const int RetryPauseMs = 30_000;

        private readonly IChip _chip;
        private readonly ManualResetEvent _stop;
        private Outputs? _outputs;

        /// <param name="stop">On a board it is never set.</param>
        public Launcher(IChip chip, ManualResetEvent stop)
        {
            _chip = chip;
            _stop = stop;
        }

        /// <summary>Ends in a reset, since nanoFramework leaves the pins as they are when a program ends.</summary>
        public void Run()
        {
            try
            {
                Launch();
            }
            catch (Exception error)
            {
                _outputs?.ShutDown();
                _chip.Print("Stopped, and will restart: " + error);
            }
            finally
            {
                _stop.WaitOne(RetryPauseMs, false);
                _chip.Reboot();
            }
        }

        private void Launch()
        {
            if (AwaitSettings(out SettingsStore store) is not DeviceSettings settings)
            {
                return;
            }

            _outputs = new Outputs(_chip.Pins, settings.Rig);
            _chip.Wire(settings.Rig.Pins);
            if (_chip.Flash.Length(SelfTestFileName) > 0)
            {
                // Deleted first, so that a test which resets the chip cannot keep it from ever controlling.
                _chip.Flash.Delete(SelfTestFileName);
                RunSelfTest(settings.Rig.Pins.Watchdog);
            }

            var device = new Device(_chip, store, settings);
            _outputs = device.Outputs;
            _chip.Print("Controlling " + settings.RigId + ".");
            new DeviceThreads(device, CreatePort(store, settings.RigId), _stop).Run();
        }

        /// <summary>Null only when stopped. No pin is touched meanwhile.</summary>
        private DeviceSettings? AwaitSettings(out SettingsStore store)
        {
            DeviceSettings? settings = LoadOrSayWhy(out store);
            if (settings == null)
            {
                RunSelfTest(PinMap.None);
            }

            while (settings == null && !_stop.WaitOne(RetryPauseMs, false))
            {
                settings = LoadOrSayWhy(out store);
            }

            return settings;
        }

        private DeviceSettings? LoadOrSayWhy(out SettingsStore store)
        {
            store = new SettingsStore(_chip.Flash);
            var problem = new FirstProblem();
            DeviceSettings? settings = store.Load(problem);
            if (settings == null)
            {
                _chip.Print("All loads stay off: " + problem.Key + " " + problem.Message + ".");
            }

            return settings;
        }

        private IMqttPort? CreatePort(SettingsStore store, string rigId)
        {
            if (NetworkSettings.Read(store.ReadFile(NetworkSettings.FileName)) is NetworkSettings network)
            {
                return _chip.CreateMqttPort(network, "solar-" + rigId);
            }

            _chip.Print("Running with no network: " + NetworkSettings.FileName + " is missing or damaged.");
            return null;
        }

        private void RunSelfTest(int watchdogPin)
        {
            _chip.Print("Self-test running.");
            try
            {
                var day = new ScriptedDay();
                for (bool isHigh = true; day.TryStep(); isHigh = !isHigh)
                {
                    if (watchdogPin != PinMap.None)
                    {
                        _chip.Pins.Write(watchdogPin, isHigh);
                    }
                }

                _chip.Print(day.Verdict);
            }
            catch (Exception error)
            {
                _chip.Print("Self-test FAILED: " + error);
            }
        }
    }
}
