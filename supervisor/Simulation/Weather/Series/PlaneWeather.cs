namespace SolarController.Simulation.Weather.Series;

/// <summary>
/// Steps of weather on a plane as a smooth function of time, which repeats before and after them. Threads can share it.
/// </summary>
internal sealed class PlaneWeather : IWeather
{
    private readonly (SmoothCurve Beam, SmoothCurve Diffuse)[] _light;
    private readonly (double AmbientC, double WindMPerS)[] _air;
    private readonly long _startMs;
    private readonly long _stepMs;
    private readonly long _periodMs;
    private readonly double _stepsPerMs;

    public PlaneWeather(long startMs, long stepMs, WeatherState[] steps)
    {
        _startMs = startMs;
        _stepMs = stepMs;
        _stepsPerMs = 1.0 / stepMs;
        double days = Math.Ceiling(steps.Length * stepMs / (double)TimeSpan.MillisecondsPerDay);
        _periodMs = (long)days * TimeSpan.MillisecondsPerDay;

        double[] beam = Array.ConvertAll(steps, step => step.BeamWPerM2);
        double[] diffuse = Array.ConvertAll(steps, step => step.DiffuseWPerM2);
        double[] beamJoints = SmoothCurve.Joints(beam);
        double[] diffuseJoints = SmoothCurve.Joints(diffuse);
        _light = new (SmoothCurve, SmoothCurve)[steps.Length];
        for (int step = 0; step < steps.Length; step++)
        {
            _light[step] = (
                new SmoothCurve(beamJoints[step], beam[step], beamJoints[step + 1]),
                new SmoothCurve(diffuseJoints[step], diffuse[step], diffuseJoints[step + 1]));
        }

        // The air runs straight from the middle of one step to the next, and level in the outer halves.
        (double, double)[] air = Array.ConvertAll(steps, step => (step.AmbientC, step.WindMPerS));
        _air = [air[0], .. air, air[^1]];
    }

    public WeatherState At(long unixMs)
    {
        double position = IntoPeriodMs(unixMs) * _stepsPerMs;
        int step = (int)position;
        if (step >= _light.Length)
        {
            return new WeatherState(0, 0, _air[^1].AmbientC, _air[^1].WindMPerS);
        }

        int before = (int)(position + 0.5);
        double airShare = position + 0.5 - before;
        return new WeatherState(
            _light[step].Beam.At(position - step),
            _light[step].Diffuse.At(position - step),
            double.Lerp(_air[before].AmbientC, _air[before + 1].AmbientC, airShare),
            double.Lerp(_air[before].WindMPerS, _air[before + 1].WindMPerS, airShare));
    }

    /// <summary>The light is the exact mean, so steps of any length get all of it.</summary>
    public WeatherState Over(long fromUnixMs, int lengthMs)
    {
        (double beam, double diffuse) = (0, 0);
        for (long doneMs = 0; doneMs < lengthMs;)
        {
            long sinceMs = IntoPeriodMs(fromUnixMs + doneMs);
            (long step, long intoStepMs) = Math.DivRem(sinceMs, _stepMs);
            long partMs = Math.Min(lengthMs - doneMs, Math.Min(_stepMs - intoStepMs, _periodMs - sinceMs));
            if (step < _light.Length)
            {
                (double from, double to) = (intoStepMs * _stepsPerMs, (intoStepMs + partMs) * _stepsPerMs);
                beam += partMs * _light[step].Beam.Over(from, to);
                diffuse += partMs * _light[step].Diffuse.Over(from, to);
            }

            doneMs += partMs;
        }

        WeatherState middle = At(fromUnixMs + (lengthMs / 2));
        return middle with { BeamWPerM2 = beam / lengthMs, DiffuseWPerM2 = diffuse / lengthMs };
    }

    private long IntoPeriodMs(long unixMs)
    {
        long sinceMs = unixMs - _startMs;
        return sinceMs >= 0 && sinceMs < _periodMs ? sinceMs : ((sinceMs % _periodMs) + _periodMs) % _periodMs;
    }
}
