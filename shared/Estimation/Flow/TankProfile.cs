using SolarController.Shared.Maths;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;

namespace SolarController.Shared.Estimation.Flow
{
    /// <summary>
    /// The tank's temperature against height: a monotone cubic (Fritsch and Butland 1984) through the floor, as the
    /// loop last drew it, and the probes. Above the highest probe it levels off towards the lid.
    /// </summary>
    public sealed class TankProfile
    {
        public readonly double CapacityJPerK;

        public int ProbeCount;
        public double MeanC;

        /// <summary>Of the probes alone, which owes nothing to the loop.</summary>
        public double ProbeMeanC;

        private const int MostPoints = 5;
        private const double ReferenceC = 40;

        private readonly TankParameters _tank;
        private readonly double[] _heights = new double[MostPoints];
        private readonly double[] _pointsC = new double[MostPoints];
        private readonly double[] _slopes = new double[MostPoints];
        private int _count;
        private double _meanVarianceK2;

        public TankProfile(TankParameters tank)
        {
            var water = new Water();
            _tank = tank;
            CapacityJPerK =
                tank.VolumeL / 1000 * water.DensityKgPerM3(ReferenceC) * water.HeatCapacityJPerKgK(ReferenceC);
        }

        public double FloorC => _pointsC[0];

        /// <summary>
        /// One standard deviation of the mean's error: large where a steep front may lie between probes.
        /// </summary>
        public double MeanErrorK => Arith.Sqrt(_meanVarianceK2);

        public static bool CanRead(Readings readings) =>
            readings.IsMeasured(Channel.TankBottom)
            || readings.IsMeasured(Channel.TankMid)
            || readings.IsMeasured(Channel.TankTop);

        /// <summary>Needs readings that <see cref="CanRead"/>.</summary>
        /// <param name="floorC">The floor is never taken to be warmer than the lowest probe.</param>
        public void Read(Readings readings, double floorC)
        {
            _count = 1;
            ProbeMeanC = 0;
            AddProbe(readings, Channel.TankBottom, _tank.BottomProbeHeight);
            AddProbe(readings, Channel.TankMid, _tank.MidProbeHeight);
            AddProbe(readings, Channel.TankTop, _tank.TopProbeHeight);
            ProbeCount = _count - 1;
            ProbeMeanC /= ProbeCount;
            _pointsC[0] = Arith.Min(floorC, _pointsC[1]);

            int top = ProbeCount;
            _heights[_count] = 1;
            _pointsC[_count++] = _pointsC[top] + (top > 1 ? 0.5 * Arith.Max(0, Secant(top)) * (1 - _heights[top]) : 0);

            FindSlopes();
            Integrate();
        }

        public double AtC(double height)
        {
            int upper = 1;
            while (upper < _count - 1 && _heights[upper] < height)
            {
                upper++;
            }

            return Interpolate(upper, height);
        }

        /// <summary>
        /// The mean density from the floor up to a share of the height. Density is far from linear in temperature,
        /// so each stretch is integrated by Simpson's rule.
        /// </summary>
        public double DensityBelow(double height, Fluid fluid)
        {
            double sum = 0;
            double low = fluid.DensityKgPerM3(_pointsC[0]);
            for (int upper = 1; upper < _count && _heights[upper - 1] < height; upper++)
            {
                double from = _heights[upper - 1];
                double to = Arith.Min(height, _heights[upper]);
                double middle = fluid.DensityKgPerM3(Interpolate(upper, 0.5 * (from + to)));
                double high = fluid.DensityKgPerM3(Interpolate(upper, to));
                sum += (to - from) * (low + (4 * middle) + high) / 6;
                low = high;
            }

            return height > 0 ? sum / height : low;
        }

        /// <summary>Heights are kept a little apart from floor and lid, so that no stretch has zero length.</summary>
        private void AddProbe(Readings readings, Channel probe, double height)
        {
            if (readings.IsMeasured(probe))
            {
                _heights[_count] = 0.001 + (0.998 * height);
                ProbeMeanC += _pointsC[_count++] = readings[probe];
            }
        }

        private double Secant(int upper) =>
            (_pointsC[upper] - _pointsC[upper - 1]) / (_heights[upper] - _heights[upper - 1]);

        private void FindSlopes()
        {
            double below = Secant(1);
            for (int point = 1; point < _count - 1; point++)
            {
                double above = Secant(point + 1);
                _slopes[point] = below * above > 0 ? 2 * below * above / (below + above) : 0;
                below = above;
            }

            _slopes[0] = 0.5 * ((3 * Secant(1)) - _slopes[1]);
            _slopes[_count - 1] = 0;
        }

        private double Interpolate(int upper, double height)
        {
            double span = _heights[upper] - _heights[upper - 1];
            double t = (height - _heights[upper - 1]) / span;
            double riseK = _pointsC[upper] - _pointsC[upper - 1];
            double bulgeK = ((1 - t) * ((span * _slopes[upper - 1]) - riseK)) - (t * ((span * _slopes[upper]) - riseK));
            return _pointsC[upper - 1] + (t * (riseK + ((1 - t) * bulgeK)));
        }

        /// <summary>
        /// A sharp front anywhere between two probes would err by span × rise / √12; real fronts are half as bad.
        /// </summary>
        private void Integrate()
        {
            const double LeastErrorK = 0.05;
            const double FrontShare = 0.15;

            double variance = LeastErrorK * LeastErrorK;
            MeanC = 0;
            for (int upper = 1; upper < _count; upper++)
            {
                double span = _heights[upper] - _heights[upper - 1];
                double riseK = _pointsC[upper] - _pointsC[upper - 1];
                double errorK = FrontShare * span * riseK;
                MeanC += span * (_pointsC[upper] - (0.5 * riseK) + (span * (_slopes[upper - 1] - _slopes[upper]) / 12));
                variance += errorK * errorK;
            }

            _meanVarianceK2 = variance;
        }
    }
}
