using SolarController.Firmware.Ports;
using SolarController.Shared.Maths;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Firmware.Sensors
{
    /// <summary>
    /// The mean flow of each sample interval, from a pulse count that is never reset. A slow meter gives less than a
    /// pulse per sample, so pulses are handed out in fractions, at the rate at which they have been coming.
    /// Each is handed out exactly once, and so the samples add up to the volume.
    /// </summary>
    internal sealed class FlowMeter
    {
        private const double MostPulsesOwed = 2;

        /// <summary>So many pulses in a sample resolve its flow to 2 % as they are.</summary>
        private const double PlentyOfPulses = 50;

        /// <summary>How hard the pulses still owed are steered towards one, so that they do not run out.</summary>
        private const double Steering = 0.08;

        /// <summary>What is left of the earlier intervals' weight after each pulse.</summary>
        private const double Memory = 0.9;

        /// <summary>After a longer gap the flow has stopped, and its old rate says nothing.</summary>
        private const long LongestGapMs = 180_000;

        private const double FirstPulsesPerMs = 1.0 / 30_000;

        // Several times what any collector is run at. More is interference.
        private const double MostLPerMin = 30;
        private const double MostLPerMinM2 = 10;

        private readonly IPins _pins;
        private readonly RigParameters _rig;
        private bool _hasCount;
        private long _count;
        private long _countedAtMs;
        private long _pulsedAtMs;
        private long _sampledAtMs;
        private double _recentPulses;
        private double _recentMs;
        private double _owedPulses;
        private bool _isSpoiled;

        public FlowMeter(IPins pins, RigParameters rig)
        {
            _pins = pins;
            _rig = rig;
        }

        /// <summary>Steps in which the count ran backwards or too fast.</summary>
        public int Errors { get; private set; }

        public bool IsFitted => _rig.Sensors.FlowPulsesPerL > 0;

        public void Read(Readings readings, long uptimeMs)
        {
            if (!IsFitted)
            {
                _hasCount = false;
                readings.Remove(Channel.Flow);
                return;
            }

            long count = _pins.ReadPulses(_rig.Pins.Flow);
            if (!_hasCount)
            {
                _hasCount = true;
                _sampledAtMs = uptimeMs;
                _pulsedAtMs = uptimeMs;
                _owedPulses = 0;
            }
            else if (count != _count)
            {
                Take(count - _count, uptimeMs);
            }

            _count = count;
            _countedAtMs = uptimeMs;
            if (uptimeMs / Device.SampleIntervalMs > _sampledAtMs / Device.SampleIntervalMs)
            {
                HandOut(readings, uptimeMs - _sampledAtMs);
                _sampledAtMs = uptimeMs;
            }
        }

        private void Take(long pulses, long uptimeMs)
        {
            double mostLPerMin = MostLPerMin + (MostLPerMinM2 * _rig.Collector.AreaM2);
            double mostPulses = 1 + (mostLPerMin * _rig.Sensors.FlowPulsesPerL * (uptimeMs - _countedAtMs) / 60_000);
            if (pulses < 0 || pulses > mostPulses)
            {
                _isSpoiled = true;
                Errors++;
                return;
            }

            long gapMs = uptimeMs - _pulsedAtMs;
            _recentPulses = gapMs > LongestGapMs ? 0 : (Memory * _recentPulses) + pulses;
            _recentMs = gapMs > LongestGapMs ? 0 : (Memory * _recentMs) + gapMs;
            _pulsedAtMs = uptimeMs;
            _owedPulses += pulses;
        }

        private void HandOut(Readings readings, long spanMs)
        {
            double pulsesPerMs = _recentMs > 0 ? _recentPulses / _recentMs : FirstPulsesPerMs;
            double due = pulsesPerMs * spanMs;
            due += Steering * Arith.Min(due, 1) * (_owedPulses - due - 1);
            double least = _owedPulses < PlentyOfPulses ? _owedPulses - MostPulsesOwed : _owedPulses;
            double pulses = Arith.Clamp(due, least, _owedPulses);
            double flowLPerMin = pulses / _rig.Sensors.FlowPulsesPerL * 60_000 / spanMs;
            readings.Set(Channel.Flow, flowLPerMin, _isSpoiled ? Quality.Missing : Quality.Measured);
            _owedPulses -= pulses;
            _isSpoiled = false;
        }
    }
}
