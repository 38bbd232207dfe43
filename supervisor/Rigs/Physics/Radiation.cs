namespace SolarController.Rigs.Physics;

/// <summary>Long-wave exchange between grey surfaces, as a film: q = h (T1 - T2).</summary>
internal static class Radiation
{
    public const double StefanBoltzmannWPerM2K4 = 5.670374e-8;
    public const double ZeroCelsiusK = 273.15;

    public static double Kelvin(double temperatureC) => temperatureC + ZeroCelsiusK;

    /// <summary>h = ε σ (T1² + T2²)(T1 + T2), for a surface in much larger surroundings.</summary>
    public static double FilmWPerM2K(double emittance, double oneC, double otherC)
    {
        (double one, double other) = (Kelvin(oneC), Kelvin(otherC));
        return emittance * StefanBoltzmannWPerM2K4 * ((one * one) + (other * other)) * (one + other);
    }

    /// <summary>The emittance of a surface within another, on the inner one's area.</summary>
    /// <param name="areaRatio">Inner over outer; 1 for parallel plates.</param>
    public static double PairEmittance(double inner, double outer, double areaRatio = 1) =>
        1 / ((1 / inner) + (areaRatio * ((1 / outer) - 1)));
}
