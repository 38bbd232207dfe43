using SolarController.Shared.Physics;
using SolarController.Shared.Settings;

namespace SolarController.Simulation.Weather;

/// <param name="CosIncidence">Negative with the sun behind the plane.</param>
internal readonly record struct SunView(double CosZenith, double CosIncidence, double BeamModifier);

/// <summary>The sun as one collector sees it, worked out every ten minutes and interpolated between.</summary>
internal sealed class SunTrack(RigParameters rig)
{
    private const long SpacingMs = 600_000;

    private readonly Sun _sun = new(rig.Site.LatitudeDeg, rig.Site.LongitudeDeg);
    private readonly Optics _optics = new(rig.Collector);
    private long _interval = long.MinValue;
    private SunView _before;
    private SunView _after;

    public SunView At(long unixMs)
    {
        double position = unixMs / (double)SpacingMs;
        long interval = (long)Math.Floor(position);
        if (interval != _interval)
        {
            _before = interval == _interval + 1 ? _after : Exact(interval * SpacingMs);
            _after = Exact((interval + 1) * SpacingMs);
            _interval = interval;
        }

        double share = position - interval;
        return new SunView(
            double.Lerp(_before.CosZenith, _after.CosZenith, share),
            double.Lerp(_before.CosIncidence, _after.CosIncidence, share),
            double.Lerp(_before.BeamModifier, _after.BeamModifier, share));
    }

    private SunView Exact(long unixMs)
    {
        _sun.MoveTo(unixMs);
        _optics.Face(_sun);
        return new SunView(_sun.Up, _optics.CosIncidence, _optics.BeamModifier);
    }
}
