namespace SolarController.Simulation.Weather.Series;

/// <summary>Means over one step, in W/m², °C and m/s. Null is missing.</summary>
/// <param name="Global">With <paramref name="Diffuse"/>, on the horizontal or on the series' plane.</param>
/// <param name="Normal">The beam on a plane that faces the sun.</param>
internal readonly record struct WeatherStep(
    double? Global, double? Normal, double? Diffuse, double? AmbientC, double? WindMPerS);

internal sealed record Place(double LatitudeDeg, double LongitudeDeg, double AltitudeM);

internal sealed record Plane(double TiltDeg, double AzimuthDeg);

/// <summary>Weather at even steps that divide a day. It is never changed, so threads can share it.</summary>
/// <param name="StartMs">The beginning of the first step.</param>
internal sealed record WeatherSeries(long StartMs, long StepMs, WeatherStep[] Steps)
{
    /// <summary>Where the light was taken; null for the horizontal.</summary>
    public Plane? Plane { get; init; }

    public long LengthMs => Steps.Length * StepMs;

    public int StepsPerDay => (int)(TimeSpan.MillisecondsPerDay / StepMs);

    public long MiddleMs(int step) => StartMs + (step * StepMs) + (StepMs / 2);

    /// <summary>Means of those values that are present.</summary>
    public static WeatherStep Mean(IReadOnlyCollection<WeatherStep> steps) => new(
        steps.Average(step => step.Global),
        steps.Average(step => step.Normal),
        steps.Average(step => step.Diffuse),
        steps.Average(step => step.AmbientC),
        steps.Average(step => step.WindMPerS));
}
