using System;
using SolarController.Firmware.Link;
using SolarController.Firmware.Storage;
using SolarController.Shared.Control;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.SelfTest
{
    /// <summary>
    /// The self-test: the whole application on a scripted board, through a day whose hours last ten minutes each,
    /// and then a pumped and a buoyant <see cref="ScriptedLoop"/>.
    /// Every message, every pin level and every bit of every reading goes into one checksum, so a runtime that
    /// computes anything differently from .NET fails.
    /// </summary>
    internal sealed class ScriptedDay
    {
        /// <summary>What .NET computes. It changes with behaviour; docs/firmware.md says how to renew it.</summary>
        public const string ExpectedChecksum = "3C7D2D94";

        private const int StepsPerHour = 60;
        private const int Steps = 24 * StepsPerHour;
        private const int ProbesWithRoles = 10;
        private const int StepsPerGarbledRead = 97;

        private readonly ScriptedBoard _board = new(new RamFlash());
        private readonly ScriptedRig _rig;
        private readonly ScriptedSupervisor _supervisor;
        private readonly MessageWatcher? _watcher;
        private Device? _device;
        private Uplink? _uplink;
        private ScriptedLoop? _loop;
        private LoopType _nextLoop = LoopType.Thermosiphon;
        private uint _sum = Checksum.Start;
        private int _step;

        public ScriptedDay(MessageWatcher? watcher = null)
        {
            _watcher = watcher;
            _rig = new ScriptedRig(_board);
            _supervisor = new ScriptedSupervisor(_board, AddMessage);
            AddMessage("numbers", AwkwardNumbers());
        }

        public string ChecksumText => _sum.ToString("X8");

        public string Verdict => ChecksumText == ExpectedChecksum
            ? "Self-test passed: checksum " + ChecksumText + "."
            : "Self-test FAILED: checksum " + ChecksumText + ", expected " + ExpectedChecksum + ".";

        /// <summary>Numbers that nanoFramework's own printer is known to get wrong.</summary>
        public static byte[] AwkwardNumbers()
        {
            double[] values = { 9.999, 99.96, -0.04, -0.5, 14, 1234.5, 103.5, 0.125, 1e15, double.NaN };
            var json = new FlatJsonWriter();
            json.Begin();
            for (int decimals = 0; decimals <= 3; decimals++)
            {
                json.Numbers("decimals_" + decimals, values, decimals);
            }

            json.Number("nan", double.NaN, 1);
            json.Number("infinite", double.NegativeInfinity, 1);
            return json.End();
        }

        /// <summary>Plays one step. False once all is over.</summary>
        public bool TryStep()
        {
            if (_step == Steps)
            {
                _device = null;
                _uplink = null;
                return TryStepLoops();
            }

            Device device = _device ??= Start();
            _uplink ??= new Uplink(device, _supervisor);
            _rig.Advance(Device.SampleIntervalMs, (double)_step / StepsPerHour);
            PlayEvents(device.Boot);
            device.Tick();
            _uplink.Poll();
            AddReadings(device.Readings);
            AddPins();

            if (_board.IsRebootAsked)
            {
                _board.IsRebootAsked = false;
                _supervisor.Close();
                _device = null;
                _uplink = null;
            }

            _step++;
            return true;
        }

        /// <summary>One at a time, to spare the heap.</summary>
        private bool TryStepLoops()
        {
            if (_loop == null && _nextLoop <= LoopType.Forced)
            {
                _loop = new ScriptedLoop(_nextLoop++);
            }

            if (_loop == null)
            {
                return false;
            }

            if (_loop.TryStep())
            {
                Controller controller = _loop.Core.Controller;
                AddReadings(_loop.Readings);
                Add(new[] { (byte)controller.Pump.Reason, (byte)controller.Fan.Reason, (byte)controller.Fan.SpeedPct });
            }
            else
            {
                Add(_loop.Core.Estimator.Flow.Save());
                _loop = null;
            }

            return true;
        }

        private Device Start()
        {
            var problem = new FirstProblem();
            return Device.Start(_board, problem)
                ?? throw new InvalidOperationException(problem.Key + " " + problem.Message);
        }

        private void PlayEvents(long boot)
        {
            if (_step % StepsPerGarbledRead == 0)
            {
                _board.Probes.Garble(_step % ProbesWithRoles);
            }

            switch (_step % StepsPerHour == 0 ? _step / StepsPerHour : -1)
            {
                case 1:
                    // The outage outlasts the buffer in RAM, so its first part comes back from flash.
                    _supervisor.IsReachable = false;
                    break;
                case 2:
                    _board.Probes.Count = ProbesWithRoles;
                    break;
                case 9:
                    _supervisor.IsReachable = true;
                    break;
                case 12:
                    _supervisor.ChangeSetting("control.tank_max_c", 65.5);
                    break;
                case 13:
                    // Out of range, so it is refused.
                    _supervisor.ChangeSetting("control.on_delta_k", 99);
                    break;
                case 20:
                    _supervisor.Command(boot, "pump");
                    break;
                case 21:
                    _supervisor.Command(boot, "reboot");
                    break;
                case 23:
                    _board.Probes.Count = ProbesWithRoles - 1;
                    break;
            }
        }

        private void AddReadings(Readings readings)
        {
            for (int channel = 0; channel < Glossary.ChannelCount; channel++)
            {
                if (readings.Has((Channel)channel))
                {
                    Add(BitConverter.GetBytes(readings[(Channel)channel]));
                }
            }
        }

        private void AddPins()
        {
            for (int pin = 0; pin < _board.Duties.Length; pin++)
            {
                if (_board.Duties[pin] > 0)
                {
                    Add(BitConverter.GetBytes(pin + _board.Duties[pin]));
                }
            }
        }

        private void AddMessage(string topic, byte[] payload)
        {
            _watcher?.Invoke(topic, payload);
            Add(payload);
        }

        private void Add(byte[] bytes) => _sum = Checksum.Add(_sum, bytes, bytes.Length);
    }
}
