using SolarController.Shared.Maths;

namespace SolarController.Shared.Physics
{
    /// <summary>
    /// The sun among the stars at noon UTC of one day, as a unit vector with x towards the March equinox and z towards
    /// the pole. Follows the low-accuracy solar coordinates of Meeus, Astronomical Algorithms, chapters 12 and 25,
    /// with the largest perturbations of the longitude.
    /// </summary>
    internal sealed class SunPlace
    {
        public const double SiderealDegPerDay = 360.98564736629;

        /// <summary>Counted from 1 January 2000.</summary>
        public long Day = long.MinValue;

        public double X;
        public double Y;
        public double Z;

        /// <summary>How far Greenwich has turned from the equinox.</summary>
        public double SiderealDeg;

        public void MoveTo(long day)
        {
            double centuries = day / 36525.0;
            double anomaly = 357.52911 + (35999.05029 * centuries);
            double centre = ((1.914602 - (0.004817 * centuries)) * Trig.Sin(anomaly))
                + (0.019993 * Trig.Sin(2 * anomaly));
            double lunarNode = 125.04 - (1934.136 * centuries);
            double nutation = -0.00478 * Trig.Sin(lunarNode);
            double longitude = 280.46646 + (36000.76983 * centuries) + centre - 0.00569 + nutation
                + PerturbationDeg(centuries);
            double obliquity = 23.439291 - (0.0130042 * centuries) + (0.00256 * Trig.Cos(lunarNode));

            double sinLongitude = Trig.Sin(longitude);
            double cosObliquity = Trig.Cos(obliquity);
            Day = day;
            X = Trig.Cos(longitude);
            Y = cosObliquity * sinLongitude;
            Z = Trig.Sin(obliquity) * sinLongitude;
            SiderealDeg = 280.46061837 + (SiderealDegPerDay * day) + (nutation * cosObliquity);
        }

        /// <summary>The pull of Venus, Jupiter and the Moon. Near the zenith, azimuth magnifies even this.</summary>
        private static double PerturbationDeg(double centuries)
        {
            double since1900 = centuries + 1;
            double venus = (0.00134 * Trig.Cos(153.23 + (22518.7541 * since1900)))
                + (0.00154 * Trig.Cos(216.57 + (45037.5082 * since1900)));
            double jupiter = 0.00200 * Trig.Cos(312.69 + (32964.3577 * since1900));
            double moon = 0.00179 * Trig.Sin(350.74 + (445267.1142 * since1900));
            double longPeriod = 0.00178 * Trig.Sin(231.19 + (20.20 * since1900));
            return venus + jupiter + moon + longPeriod;
        }
    }
}
