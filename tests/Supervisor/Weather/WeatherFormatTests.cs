using System.Text;
using System.Text.RegularExpressions;
using SolarController.Rigs;
using SolarController.Simulation;
using SolarController.Simulation.Weather;
using SolarController.TestSupport;
using static System.FormattableString;
using static SolarController.Supervisor.Tests.Weather.WeatherSamples;

namespace SolarController.Supervisor.Tests.Weather;

public sealed class WeatherFormatTests
{
    private static readonly DateTime[] Days = Hours(March, 3);

    public static TheoryData<string> AllFormats => [.. Formats, "log"];

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void EachFormat_PutsEachHourAtItsOwnTime(string format) => AssertIsTheSample(Load(Write(format, Days)));

    [Theory]
    [MemberData(nameof(AllFormats))]
    public void SavedByASpreadsheet_ItReadsTheSame(string format)
    {
        using var folder = new TempFolder();
        string text = Regex.Replace(Write(format, Days).Replace(',', ';'), @"(?<=\d)\.(?=\d)", ",");
        File.WriteAllText(folder.PathOf("w.csv"), text.Replace("\n", ";;\r\n"), Encoding.Unicode);

        AssertIsTheSample(WeatherSource.Load(RigWith(Site), folder.PathOf("w.csv")));
    }

    [Fact]
    public void Tmy3_WithTheDayPutFirst_ReadsTheSame() =>
        AssertIsTheSample(Load(Regex.Replace(Write("tmy3", Days), @"(\d\d)/(\d\d)/", "$2/$1/")));

    [Fact]
    public void NasaPower_InMegajoules_IsConverted() =>
        AssertIsTheSample(Load(Write("power-bare", Days, local => Invariant($"{Global(local) * 0.0036:F5}"))));

    [Theory]
    [InlineData("epw")]
    [InlineData("tmy3")]
    [InlineData("sam")]
    [InlineData("nsrdb")]
    [InlineData("pvgis")]
    [InlineData("pvgis-series")]
    [InlineData("power")]
    public void ARigWithNoSite_TakesTheFiles_AndFacesTheEquator(string format)
    {
        Rig given = RigWith();
        Rig rig = Load(Write(format, Days), given).Rig;

        Assert.Equal((-4, -75), (rig.Parameters.Site.LatitudeDeg, rig.Parameters.Site.LongitudeDeg));
        Assert.Equal((150, 0), (rig.Parameters.Site.AltitudeM, rig.Parameters.Collector.AzimuthDeg));
        Assert.Equal("UTC-05", rig.Zone.Id);
        Assert.Equal(180, given.Parameters.Collector.AzimuthDeg);
    }

    [Fact]
    public void ARigsOwnZoneAndAzimuth_AreKept()
    {
        Rig rig = Load(Write("epw", Days), RigWith("azimuth_deg = 180\n[site]\ntime_zone = \"America/Lima\"")).Rig;

        Assert.Equal(("America/Lima", 180), (rig.Zone.Id, rig.Parameters.Collector.AzimuthDeg));
    }

    [Theory]
    [InlineData("power-bare")]
    [InlineData("log")]
    public void AFileWithNoPlace_NeedsTheRigs(string format) =>
        Assert.Contains("[site]", Assert.Throws<InputException>(() => Load(Write(format, Days), RigWith())).Message);

    [Fact]
    public void ADistantRig_IsWarned_AndGetsTheLightAtItsOwnSolarTime()
    {
        WeatherYear year = Load(Write("epw", Days), RigWith("[site]\nlatitude = -4\nlongitude = -45"));

        Assert.Contains(year.Warnings, warning => warning.English.Contains("3328 km"));
        Assert.Equal(Global(March.AddHours(9)), HourWh(year, March.AddHours(7)), 0.5);
    }

    [Fact]
    public void AWrongClock_IsNoticed() => Assert.Contains(
        Load(Write("sam", Days).Replace(",-5,", ",0,")).Warnings, warning => warning.English.Contains("at night"));

    [Fact]
    public void APvgisSeries_OnASlope_ServesThatPlaneAlone()
    {
        string text = Write("pvgis-series", Days).Replace("Slope: 0", "Slope: 20").Replace("h: 0 deg", "h: 180 deg");

        AssertIsTheSample(Load(text, RigWith(Site, tiltDeg: 20)));
        Assert.Contains("slope 0°", Assert.Throws<InputException>(() => Load(text, RigWith(Site, 40))).Message);
    }

