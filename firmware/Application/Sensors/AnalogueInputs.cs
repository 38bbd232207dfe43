using SolarController.Firmware.Ports;
using SolarController.Shared.Settings;

namespace SolarController.Firmware.Sensors
{
    /// <summary>
    /// Reads the converters for the pyranometer and the Pt1000. The ADS1115 gives one input a step, so the two take
    /// turns, and the Pt1000's supply has a turn once a minute.
    /// </summary>
    internal sealed class AnalogueInputs
    {
        private const long SupplyIntervalMs = 60_000;

        public readonly Pyranometer Pyranometer;
        public readonly Pt1000 Pt1000;

        private readonly RigParameters _rig;
        private readonly IPins _pins;
        private readonly Ads1115 _converter;
        private long _supplyDueMs;

        public AnalogueInputs(IBoard board, RigParameters rig, ReadingFilter collector)
        {
            _rig = rig;
            _pins = board.Pins;
            _converter = new Ads1115(board.I2c);
            Pyranometer = new Pyranometer(rig.Sensors);
            Pt1000 = new Pt1000(rig.Sensors, collector);
        }

        public void Step(long uptimeMs)
        {
            SensorSettings settings = _rig.Sensors;
            if (settings.Pyranometer == PyranometerInput.Adc)
            {
                Pyranometer.TakeCount(_pins.ReadAdc(_rig.Pins.Pyranometer), uptimeMs);
            }

            bool hasLight = settings.Pyranometer == PyranometerInput.Ads1115;
            if (hasLight || settings.HasPt1000)
            {
                ReadConverter(hasLight, settings.HasPt1000, uptimeMs);
                AdsInput next = settings.HasPt1000 ? NextInput(hasLight, uptimeMs) : AdsInput.Pyranometer;
                double most = next == AdsInput.Pyranometer ? Pyranometer.LargestMicrovolts : Pt1000.LargestMicrovolts;
                _converter.Select(next, most, uptimeMs);
            }
        }

        private void ReadConverter(bool hasLight, bool hasPt1000, long uptimeMs)
        {
            bool isRead = _converter.TryRead(out double microvolts);
            if (_converter.Input == AdsInput.Pyranometer)
            {
                if (hasLight && isRead)
                {
                    Pyranometer.TakeSignal(microvolts, uptimeMs);
                }
                else if (hasLight)
                {
                    Pyranometer.NoteUnread(uptimeMs);
                }
            }
            else if (hasPt1000 && !isRead)
            {
                Pt1000.NoteUnread(uptimeMs);
            }
            else if (hasPt1000 && _converter.Input == AdsInput.Supply)
            {
                Pt1000.TakeSupply(microvolts, uptimeMs);
                _supplyDueMs = uptimeMs + SupplyIntervalMs;
            }
            else if (hasPt1000)
            {
                Pt1000.TakeSignal(microvolts, uptimeMs);
            }
        }

        private AdsInput NextInput(bool hasLight, long uptimeMs)
        {
            // The collector protects the rig, so a doubt about it is settled first.
            if (_converter.Input == AdsInput.Pyranometer || Pt1000.IsInDoubt)
            {
                return Pt1000.HasSupply ? AdsInput.Pt1000 : AdsInput.Supply;
            }

            bool isSupplyDue = uptimeMs >= _supplyDueMs || !Pt1000.HasSupply;
            if (isSupplyDue && (_converter.Input == AdsInput.Pt1000 || !hasLight))
            {
                return AdsInput.Supply;
            }

            return hasLight ? AdsInput.Pyranometer : AdsInput.Pt1000;
        }
    }
}
