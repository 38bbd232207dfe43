using SolarController.Shared.Maths;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Control.Model
{
    /// <summary>
    /// What a forced loop would bring to the tank, net of its pipes and its pump, at a speed s from 0 to 1:
    /// <code>
    /// Q(s) = (k S - (UA + UApipes) (Ttank - Ta)) / (1 + (UA + UApipes) (1 / ε - 1 / 2) / (R s)) - P (0.2 + 0.8 s³)
    /// </code>
    /// S is the light that the coefficients say is absorbed, R the full flow's ṁ c, and ε the exchanger's
    /// effectiveness. The collector probe corrects k, which serves control alone and never an expectation.
    /// </summary>
    internal sealed class LoopModel
    {
        /// <summary>Water and the usual glycol mixtures are within 5 % of this.</summary>
        private const double FluidJPerLK = 4000;

        /// <summary>The share of its full power that a small circulator draws at any speed.</summary>
        private const double IdlePowerShare = 0.2;

        private const double LeastLightFactor = 0.5;
        private const double MostLightFactor = 2;
        private const double LearningS = 1800;

        /// <summary>Light much weaker than this says little of k.</summary>
        private const double TellingWPerM2 = 150;

        private readonly RigParameters _rig;
        private double _tankC;
        private double _ambientC;

        /// <summary>k: the light that the collector shows, over the light that the model supposes.</summary>
        private double _lightFactor = 1;

        public LoopModel(RigParameters rig)
        {
            _rig = rig;
        }

        public double CollectorJPerK => _rig.Collector.A5JPerM2K * _rig.Collector.AreaM2;

        private double FullRateWPerK => _rig.Loop.FlowLPerMin * FluidJPerLK / 60;

        private double TankJPerK => _rig.Tank.VolumeL * FluidJPerLK;

        private double PipesM => _rig.Loop.SupplyLengthM + _rig.Loop.ReturnLengthM;

        private double PipesWPerK => PipesM * _rig.Loop.PipeLossWPerMK;

        public void Read(Readings readings, TankProbes tank)
        {
            _tankC = tank.LowestC;
            _ambientC = readings[Channel.Ambient];
        }

        /// <summary>Q(s), for a light that is still to be multiplied by k.</summary>
        public double NetW(double absorbedW, double speed)
        {
            double lossWPerK = CollectorWPerK(_tankC) + PipesWPerK;
            double resistance = ((1 / _rig.Loop.ExchangerEffectiveness) - 0.5) / (FullRateWPerK * speed);
            double surplusW = (_lightFactor * absorbedW) - (lossWPerK * (_tankC - _ambientC));
            return (surplusW / (1 + (lossWPerK * resistance))) - PumpW(speed);
        }

        /// <summary>The same by the probes, with the collector this much warmer than the tank.</summary>
        public double ShownNetW(double deltaK, double speed) =>
            CarriedW(deltaK, speed) - (PipesWPerK * (_tankC - _ambientC)) - PumpW(speed);

        /// <summary>
        /// The speed of most net heat over a day. Flow beyond one tankful in the day's sunny hours only brings the
        /// warm water round again, so it still helps the exchanger but no longer cools the collector.
        /// </summary>
        /// <param name="worth">The share of any further heat that would be used.</param>
        public double BestSpeed(double absorbedW, double worth)
        {
            const double SunnyS = 6 * 3600;
            const double SpeedStep = 0.1;

            double lossWPerK = CollectorWPerK(_tankC) + PipesWPerK;
            double surplusW = (_lightFactor * absorbedW) - (lossWPerK * (_tankC - _ambientC));
            double exchanger = (1 / _rig.Loop.ExchangerEffectiveness) - 1;
            double onePassWPerK = TankJPerK / SunnyS;
            double fullWPerK = FullRateWPerK;
            double bestW = double.MinValue;
            for (double speed = _rig.Control.MinSpeedPct / 100; speed < 1 + (SpeedStep / 2); speed += SpeedStep)
            {
                double rateWPerK = fullWPerK * speed;
                double resistance = (0.5 / Arith.Min(rateWPerK, onePassWPerK)) + (exchanger / rateWPerK);
                double netW = (worth * surplusW / (1 + (lossWPerK * resistance))) - PumpW(speed);
                if (netW <= bestW)
                {
                    return speed - SpeedStep;
                }

                bestW = netW;
            }

            return 1;
        }

        /// <summary>What it takes to bring the pipes back to the tank's temperature after a rest.</summary>
        public double PipeWarmingJ(double restS)
        {
            double pipesJPerK = PipesM * _rig.Loop.PipeAreaM2 * 1000 * FluidJPerLK;
            double timeConstants = restS * PipesWPerK / pipesJPerK;
            return pipesJPerK * Arith.Max(0, _tankC - _ambientC) * timeConstants / (1 + timeConstants);
        }

        /// <summary>Moves k towards what the collector's own energy balance showed over a steady spell.</summary>
        public void Correct(double absorbedW, double collectorC, double riseK, double speed, double spellS)
        {
            double outletShare = speed > 0 ? 0.5 : 1;
            double meanC = _tankC + (outletShare * (collectorC - _tankC));
            double shownW = (CollectorJPerK * outletShare * riseK / spellS)
                + (CollectorWPerK(meanC) * (meanC - _ambientC))
                + CarriedW(collectorC - _tankC, speed);

            double tellingW = TellingWPerM2 * _rig.Collector.AreaM2;
            double share = Arith.Min(1, spellS / LearningS);
            double gain = share * absorbedW / ((absorbedW * absorbedW) + (tellingW * tellingW));
            double corrected = _lightFactor + (gain * (shownW - (_lightFactor * absorbedW)));
            _lightFactor = Arith.Clamp(corrected, LeastLightFactor, MostLightFactor);
        }

        private double CarriedW(double deltaK, double speed) =>
            FullRateWPerK * speed * _rig.Loop.ExchangerEffectiveness * deltaK;

        private double PumpW(double speed) =>
            _rig.Loop.PumpW * (IdlePowerShare + ((1 - IdlePowerShare) * speed * speed * speed));

        private double CollectorWPerK(double meanC)
        {
            CollectorParameters collector = _rig.Collector;
            return collector.AreaM2 * (collector.A1WPerM2K + (collector.A2WPerM2K2 * Arith.Abs(meanC - _ambientC)));
        }
    }
}
