using SolarController.Shared.Control;
using SolarController.Shared.Maths;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Estimation
{
    /// <summary>
    /// What the collector would give if the loop ran whenever that paid and the tank had room. It reads only the
    /// weather and the tank, so it still shows a loss when the pump never ran. One node, per square metre:
    /// <code>
    /// a5 dT/dt = S - U (T - Ta) - F max(0, T - Ttank)       F = ṁ c / (A (1 / ε - 1 / 2))
    /// </code>
    /// T is the fluid's mean and ε the exchanger's effectiveness. The step is implicit, so any length is stable.
    /// </summary>
    internal sealed class SystemExpectation
    {
        /// <summary>ṁ c / A of a usual thermosiphon, which warms its water by about 15 K in full sun.</summary>
        private const double BuoyantRateWPerM2K = 35;

        private const double FullHysteresisK = 2;
        private const double ReferenceC = 40;

        private readonly RigParameters _rig;
        private readonly CollectorLight _light;
        private readonly TankProbes _tank = new();
        private readonly double _carryWPerM2K;
        private readonly double _tankMaxC;
        private bool _isRunning;
        private int _fullLatches;
        private double _meanC;

        public SystemExpectation(RigParameters rig, CollectorLight light, HeatMeter meter)
        {
            _rig = rig;
            _light = light;
            _tankMaxC = new Limits(rig).TankMaxC;
            double rateWPerM2K = rig.Loop.Type == LoopType.Thermosiphon
                ? BuoyantRateWPerM2K
                : meter.CapacityRateWPerK(rig.Loop.FlowLPerMin, ReferenceC, ReferenceC) / rig.Collector.AreaM2;
            _carryWPerM2K = rateWPerM2K / ((1 / rig.Loop.ExchangerEffectiveness) - 0.5);
        }

        public void Interrupt() => _isRunning = false;

        public void Step(Readings readings, double elapsedS)
        {
            _tank.Read(readings);
            bool hasTank = _tank.HasAny && _rig.Loop.Type != LoopType.OnceThrough;
            if (!hasTank || !readings.Has(Channel.Irradiance) || !readings.Has(Channel.Ambient))
            {
                Interrupt();
                return;
            }

            // Only a forced loop can be stopped: buoyancy goes on charging a full tank.
            bool isForced = _rig.Loop.Type == LoopType.Forced;
            _fullLatches = isForced ? TankProbes.Latch(_fullLatches, readings, _tankMaxC, FullHysteresisK) : 0;

            double heatW = Advance(readings, elapsedS, isForced ? _rig.Loop.PumpW : 0);
            bool isMeasured = readings.IsMeasured(Channel.Irradiance) && readings.IsMeasured(Channel.Ambient);
            readings.Set(Channel.ExpectedSystemHeat, heatW, isMeasured ? Quality.Measured : Quality.Estimated);
        }

        /// <summary>A run starts from the steady state, which is a step with no heat capacity.</summary>
        private double Advance(Readings readings, double elapsedS, double leastHeatW)
        {
            const double LeastLossWPerM2K = 1e-3;
            const double ShortestS = 1e-3;

            CollectorParameters p = _rig.Collector;
            double tankC = _tank.LowestC;
            double ambientC = readings[Channel.Ambient];
            double extraWind = readings.ValueOr(Channel.Wind, Collector.ReferenceWindMPerS)
                - Collector.ReferenceWindMPerS;
            double gain = (p.Eta0 * _light.UsableWPerM2(readings))
                - (p.A6SPerM * extraWind * readings[Channel.Irradiance]);
            double excessK = Arith.Abs((_isRunning ? _meanC : tankC) - ambientC);
            double loss = Arith.Max(LeastLossWPerM2K, p.A1WPerM2K + (p.A3JPerM3K * extraWind))
                + (p.A2WPerM2K2 * excessK);
            double inertia = _isRunning ? p.A5JPerM2K / Arith.Max(ShortestS, elapsedS) : 0;

            double surplus = gain - (loss * (tankC - ambientC)) + (inertia * (_meanC - tankC));
            double runningK = surplus / (loss + inertia + _carryWPerM2K);
            double heatW = p.AreaM2 * _carryWPerM2K * runningK;
            bool wouldRun = _fullLatches == 0 && heatW > leastHeatW;

            _meanC = tankC + (wouldRun ? runningK : surplus / (loss + inertia));
            _isRunning = true;
            return wouldRun ? heatW : 0;
        }
    }
}
