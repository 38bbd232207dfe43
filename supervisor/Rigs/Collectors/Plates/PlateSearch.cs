namespace SolarController.Rigs.Collectors.Plates;

/// <summary>What a plate must do at an operating point.</summary>
/// <param name="MostDropPa">In its risers; null allows any.</param>
public sealed record PlateDuty(double OutletC, double? MostDropPa = null);

/// <summary>The smallest plate of one pitch, bore and length that meets a duty.</summary>
public sealed record PlateCandidate(
    double AreaM2,
    double PitchMm,
    double BoreMm,
    double LengthM,
    int Risers,
    SteadyState State)
{
    public double DropPa => Working("riser_drop_pa");

    public double Working(string key) => State.Workings.First(each => each.Key == key).Value;
}

/// <summary>Tries geometries with a rig's own metal, glass, insulation and loss at the edges.</summary>
public sealed record PlateSearch(
    IReadOnlyList<double> PitchesMm,
    IReadOnlyList<double> BoresMm,
    IReadOnlyList<double> LengthsM)
{
    /// <summary>A plate that needs more than this many times the area of a lossless one is given up.</summary>
    private const double MostOversize = 20;

    /// <summary>Smallest area first. A geometry that cannot be built or cannot meet the duty is left out.</summary>
    /// <exception cref="InputException">The collector is no flat plate, or the duty asks for no heat.</exception>
    public IReadOnlyList<PlateCandidate> Run(Rig rig, OperatingPoint point, PlateDuty duty, CancellationToken stop)
    {
        if (rig.Reduction?.Design is not FlatPlate plate)
        {
            throw new InputException(
                "collector.type: the search varies a plate's geometry; set it to \"flat-plate\"");
        }

        if (duty.OutletC <= point.InletC || point.IrradianceWPerM2 <= 0 || point.FlowKgPerS <= 0)
        {
            throw new InputException("The duty needs light, flow and an outlet above the inlet. Raise --outlet.");
        }

        var risers =
            from pitchMm in PitchesMm.Distinct()
            from boreMm in BoresMm.Distinct()
            from lengthM in LengthsM.Distinct()
            let riser = plate.Riser with { PitchM = pitchMm / 1000, BoreM = boreMm / 1000, LengthM = lengthM }
            where riser.PitchM >= riser.OuterM
            select riser;
        return
        [
            .. risers.AsParallel().AsOrdered().WithCancellation(stop)
                .Select(riser => Smallest(plate with { Riser = riser }, point, duty))
                .OfType<PlateCandidate>()
                .AsSequential()
                .OrderBy(each => Math.Round(each.AreaM2, 6))
                .ThenBy(each => each.DropPa),
        ];
    }

    /// <summary>Counts upward, since another riser can turn the flow laminar and lower the outlet.</summary>
    private static PlateCandidate? Smallest(FlatPlate plate, OperatingPoint point, PlateDuty duty)
    {
        const double MostRisers = 100_000;

        double outletC = duty.OutletC;
        FinnedRiser riser = plate.Riser;
        double stripM2 = riser.PitchM * riser.LengthM * plate.PanelsInSeries;
        double flowWPerK = point.FlowKgPerS * plate.Fluid.HeatCapacityJPerKgK(outletC);
        double sunRiseK = Math.Max(0, outletC - Math.Max(point.InletC, point.AmbientC));
        double sunM2PerK = flowWPerK / (plate.TauAlpha * point.IrradianceWPerM2);
        double most = Math.Clamp(MostOversize * (outletC - point.InletC) * sunM2PerK / stripM2, 1, MostRisers);
        int least = (int)Math.Clamp(sunRiseK * sunM2PerK / stripM2, 1, MostRisers);
        for (int count = least; count <= most; count += 1 + (count / 100))
        {
            FlatPlate trial = plate with { ParallelRisers = count, AreaM2 = count * stripM2 };
            IReadOnlyList<PanelState> panels = trial.SolvePanels(point);
            double dropPa = panels.Sum(panel => panel.Flow.PressureDropPa());
            if (panels[^1].OutletC >= outletC && dropPa <= (duty.MostDropPa ?? double.MaxValue))
            {
                (double pitchMm, double boreMm) =
                    (Math.Round(1000 * riser.PitchM, 6), Math.Round(1000 * riser.BoreM, 6));
                SteadyState state = PlateWorkings.Describe(trial, point, panels);
                return new PlateCandidate(trial.AreaM2, pitchMm, boreMm, riser.LengthM, count, state);
            }
        }

        return null;
    }
}
