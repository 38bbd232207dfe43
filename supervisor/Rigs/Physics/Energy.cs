namespace SolarController.Rigs.Physics;

public static class Energy
{
    public const double JPerKwh = 3.6e6;
}
