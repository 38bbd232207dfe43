using SolarController.Shared.Physics;

namespace SolarController.Rigs.Physics;

/// <summary>
/// A liquid in one round tube. It is laminar up to Re = 2300 and turbulent from 4000, with a straight blend between.
/// </summary>
internal readonly record struct PipeFlow(
    Fluid Fluid,
    double TemperatureC,
    double FlowKgPerS,
    double BoreM,
    double LengthM)
{
    public const double LastLaminarReynolds = 2300;
    public const double FirstTurbulentReynolds = 4000;

    public double SpeedMPerS => FlowKgPerS / (Fluid.DensityKgPerM3(TemperatureC) * Math.PI * BoreM * BoreM / 4);

    public double Reynolds => 4 * FlowKgPerS / (Math.PI * BoreM * Fluid.ViscosityPaS(TemperatureC));

    public double Prandtl => Fluid.ViscosityPaS(TemperatureC) * Fluid.HeatCapacityJPerKgK(TemperatureC)
        / Fluid.ConductivityWPerMK(TemperatureC);

    /// <summary>The mean over the tube's length.</summary>
    public double FilmWPerM2K =>
        Nusselt(Reynolds, Prandtl, BoreM / LengthM) * Fluid.ConductivityWPerMK(TemperatureC) / BoreM;

    public static double Nusselt(double reynolds, double prandtl, double boreOverLength) => Blend(
        reynolds,
        laminar => LaminarNusselt(laminar * prandtl * boreOverLength),
        turbulent => GnielinskiNusselt(turbulent, prandtl));

    /// <summary>Developing flow along a wall of one temperature, with Gz = Re Pr D / L.</summary>
    public static double LaminarNusselt(double graetz) =>
        3.7 + (0.0534 * Math.Pow(graetz, 1.15) / (1 + (0.0335 * Math.Pow(graetz, 0.82))));

    /// <summary>For Re from 3000 to 5·10⁶ and Pr from 0.5 to 2000, with Petukhov's friction factor.</summary>
    public static double GnielinskiNusselt(double reynolds, double prandtl)
    {
        double eighth = Math.Pow((0.79 * Math.Log(reynolds)) - 1.64, -2) / 8;
        double wall = 1 + (12.7 * Math.Sqrt(eighth) * (Math.Pow(prandtl, 2.0 / 3) - 1));
        return eighth * (reynolds - 1000) * prandtl / wall;
    }

    /// <summary>Darcy-Weisbach: Δp = f (L / D) ρ v² / 2, with f = 64 / Re or Haaland's.</summary>
    public double PressureDropPa(double roughnessM = 0)
    {
        if (FlowKgPerS <= 0)
        {
            return 0;
        }

        double roughness = Math.Pow(roughnessM / BoreM / 3.7, 1.11);
        double friction = Blend(
            Reynolds,
            laminar => 64 / laminar,
            turbulent => Math.Pow(1.8 * Math.Log10(roughness + (6.9 / turbulent)), -2));
        double dynamicPa = 0.5 * Fluid.DensityKgPerM3(TemperatureC) * SpeedMPerS * SpeedMPerS;
        return friction * LengthM / BoreM * dynamicPa;
    }

    private static double Blend(double reynolds, Func<double, double> laminar, Func<double, double> turbulent) =>
        reynolds switch
        {
            <= LastLaminarReynolds => laminar(reynolds),
            >= FirstTurbulentReynolds => turbulent(reynolds),
            _ => double.Lerp(
                laminar(LastLaminarReynolds),
                turbulent(FirstTurbulentReynolds),
                (reynolds - LastLaminarReynolds) / (FirstTurbulentReynolds - LastLaminarReynolds)),
        };
}
