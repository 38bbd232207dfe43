namespace SolarController.Rigs.Physics;

/// <summary>Films between air and a surface.</summary>
internal static class Convection
{
    private const double OnsetRayleigh = 1708;
    private const double SteepestTiltDeg = 75;

    /// <summary>McAdams: h = 5.7 + 3.8 v, up to about 10 m/s.</summary>
    public static double WindWPerM2K(double windMPerS) => 5.7 + (3.8 * windMPerS);

    /// <summary>Across the air between two parallel plates. Warmed from above, the air only conducts.</summary>
    public static double GapWPerM2K(double lowerC, double upperC, double gapM, double tiltDeg, double altitudeM = 0)
    {
        var air = new Air(0.5 * (lowerC + upperC), altitudeM);
        double nusselt = lowerC > upperC ? GapNusselt(air.Rayleigh(lowerC - upperC, gapM), tiltDeg) : 1;
        return nusselt * air.ConductivityWPerMK / gapM;
    }

    /// <summary>
    /// Hollands, for tilts β up to 75°; steeper gaps are taken at 75°. With R = Ra cos β:
    /// Nu = 1 + 1.44 (1 - 1708 sin(1.8 β)^1.6 / R) [1 - 1708 / R]⁺ + [(R / 5830)^⅓ - 1]⁺.
    /// </summary>
    public static double GapNusselt(double rayleigh, double tiltDeg)
    {
        double tilt = double.DegreesToRadians(Math.Min(tiltDeg, SteepestTiltDeg));
        double upright = rayleigh * Math.Cos(tilt);
        if (upright <= OnsetRayleigh)
        {
            return 1;
        }

        double onset = OnsetRayleigh / upright;
        double cells = 1.44 * (1 - (onset * Math.Pow(Math.Sin(1.8 * tilt), 1.6))) * (1 - onset);
        return 1 + cells + Math.Max(0, Math.Cbrt(upright / 5830) - 1);
    }

    /// <summary>A level tube in still air, by Churchill and Chu, for Ra up to 10¹².</summary>
    public static double StillCylinderWPerM2K(double tubeC, double airC, double diameterM, double altitudeM = 0)
    {
        var air = new Air(0.5 * (tubeC + airC), altitudeM);
        double prandtlTerm = Math.Pow(1 + Math.Pow(0.559 / air.Prandtl, 9.0 / 16), 8.0 / 27);
        double root = 0.6 + (0.387 * Math.Pow(air.Rayleigh(tubeC - airC, diameterM), 1.0 / 6) / prandtlTerm);
        return root * root * air.ConductivityWPerMK / diameterM;
    }

    /// <summary>A large wall in still air: Nu = 0.13 Ra^⅓, for Ra above 10⁹, in which its size cancels.</summary>
    public static double StillWallWPerM2K(double wallC, double airC, double altitudeM = 0)
    {
        var air = new Air(0.5 * (wallC + airC), altitudeM);
        return 0.13 * Math.Cbrt(air.Rayleigh(wallC - airC, 1)) * air.ConductivityWPerMK;
    }
}
