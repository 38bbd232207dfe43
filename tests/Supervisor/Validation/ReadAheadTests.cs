using SolarController.Analysis;

namespace SolarController.Supervisor.Tests.Validation;

public sealed class ReadAheadTests
{
    private volatile bool _hasSourceEnded;

    [Theory]
    [InlineData(0)]
    [InlineData(10_001)]
    public void Items_KeepTheirOrder(int count) =>
        Assert.Equal(Enumerable.Range(0, count), ReadAhead.Of(ReadAhead.Of(Enumerable.Range(0, count))));

    [Fact]
    public void AFailureOfTheSource_ReachesTheReader()
    {
        IEnumerable<int> failing = Endless().Select(item => item < 5000 ? item : throw new IOException("cut short"));

        Assert.Throws<IOException>(() => ReadAhead.Of(ReadAhead.Of(failing)).Sum());
    }

    [Fact]
    public void AReaderThatStops_EndsTheSource()
    {
        Assert.Equal([0, 1, 2], ReadAhead.Of(ReadAhead.Of(Endless())).Take(3));
        Assert.True(_hasSourceEnded);
    }

    private IEnumerable<int> Endless()
    {
        try
        {
            for (int item = 0; ; item++)
            {
                yield return item;
            }
        }
        finally
        {
            _hasSourceEnded = true;
        }
    }
}
