using SolarController.Shared.Control;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Settings
{
    /// <summary>
    /// What must hold before settings may run on a board. A rig that is only analysed or simulated need not pass.
    /// </summary>
    public static class DeviceRules
    {
        private const double HottestDs18B20C = 125;

        /// <summary>ADC1 reads nothing below about 0.1 V, which at this sensitivity is already 200 W/m².</summary>
        private const double LeastAdcMicrovoltsPerWM2 = 500;

        private const double FullSunWPerM2 = 1200;

        /// <summary>An ADS1115 cannot read above its supply.</summary>
        private const double Ads1115SupplyV = 3.3;

        public static void Check(RigParameters rig, IProblemSink problems)
        {
            PinRules.Check(rig, problems);
            CheckCollectorStop(rig, problems);
            CheckProbeFamilies(rig.Sensors.ProbeRoms, problems);
            CheckPyranometer(rig.Sensors, problems);
            if (rig.Control.IsDrainback && rig.Loop.Type != LoopType.Forced)
            {
                problems.Report(
                    "control.drainback",
                    "needs a pump to fill the collector",
                    "turn it off, or set loop.type to forced");
            }
        }

        /// <summary>
        /// The setting must be readable even where boiling lowers it today, or it would promise what a later change
        /// of pressure cannot keep. A negative offset also lowers the hottest reading.
        /// </summary>
        private static void CheckCollectorStop(RigParameters rig, IProblemSink problems)
        {
            const string Key = "control.collector_stop_c";
            const string Fix = "lower it, or fit a Pt1000 and set pt1000.fitted";

            if (rig.Sensors.HasPt1000)
            {
                return;
            }

            double offsetK = rig.Sensors.ProbeOffsetsK[(int)Channel.CollectorOut];
            if (rig.Control.CollectorStopC >= HottestDs18B20C)
            {
                problems.Report(Key, "could never fire, as a DS18B20 reads only to 125 C", Fix);
            }
            else if (new Limits(rig).CollectorStopC >= HottestDs18B20C + offsetK)
            {
                problems.Report(Key, "could never fire on a DS18B20 with probes.collector_out_c.offset_k", Fix);
            }
        }

        /// <summary>Other chips answer the same commands in other units: a DS18S20 at 96 °C would read 12 °C.</summary>
        private static void CheckProbeFamilies(string[] roms, IProblemSink problems)
        {
            for (int channel = 0; channel < roms.Length; channel++)
            {
                if (RomCode.Parse(roms[channel]) is byte[] rom && rom[0] != RomCode.Ds18B20Family)
                {
                    problems.Report(
                        SettingsRules.RomKey(channel),
                        "is not a DS18B20, and would be read wrongly",
                        "use a probe whose code begins with 28");
                }
            }
        }

        private static void CheckPyranometer(SensorSettings sensors, IProblemSink problems)
        {
            const string Key = "pyranometer.sensitivity_uv_w_m2";

            if (sensors.Pyranometer == PyranometerInput.None)
            {
                return;
            }

            bool isOnChip = sensors.Pyranometer == PyranometerInput.Adc;
            if (isOnChip && sensors.PyranometerMicrovoltsPerWM2 < LeastAdcMicrovoltsPerWM2)
            {
                problems.Report(
                    Key,
                    "is too small for the ESP32's ADC, which is blind below 0.1 V",
                    "use an ADS1115, or amplify to 500 or more");
            }

            double fullSunMicrovolts =
                sensors.PyranometerZeroMicrovolts + (FullSunWPerM2 * sensors.PyranometerMicrovoltsPerWM2);
            if (fullSunMicrovolts > 1e6 * (isOnChip ? sensors.AdcFullScaleV : Ads1115SupplyV))
            {
                problems.Report(Key, "passes the converter's range in full sun", "divide the signal down");
            }
        }
    }
}
