using MathNet.Numerics.Statistics;
using SolarController.Analysis.Calibration;
using SolarController.Shared.Signals;
using Xunit.Abstractions;

namespace SolarController.Supervisor.Tests.Calibration;

public sealed class CoverageTests(ITestOutputHelper output)
{
    private const int Rigs = 100;

    [Fact]
    public void Intervals_HoldTheTruthOnNinetyOfAHundredRigs()
    {
        (KnownRig Rig, Estimate Estimate)[] outcomes =
        [
            .. ParallelEnumerable.Range(1, Rigs).SelectMany(seed =>
            {
                var rig = new KnownRig(seed);
                var fit = new RigFit(rig.Described, rig.Log(4, Channel.Diffuse, Channel.Wind));
                return fit.Estimates.Select(estimate => (rig, estimate));
            }),
        ];

        // Each with the widest median half-width that is still of use. Few rigs determine the last two in four days.
        (Quantity Quantity, double Widest, int LeastCovered)[] demands =
        [
            (Quantity.Eta0, 0.12, 90), (Quantity.A1, 1.5, 90), (Quantity.A5, 5000, 90), (Quantity.B0, 0.15, 90),
            (Quantity.A2, 0.02, 0), (Quantity.TankLoss, 2, 0),
        ];
        Assert.All(demands, demand =>
        {
            var fitted =
                outcomes.Where(each => each.Estimate.Quantity == demand.Quantity && each.Estimate.IsFitted).ToList();
            int covered = fitted.Count(each => each.Rig.IsCovered(each.Estimate));
            double halfWidth = fitted.Select(each => (each.Estimate.High - each.Estimate.Low) / 2).Median();
            double error =
                fitted.Select(each => Math.Abs(each.Estimate.Value - each.Rig.TrueValueOf(demand.Quantity))).Median();
            output.WriteLine(
                $"{demand.Quantity.Name}: {covered} of {fitted.Count}, ±{halfWidth:G3}, off by {error:G3}");

            Assert.InRange(covered, Math.Max(demand.LeastCovered, 0.9 * fitted.Count), Rigs);
            Assert.InRange(halfWidth, 0, demand.Widest);
        });
    }
}
