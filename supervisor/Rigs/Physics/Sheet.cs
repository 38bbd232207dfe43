namespace SolarController.Rigs.Physics;

/// <summary>A clear sheet with the refractive index of glass.</summary>
internal sealed record Sheet(double NormalTransmittance)
{
    private const double RefractiveIndex = 1.526;

    public double Transmittance(double cosIncidence) => NormalTransmittance * Modifier(cosIncidence, 1);

    /// <summary>
    /// Transmittance of like sheets over that at normal incidence. Fresnel's reflection is summed for each
    /// polarisation, and whatever else a sheet stops is absorbed along the refracted path.
    /// </summary>
    public double Modifier(double cosIncidence, int sheets)
    {
        double absorbedAlone = Math.Min(1, NormalTransmittance / Unreflected(1, 1));
        double extraPath = sheets * ((1 / CosRefracted(cosIncidence)) - 1);
        return Unreflected(cosIncidence, sheets) / Unreflected(1, sheets) * Math.Pow(absorbedAlone, extraPath);
    }

    private static double CosRefracted(double cosIncidence) =>
        Math.Sqrt(1 - ((1 - (cosIncidence * cosIncidence)) / (RefractiveIndex * RefractiveIndex)));

    private static double Unreflected(double cosIncidence, int sheets)
    {
        double cosRefracted = CosRefracted(cosIncidence);
        return 0.5 * (Polarised(cosIncidence, cosRefracted) + Polarised(cosRefracted, cosIncidence));

        double Polarised(double one, double other)
        {
            double reflected = Math.Pow((one - (RefractiveIndex * other)) / (one + (RefractiveIndex * other)), 2);
            return (1 - reflected) / (1 + (((2 * sheets) - 1) * reflected));
        }
    }
}
