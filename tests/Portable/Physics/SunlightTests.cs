using System.Globalization;
using SolarController.Shared.Physics;
using SolarController.Shared.Settings;
using SolarController.TestSupport;
using Xunit.Abstractions;

namespace SolarController.Portable.Tests.Physics;

public class SunlightTests(ITestOutputHelper output)
{
    /// <summary>Reda and Andreas, NREL/TP-560-34302. Their angles include 0.016° of refraction.</summary>
    [Fact]
    public void Sun_MatchesTheSpaExample()
    {
        Sun sun = SunAt(39.742476, -105.1786, "2003-10-17T12:30:30-07:00");

        Assert.Equal(50.11162, sun.ZenithDeg, 0.03);
        Assert.Equal(194.34024, sun.AzimuthDeg, 0.03);
        Assert.Equal(25.18700, IncidenceDeg(sun, 30, 170), 0.03);
    }

    [Fact]
    public void Sun_IsAUnitVector_WhereverItWasBefore()
    {
        var random = new Random(1);
        var moved = new Sun(-33, 151);
        long unixMs = 946_728_000_000;
        for (int move = 0; move < 2000; move++)
        {
            unixMs += random.NextInt64(-2 * TimeSpan.MillisecondsPerDay, 2 * TimeSpan.MillisecondsPerDay);
            var fresh = new Sun(-33, 151);

            moved.MoveTo(unixMs);
            fresh.MoveTo(unixMs);

            Assert.Equal((fresh.East, fresh.North, fresh.Up), (moved.East, moved.North, moved.Up));
            Assert.Equal(1, double.Hypot(double.Hypot(moved.East, moved.North), moved.Up), 1e-8);
        }
    }

    [ReferenceFact]
    public void Sun_MatchesSpaEverywhere()
    {
        (ReferenceRow Row, Sun Sun)[] cases =
        [
            .. ReferenceData.Table("data/reference/solar_position_spa.csv")
                .Select(row => (row, SunAt(row["latitude"], row["longitude"], row.Text("time_utc")))),
        ];

        Assert.Equal(300, cases.Length);
        output.AssertWorst("zenith", 0.1, cases.Select(c => c.Sun.ZenithDeg - c.Row["zenith"]));
        output.AssertWorst(
            "azimuth", 0.1, cases.Select(c => Math.IEEERemainder(c.Sun.AzimuthDeg - c.Row["azimuth"], 360)));
        output.AssertWorst("incidence", 0.1, cases
            .Select(c => IncidenceDeg(c.Sun, c.Row["tilt"], c.Row["surface_azimuth"]) - c.Row["aoi"]));
    }

    [Theory]
    [InlineData(0.1, 0.991)]
    [InlineData(0.5, 0.65915)]
    [InlineData(0.9, 0.165)]
    public void DiffuseFraction_FollowsErbs(double clearness, double fraction) =>
        Assert.Equal(fraction, Daylight.DiffuseFraction(clearness), 1e-9);

    /// <summary>Beyond 87° pvlib leaves Erbs and calls all light diffuse.</summary>
    [ReferenceFact]
    public void DiffuseFraction_MatchesPvlib() =>
        output.AssertWorst("Erbs", 1e-3, ReferenceData.Table("data/reference/erbs.csv")
            .Where(row => row["zenith"] <= 87)
            .Select(row => Daylight.DiffuseFraction(row["kt"]) - (row["dhi"] / row["ghi"])));

    [Theory]
    [InlineData(1, 0, 947.1)]
    [InlineData(0.5, 0, 764.7)]
    [InlineData(1, 2000, 1060.8)]
    [InlineData(-0.1, 0, 0)]
    public void ClearBeam_FollowsMeinelAndLaue(double cosZenith, double altitudeM, double beamWPerM2) =>
        Assert.Equal(beamWPerM2, Daylight.ClearBeamWPerM2(cosZenith, altitudeM), 0.5);

    /// <summary>The values at 45° and 67.5° are those of pvlib's iam.ashrae.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(45, 0.97928932)]
    [InlineData(67.5, 0.9193437)]
    [InlineData(89, 0)]
    [InlineData(100, 0)]
    public void RoundModifier_MatchesPvlib(double incidenceDeg, double modifier)
    {
        var optics = new Optics(new CollectorParameters { TiltDeg = 0, B0 = 0.05 });

        optics.Face(new Sun(0, 0) { East = double.SinPi(incidenceDeg / 180), Up = double.CosPi(incidenceDeg / 180) });

        Assert.Equal(modifier, optics.BeamModifier, 1e-7);
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(30, 0, 1.2)]
    [InlineData(-45, 0, 1.3)]
    [InlineData(75, 0, 0.7)]
    [InlineData(0, -30, 0.9)]
    [InlineData(60, 45, 1.4 * 0.8)]
    public void TwoAxisModifier_MultipliesTheTablesAtTheProjectedAngles(double acrossDeg, double upDeg, double modifier)
    {
        var optics = new Optics(new CollectorParameters
        {
            TiltDeg = 45,
            AzimuthDeg = 180,
            B0 = 0,
            Kd = 0.8,
            TransverseModifier = [1, 1.2, 1.4, 0],
            LongitudinalModifier = [1, 0.9, 0.7, 0],
        });

        // The normal is (0, -1, 1) / √2, up the slope is (0, 1, 1) / √2, and across it is east.
        double across = double.TanPi(acrossDeg / 180);
        double up = double.TanPi(upDeg / 180);
        double length = Math.Sqrt(1 + (across * across) + (up * up));
        optics.Face(new Sun(0, 0)
        {
            East = across / length,
            North = (up - 1) / Math.Sqrt(2) / length,
            Up = (up + 1) / Math.Sqrt(2) / length,
        });

        Assert.Equal(modifier, optics.BeamModifier, 1e-8);
        Assert.Equal((modifier * 700) + 80, optics.UsableWPerM2(700, 100), 1e-5);
    }

    [Fact]
    public void SunBelowTheHorizon_GivesNoBeamToAPlaneThatFacesIt()
    {
        var optics = new Optics(new CollectorParameters { TiltDeg = 90, AzimuthDeg = 90 });

        optics.Face(new Sun(0, 0) { East = 0.96, Up = -0.28 });

        Assert.Equal(0.96, optics.CosIncidence, 1e-9);
        Assert.Equal(0, optics.BeamModifier);
    }

    private static Sun SunAt(double latitude, double longitude, string time)
    {
        var sun = new Sun(latitude, longitude);
        sun.MoveTo(DateTimeOffset.Parse(time, CultureInfo.InvariantCulture).ToUnixTimeMilliseconds());
        return sun;
    }

    private static double IncidenceDeg(Sun sun, double tiltDeg, double azimuthDeg)
    {
        var optics = new Optics(new CollectorParameters { TiltDeg = tiltDeg, AzimuthDeg = azimuthDeg });
        optics.Face(sun);
        return 180 * double.AcosPi(optics.CosIncidence);
    }
}
