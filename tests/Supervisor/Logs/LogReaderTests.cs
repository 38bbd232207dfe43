using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.Shared.Signals;
using SolarController.TestSupport;
using static SolarController.Supervisor.Tests.Logs.LogTest;

namespace SolarController.Supervisor.Tests.Logs;

public sealed class LogReaderTests
{
    [ReferenceTheory]
    [InlineData("almeria", "data/almeria", "*.csv")]
    [InlineData("forced", "data/synthetic", "forced-*.csv")]
    [InlineData("thermosiphon", "data/synthetic", "thermosiphon-*.csv")]
    public void Read_KeepsEveryRowOfTheReferenceLogs(string rig, string folder, string pattern)
    {
        foreach (string path in Directory.GetFiles(ReferenceData.PathOf(folder), pattern))
        {
            LogRow[] rows = [.. LogReader.Read(RigFile.Load(ReferenceData.PathOf($"rigs/{rig}.toml")), [path]).Rows];

            Assert.Equal(File.ReadLines(path).Count() - 1, rows.Length);
            Assert.Equal(rows.Select(row => row.TimeMs).Order(), rows.Select(row => row.TimeMs));
            Assert.InRange(rows.Count(row => row.Readings.Has(Channel.CollectorOut)), 0.99 * rows.Length, rows.Length);
        }
    }

    /// <summary>Of 6334 lines, one bears a later row's time, and one is garbage that ends in a whole row.</summary>
    [ReferenceFact]
    public void Read_KeepsEverySoundRowOfAHomeController()
    {
        string[] paths = Directory.GetFiles(ReferenceData.PathOf("data/resol-home"));

        Measurements log = LogReader.Read(RigFile.Load(ReferenceData.PathOf("rigs/resol-home.toml")), paths);

        Assert.Equal(6333, log.RowCount);
        Assert.Equal(
            ["20161228.csv:2", "20170716.csv:584"], log.Rejected.SelectMany(tally => tally.Places).Order());
        Assert.Equal(148.2, log.Values(Channel.CollectorOut).Max());
        Assert.Equal(log.RowCount, log.Values(Channel.CollectorOut).Length);
        Assert.DoesNotContain(Channel.Ambient, log.Channels);
    }

    [Fact]
    public void Read_OrdersFilesAndRows()
    {
        Measurements log = Read(
            "",
            Header + "2026-01-01 00:04,4\n2026-01-01 00:02,2",
            Header + "2026-01-01 00:05,5\n2026-01-01 00:04,4",
            Header + "2026-01-01 00:01,1\n2026-01-01 00:03,3");

        Assert.Equal([1, 2, 3, 4, 5], log.Values());
        Assert.Equal("duplicate 1.csv:3", log.Rejected.Show());
    }

    [Fact]
    public void Read_KeepsTheRowThatIsInSequence_OfTwoThatDisagree()
    {
        Measurements log =
            Read("", Header + "2026-01-01 00:03,9\n2026-01-01 00:01,1\n2026-01-01 00:02,2\n2026-01-01 00:03,3\n");

        Assert.Equal([1, 2, 3], log.Values());
        Assert.Equal("conflicting-duplicate 0.csv:2", log.Rejected.Show());
    }

    [Fact]
    public void Read_JoinsTheChannelsOfFilesWithTheSameTimes()
    {
        Measurements log = Read("", Column("ambient_c", "1", "2"), Column("room_c", "3", "4"));

        Assert.Equal(2, log.RowCount);
        Assert.Equal([1, 2, 3, 4], log.Values().Concat(log.Values(Channel.Room)));
        Assert.Empty(log.Rejected);
    }

    [Fact]
    public void Read_SortsALogTooLargeForMemory_AndStreamsItAgain()
    {
        int[] steps = [.. Enumerable.Range(0, 200_000)];
        new Random(1).Shuffle(steps);

        Measurements log = Read(
            "", Header + string.Concat(steps.Select(step => $"{1_780_000_000 + (60 * step)},{step % 50}\n")));

        Assert.True(steps.Order().Select(step => 1_780_000_000_000 + (60_000L * step))
            .SequenceEqual(log.Rows.Select(row => row.TimeMs)));
        Assert.True(steps.Order().Select(step => step % 50.0).SequenceEqual(log.Values()));
    }
}
