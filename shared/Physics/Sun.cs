using SolarController.Shared.Maths;

namespace SolarController.Shared.Physics
{
    /// <summary>
    /// The sun's geometric direction from one site, as a unit vector: its <see cref="SunPlace"/>, interpolated
    /// between one day and the next, turned with the Earth. Within 0.01° of NREL's SPA from 2000 to 2040. No
    /// refraction.
    /// </summary>
    public sealed class Sun
    {
        public double East;
        public double North;

        /// <summary>The cosine of the zenith angle; negative at night.</summary>
        public double Up;

        private const long J2000UnixMs = 946_728_000_000;
        private const double MsPerDay = 86_400_000;

        /// <summary>The sine of 10°. A lower sun gives a collector next to nothing.</summary>
        private const double WorkingUp = 0.17364817766693033;

        private readonly double _longitudeDeg;
        private readonly double _sinLatitude;
        private readonly double _cosLatitude;
        private SunPlace _before = new();
        private SunPlace _after = new();

        public Sun(double latitudeDeg, double longitudeDeg)
        {
            _longitudeDeg = longitudeDeg;
            _sinLatitude = Trig.Sin(latitudeDeg);
            _cosLatitude = Trig.Cos(latitudeDeg);
        }

        public double ZenithDeg => Trig.Acos(Up);

        /// <summary>Clockwise from north, 0 to 360.</summary>
        public double AzimuthDeg
        {
            get
            {
                double azimuth = Trig.Atan2(East, North);
                return azimuth < 0 ? azimuth + 360 : azimuth;
            }
        }

        /// <summary>
        /// Hours until the sun is 10° up again; by day, the length of the coming night. 24 in a polar night.
        /// </summary>
        public double NightLeftH()
        {
            double sinDeclination = (Up * _sinLatitude) + (North * _cosLatitude);
            double swing = _cosLatitude * Arith.Sqrt(1 - (sinDeclination * sinDeclination));
            double needed = WorkingUp - (_sinLatitude * sinDeclination);
            if (Arith.Abs(needed) >= swing)
            {
                return needed > 0 ? 24 : 0;
            }

            double halfDayDeg = Trig.Acos(needed / swing);
            double sinceMidnightDeg = 180 - Trig.Atan2(East, (Up * _cosLatitude) - (North * _sinLatitude));
            double toDawnDeg = 180 - halfDayDeg - sinceMidnightDeg;
            return Arith.Min(toDawnDeg < 0 ? toDawnDeg + 360 : toDawnDeg, 360 - (2 * halfDayDeg)) / 15;
        }

        public void MoveTo(long unixMs)
        {
            double days = (unixMs - J2000UnixMs) / MsPerDay;
            if (days < _before.Day || days >= _after.Day)
            {
                Bracket(Arith.Floor(days));
            }

            // The chord between the two days is a little short, and one Newton step brings it back to unit length.
            double share = days - _before.Day;
            double x = _before.X + (share * (_after.X - _before.X));
            double y = _before.Y + (share * (_after.Y - _before.Y));
            double z = _before.Z + (share * (_after.Z - _before.Z));
            double stretch = 1.5 - (0.5 * ((x * x) + (y * y) + (z * z)));

            double siderealDeg = _before.SiderealDeg + (SunPlace.SiderealDegPerDay * share) + _longitudeDeg;
            double sinSidereal = Trig.Sin(siderealDeg);
            double cosSidereal = Trig.Cos(siderealDeg);
            double towardsMeridian = (x * cosSidereal) + (y * sinSidereal);

            East = stretch * ((y * cosSidereal) - (x * sinSidereal));
            North = stretch * ((z * _cosLatitude) - (towardsMeridian * _sinLatitude));
            Up = stretch * ((z * _sinLatitude) + (towardsMeridian * _cosLatitude));
        }

        private void Bracket(long day)
        {
            SunPlace spare = _before;
            _before = _after;
            _after = spare;
            if (_before.Day != day)
            {
                _before.MoveTo(day);
            }

            _after.MoveTo(day + 1);
        }
    }
}
