namespace SolarController.Analysis.Calibration.Points;

/// <summary>One steady test of a collector.</summary>
/// <param name="ExcessK">The fluid's temperature less the air's.</param>
internal sealed record TestPoint(double IrradianceWPerM2, double ExcessK, double Efficiency, double? FlowKgPerS = null)
{
    public double ReducedM2KPerW => ExcessK / IrradianceWPerM2;
}

/// <summary>The points of one collector in one set-up.</summary>
/// <param name="Name">Empty where a file holds one series.</param>
/// <param name="IsOnInlet">Whether the fluid's temperature is the inlet's, not the mean.</param>
internal sealed record PointSeries(string Name, bool IsOnInlet, IReadOnlyList<TestPoint> Points);
