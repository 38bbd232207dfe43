using SolarController.Shared.Maths;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Estimation
{
    /// <summary>
    /// What the collector should deliver, given the weather, its inlet and its flow. It never reads the outlet
    /// probe.
    /// </summary>
    internal sealed class CollectorExpectation
    {
        private readonly CollectorRun _run;
        private readonly CollectorLight _light;
        private readonly HeatMeter _meter;
        private readonly CollectorConditions _now = new();

        public CollectorExpectation(RigParameters rig, CollectorLight light, HeatMeter meter)
        {
            _run = new CollectorRun(rig.Collector, meter);
            _light = light;
            _meter = meter;
        }

        /// <summary>Forgets the collector's state, as after a gap in the data.</summary>
        public void Interrupt() => _run.Interrupt();

        public void Step(Readings readings, double flowLPerMin, Quality flowQuality, double elapsedS)
        {
            if (!readings.Has(Channel.Irradiance)
                || !readings.Has(Channel.Ambient)
                || !readings.Has(Channel.CollectorIn))
            {
                Interrupt();
                return;
            }

            ReadConditions(readings);
            double outletC = _run.Step(_now, flowLPerMin, elapsedS);
            double rateWPerK = _meter.CapacityRateWPerK(Arith.Max(0, flowLPerMin), _now.InletC, outletC);
            double heatW = rateWPerK * (outletC - _now.InletC);
            Quality quality = AreInputsMeasured(readings) ? flowQuality : Quality.Estimated;
            readings.Set(Channel.ExpectedOut, outletC, quality);
            readings.Set(Channel.ExpectedHeat, heatW, quality);
            if (_meter.TryGetSunlightW(readings, out double sunlightW))
            {
                readings.Set(Channel.ExpectedEfficiency, heatW / sunlightW, quality);
            }
        }

        private static bool AreInputsMeasured(Readings readings) =>
            readings.IsMeasured(Channel.Irradiance)
            && readings.IsMeasured(Channel.Ambient)
            && readings.IsMeasured(Channel.CollectorIn);

        private void ReadConditions(Readings readings)
        {
            _now.IrradianceWPerM2 = Arith.Max(0, readings[Channel.Irradiance]);
            _now.UsableWPerM2 = _light.UsableWPerM2(readings);
            _now.AmbientC = readings[Channel.Ambient];
            _now.WindMPerS = readings.ValueOr(Channel.Wind, Collector.ReferenceWindMPerS);
            _now.InletC = readings[Channel.CollectorIn];
        }
    }
}