    [Fact]
    public void AnEpw_OfQuarterHours_EndsEachAtItsMinute()
    {
        string Quarters(Match row) => string.Concat(
            Enumerable.Range(1, 4).Select(quarter => row.Value.Replace(",60,?", $",{15 * quarter},?")));

        string text = Regex.Replace(Write("epw", Days), @"2021,.*\n", Quarters).Replace("PERIODS,1,1", "PERIODS,1,4");
        WeatherYear year = Load(text);

        Assert.Equal((UnixMs(March), UnixMs(March.AddDays(3))), (year.StartMs, year.EndMs));
        Assert.All(Days, hour => Assert.Equal(Global(hour), HourWh(year, hour), 0.5));
    }

    [Fact]
    public void ATypicalYear_IsStitched_WithoutItsLeapDay()
    {
        IEnumerable<DateTime> hours = Enumerable.Range(1, 12).SelectMany(month =>
            Hours(new DateTime(2004 + (month % 2 * 7), month, 1), DateTime.DaysInMonth(2004, month)));
        WeatherYear year = Load(Write("tmy3", hours));

        Assert.Equal((UnixMs(new DateTime(2026, 1, 1)), UnixMs(new DateTime(2027, 1, 1))), (year.StartMs, year.EndMs));
        Assert.Empty(year.Warnings);
    }

    [Theory]
    [InlineData(true, 366)]
    [InlineData(false, 365)]
    public void ALeapYear_IsWhole_WithOrWithoutItsLeapDay(bool hasLeapDay, int days)
    {
        DateTime[] hours = Hours(new DateTime(2020, 1, 1), 366);
        WeatherYear year = Load(Write("sam", hours.Where(hour => hasLeapDay || hour.DayOfYear != 60)));

        Assert.Equal(days * 24 * HourMs, year.EndMs - year.StartMs);
        Assert.Empty(year.Warnings);
    }

    [Fact]
    public void OfSeveralYears_TheOneNearestTheMeanIsUsed()
    {
        double[] shares = [1, 0.7, 0.9];
        string Light(DateTime local) => Invariant($"{Global(local) * shares[local.Year - 2021]:F0}");
        WeatherYear year = Load(Write("sam", Hours(new DateTime(2021, 1, 1), 3 * 365), Light));

        Assert.Equal((UnixMs(new DateTime(2023, 1, 1)), UnixMs(new DateTime(2024, 1, 1))), (year.StartMs, year.EndMs));
        Assert.Contains("from 2023-01-01 are used", Assert.Single(year.Warnings).English);
    }

    [Fact]
    public void ADemo_OpensWithinItsWeather()
    {
        WeatherYear year = Load(Write("epw", Days));
        var story = new DemoStory(year.Rig, null, new DateTimeOffset(2030, 8, 1, 0, 0, 0, TimeSpan.Zero), year);

        Assert.Equal(UnixMs(March.AddDays(2).AddHours(10.5)), story.OpensMs);
    }

    [Theory]
    [MemberData(nameof(AllFormats))]
    public async Task ADamagedFile_IsRefusedOrGivesPossibleWeather(string format)
    {
        string[] splinters = ["", ",", "\n", "\"", "-999", "9999", "1e308", "NaN", "\0", ";", "0", "24", "é", ":", "-"];
        string clean = Write(format, Days);
        int read = 0;
        await Fuzz.RunAsync(seed: 6, trials: 60, mostMb: 64, random =>
        {
            string text = clean;
            for (int edit = random.Next(1, 5); edit > 0; edit--)
            {
                int at = random.Next(random.Next(2) == 0 ? 250 : text.Length - 10);
                text = text.Remove(at, random.Next(6)).Insert(at, splinters[random.Next(splinters.Length)]);
            }

            Exception? error = Record.Exception(() =>
            {
                WeatherYear year = Load(text, RigWith(Site, format == "pvgis-series" ? 0 : 30));
                for (long unixMs = year.StartMs; unixMs < year.EndMs; unixMs += HourMs / 3)
                {
                    Assert.InRange(year.Weather.At(unixMs).IrradianceWPerM2, 0, 4000);
                    Assert.InRange(year.Weather.At(unixMs).AmbientC, -90, 70);
                }
            });

            Assert.True(error is null or InputException, $"{error}");
            read += error == null ? 1 : 0;
        });

        Assert.InRange(read, 10, 60);
    }

    private static void AssertIsTheSample(WeatherYear year)
    {
        Assert.Equal((UnixMs(March), UnixMs(March.AddDays(3))), (year.StartMs, year.EndMs));
        Assert.DoesNotContain(year.Warnings, warning => Regex.IsMatch(warning.English, "^(Sunl|Air|Wind|Rows)"));
        Assert.All(Days, hour =>
        {
            WeatherState middle = year.Weather.At(UnixMs(hour.AddMinutes(30)));
            Assert.Equal(Global(hour), HourWh(year, hour), 0.5);
            Assert.Equal(AirC(hour), middle.AmbientC, 1e-6);
            Assert.Equal(3.5, middle.WindMPerS, 1e-6);
        });
    }
}
