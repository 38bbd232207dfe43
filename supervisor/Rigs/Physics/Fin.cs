namespace SolarController.Rigs.Physics;

internal static class Fin
{
    /// <summary>Of a straight fin with a closed tip: tanh(m L) / (m L), with m = √(U / (k t)).</summary>
    public static double Efficiency(double lossWPerM2K, double conductivityWPerMK, double thicknessM, double lengthM)
    {
        double reach = lengthM * Math.Sqrt(lossWPerM2K / (conductivityWPerMK * thicknessM));
        return reach > 0 ? Math.Tanh(reach) / reach : 1;
    }
}
