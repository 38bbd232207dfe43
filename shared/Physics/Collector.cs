using SolarController.Shared.Maths;
using SolarController.Shared.Settings;

namespace SolarController.Shared.Physics
{
    /// <summary>
    /// The quasi-dynamic collector of ISO 9806, split into nodes along the flow. Per square metre:
    /// <code>
    /// a5 dT/dt = S - U (T - Ta) - F (T - Tup)
    /// S = η0 (Kb Gb + Kd Gd) - a6 (u - 3) G       U = a1 + a2 |Tm - Ta| + a3 (u - 3)
    /// F = U / (exp(U A / (n ṁ c)) - 1)
    /// </code>
    /// T is a node's outlet and Tup its inlet. F, in place of plain n ṁ c / A, keeps the steady outlet right for
    /// any number of nodes and any flow down to zero. Each node is integrated in closed form against the mean of
    /// the node before it, with the a2 loss replaced by its tangent, so the model is stable at any step. It knows
    /// no boiling or freezing.
    /// </summary>
    public sealed class Collector
    {
        /// <summary>The wind speed to which a1 refers.</summary>
        public const double ReferenceWindMPerS = 3;

        public const int DefaultNodeCount = 8;

        /// <summary>The outlet's mean over the last step, which is what carries the step's heat.</summary>
        public double MeanOutletC;

        private readonly CollectorParameters _parameters;
        private readonly double[] _nodesC;
        private readonly double _longestStepS;

        public Collector(CollectorParameters parameters, int nodeCount = DefaultNodeCount)
        {
            _parameters = parameters;
            _nodesC = new double[nodeCount];
            _longestStepS = LongestStepS(parameters);
        }

        public double OutletC => _nodesC[_nodesC.Length - 1];

        public double MeanC
        {
            get
            {
                double sum = 0;
                foreach (double nodeC in _nodesC)
                {
                    sum += nodeC;
                }

                return sum / _nodesC.Length;
            }
        }

        public void Fill(double temperatureC)
        {
            for (int node = 0; node < _nodesC.Length; node++)
            {
                _nodesC[node] = temperatureC;
            }

            MeanOutletC = temperatureC;
        }

        /// <summary>Jumps to the state that these conditions would reach if they lasted.</summary>
        public void Settle(CollectorConditions conditions)
        {
            const double ForeverS = 1e9;
            const double SettledK = 1e-7;
            const int MostRounds = 60;

            // An endless step along the tangent is a round of Newton's method.
            Fill(conditions.InletC);
            for (int round = 0; round < MostRounds; round++)
            {
                double beforeC = MeanC;
                Advance(conditions, ForeverS);
                if (Arith.Abs(MeanC - beforeC) < SettledK)
                {
                    return;
                }
            }
        }

        public void Step(CollectorConditions conditions, double elapsedS)
        {
            int parts = PartsOf(conditions, elapsedS);
            double sumC = 0;
            for (int part = 0; part < parts; part++)
            {
                Advance(conditions, elapsedS / parts);
                sumC += MeanOutletC;
            }

            MeanOutletC = sumC / parts;
        }

        /// <summary>Short enough for the tangent to hold: half the time constant of a2 alone under full sun.</summary>
        private static double LongestStepS(CollectorParameters p)
        {
            const double CeilingS = 300;
            const double FullSunWPerM2 = 1200;

            double slopeWPerM2K = 2 * Arith.Sqrt(p.A2WPerM2K2 * FullSunWPerM2);
            return slopeWPerM2K > 0 ? Arith.Min(CeilingS, 0.5 * p.A5JPerM2K / slopeWPerM2K) : CeilingS;
        }

        /// <summary>The inlet's weight in a node's mean temperature: a half at high flow, none at rest.</summary>
        private static double InletWeight(double lossPerFlow) =>
            (0.5 + (lossPerFlow * ((1.0 / 6) + (lossPerFlow * (1.0 / 24))))) / Growth(lossPerFlow);

        /// <summary>(exp(x) - 1) / x to the third order. With it exp(-x) is a ratio that stays in (0, 1].</summary>
        private static double Growth(double x) => 1 + (x * (0.5 + (x * ((1.0 / 6) + (x * (1.0 / 24))))));

        /// <summary>
        /// A front must take two parts to cross a node. Once it has crossed them all, more parts add nothing.
        /// </summary>
        private int PartsOf(CollectorConditions conditions, double elapsedS)
        {
            double nodeJPerK = _parameters.A5JPerM2K * _parameters.AreaM2 / _nodesC.Length;
            double nodesCrossed = conditions.CapacityRateWPerK * elapsedS / nodeJPerK;
            double parts = Arith.Max(elapsedS / _longestStepS, 2 * Arith.Min(_nodesC.Length, nodesCrossed));
            int whole = (int)parts;
            return whole == 0 || whole < parts ? whole + 1 : whole;
        }

        private void Advance(CollectorConditions conditions, double elapsedS)
        {
            const double LeastLossWPerM2K = 1e-3;
            const double LeastFlowWPerM2K = 1e-9;

            CollectorParameters p = _parameters;
            double extraWind = conditions.WindMPerS - ReferenceWindMPerS;
            double gain = (p.Eta0 * conditions.UsableWPerM2) - (p.A6SPerM * extraWind * conditions.IrradianceWPerM2);
            double linearLoss = Arith.Max(LeastLossWPerM2K, p.A1WPerM2K + (p.A3JPerM3K * extraWind));
            double flow = conditions.CapacityRateWPerK * _nodesC.Length / p.AreaM2;
            bool isFlowing = flow > LeastFlowWPerM2K;
            double perFlow = isFlowing ? 1 / flow : 0;
            double inletWeight = isFlowing ? InletWeight(linearLoss * perFlow) : 0;
            double ambientC = conditions.AmbientC;
            double secondsPerCapacity = elapsedS / p.A5JPerM2K;

            // The tangent is taken at the temperatures before the step, so a node's divisions wait for no other node.
            double upstreamC = conditions.InletC;
            double upstreamStartC = upstreamC;
            for (int node = 0; node < _nodesC.Length; node++)
            {
                double startC = _nodesC[node];
                double excessK = startC + (inletWeight * (upstreamStartC - startC)) - ambientC;
                double quadraticLoss = p.A2WPerM2K2 * (excessK < 0 ? -excessK : excessK);
                double loss = linearLoss + quadraticLoss;
                double carry = isFlowing ? flow / Growth(loss * perFlow) : 0;

                double slope = loss + carry + (quadraticLoss * (1 - inletWeight));
                double timeConstants = slope * secondsPerCapacity;
                double growth = Growth(timeConstants);
                double decay = 1 + (timeConstants * growth);
                double remainingPerSurplus = 1 / (slope * decay);

                // What will remain of the way to the steady state, which lies surplus / slope ahead.
                double surplus = gain - (loss * (startC - ambientC)) - (carry * (startC - upstreamC));
                double remainingK = surplus * remainingPerSurplus;
                _nodesC[node] = startC + (remainingK * (decay - 1));
                upstreamC = startC + (remainingK * (decay - growth));
                upstreamStartC = startC;
            }

            MeanOutletC = upstreamC;
        }
    }
}
