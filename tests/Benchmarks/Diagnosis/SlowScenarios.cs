using SolarController.Shared.Signals;

namespace SolarController.Benchmarks.Diagnosis;

/// <summary>
/// Faults of the collector, the tank and the pyranometer, most of which take days to tell from weather.
/// </summary>
internal static class SlowScenarios
{
    private static readonly LoopKind[] AllKinds = Enum.GetValues<LoopKind>();

    public static IReadOnlyList<Scenario> All { get; } =
    [
        Slow("Dirt takes 12 % of the light", FaultCode.LowYield),
        Slow("Tank losses four times too high", FaultCode.TankLosses),
        Slow("Pyranometer 30 % low", FaultCode.Pyranometer),
        FalseLight("Pyranometer dead", _ => 0),
        FalseLight("Pyranometer stuck", _ => 640),
        FalseLight("Pyranometer 80 W/m² high", light => light + 80),
    ];

    private static Scenario Slow(string name, FaultCode code) =>
        Scenario.Standard(name, code, AllKinds) with { OnsetDay = 8, FaultyDays = 7, MendedDays = 8 };

    private static Scenario FalseLight(string name, Func<double, double> misread)
    {
        void Spoil(Readings row) => row.Set(Channel.Irradiance, misread(row[Channel.Irradiance]));

        return new Scenario(
            name, FaultCode.Pyranometer, AllKinds, (trial, isBroken) => trial.SpoilRow = isBroken ? Spoil : null);
    }
}
