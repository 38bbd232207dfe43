using SolarController.Shared.Signals;

namespace SolarController.Portable.Tests.Signals;

public class SignalsTests
{
    [Fact]
    public void EveryChannel_HasItsOwnNameAndABitInReadings()
    {
        Assert.Equal(Glossary.ChannelCount, Enum.GetValues<Channel>().Length);
        Assert.InRange(Glossary.ChannelCount, 1, 32);
        Assert.Distinct(Enum.GetValues<Channel>().Select(Glossary.Name));
        Assert.All(Enum.GetValues<Channel>(), channel => Assert.Equal(
            Glossary.Name(channel).EndsWith("_c", StringComparison.Ordinal), Glossary.IsTemperature(channel)));
    }

    [Theory]
    [InlineData(Channel.TankTop, -127, false)]
    [InlineData(Channel.CollectorOut, 888.8, false)]
    [InlineData(Channel.CollectorOut, 220, true)]
    [InlineData(Channel.Irradiance, -3, true)]
    [InlineData(Channel.Heat, double.NaN, false)]
    public void Sentinels_AreImpossible(Channel channel, double value, bool isPossible) =>
        Assert.Equal(isPossible, Glossary.IsPossible(channel, value));

    [Fact]
    public void NaN_LeavesAChannelMissing()
    {
        var readings = new Readings();
        readings.Set(Channel.Room, 20, Quality.Estimated);
        Readings copy = readings.Copy();

        readings.Set(Channel.Room, double.NaN);

        Assert.Throws<InvalidOperationException>(() => readings[Channel.Room]);
        Assert.Equal((20.0, Quality.Estimated), (copy[Channel.Room], copy.QualityOf(Channel.Room)));
    }
}
