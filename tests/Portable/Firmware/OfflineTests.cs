using System.Text.Json;
using SolarController.Firmware;
using SolarController.Shared.Signals;

namespace SolarController.Portable.Tests.Firmware;

public class OfflineTests
{
    [Fact]
    public void HealthyLink_WritesNoRecordToFlash()
    {
        var bench = new Bench();

        bench.RunMinutes(120);

        Assert.DoesNotContain(bench.Board.Flash.Files.Keys, name => name.StartsWith("log", StringComparison.Ordinal));
    }

    [Fact]
    public void TwoDaysOffline_ArriveInOrder_WithTheLastHourInFull()
    {
        Bench bench = Offline(minutes: 48 * 60);

        Reconnect(bench);

        List<JsonElement> sent = [.. bench.Supervisor.Telemetry];
        Assert.Equal(Enumerable.Range(1, (int)sent[^1].Whole("seq")), sent.SelectMany(Covered));
        Assert.InRange(sent.Count(message => !message.Has("span_ms")), 360, 500);
        Assert.DoesNotContain(sent, message => message.Has("dropped"));
        Assert.Equal(0, bench.Device.Backlog);
    }

    [Fact]
    public void BeyondTheFlash_TheOldestAreDroppedAndCounted()
    {
        Bench bench = Offline(minutes: 70 * 60);

        Reconnect(bench);

        List<JsonElement> sent = [.. bench.Supervisor.Telemetry];
        long dropped = sent[^1].Whole("dropped");
        Assert.InRange(dropped, 1, 22 * 360);
        Assert.Equal(sent[^1].Whole("seq"), dropped + sent.SelectMany(Covered).Count());
        Assert.Equal(dropped + 1, sent[0].Whole("first_seq"));
    }

    [Fact]
    public void SamplesAcknowledgedBeforeTheCut_AreNeitherMergedNorDropped()
    {
        var bench = new Bench();
        bench.RunMinutes(3.1);
        bench.Supervisor.IsReachable = false;
        bench.Run(TimeSpan.FromHours(70), tickMs: Device.SampleIntervalMs);

        Reconnect(bench);

        List<JsonElement> sent = [.. bench.Supervisor.Telemetry];
        Assert.Equal(sent[^1].Whole("seq"), sent[^1].Whole("dropped") + sent.SelectMany(Covered).Count());
    }

    [Fact]
    public void Record_CoversOnlyTheRunThatWaits()
    {
        var bench = new Bench();
        bench.Supervisor.IsReachable = false;
        bench.RunMinutes(4.1);
        bench.Supervisor.LosesAck = () => bench.Supervisor.Telemetry.Last().Whole("seq") is >= 11 and <= 14;
        bench.Supervisor.IsReachable = true;
        bench.RunMinutes(1.5);
        bench.Supervisor.LosesAck = () => false;

        bench.Reboot();
        bench.RunMinutes(1);

        JsonElement record = Assert.Single(bench.Supervisor.Telemetry, message => message.Has("span_ms"));
        Assert.Equal([11, 12, 13, 14], Covered(record));
        Assert.Equal(40_000, record.Whole("span_ms"));
    }

    [Fact]
    public void BlocksDeliveredBetweenTwoCuts_AreNotSentAgainAsRecords()
    {
        Bench bench = Offline(minutes: 50);
        bench.Supervisor.LosesTelemetry = () => bench.Supervisor.Telemetry.Count() >= 120;
        bench.Supervisor.IsReachable = true;
        bench.RunMinutes(2);
        Assert.Equal(120, bench.Supervisor.Telemetry.Count());
        bench.Supervisor.IsReachable = false;
        bench.Supervisor.LosesTelemetry = () => false;
        bench.Run(TimeSpan.FromHours(2), tickMs: Device.SampleIntervalMs);

        Reconnect(bench);

        List<JsonElement> sent = [.. bench.Supervisor.Telemetry];
        Assert.Equal(Enumerable.Range(1, (int)sent[^1].Whole("seq")), sent.SelectMany(Covered));
    }

    [Fact]
    public void BrokenFlash_CountsWhatRamCannotHold()
    {
        var bench = new Bench();
        bench.Board.Flash.WritableBytes = 0;
        bench.Supervisor.IsReachable = false;
        bench.RunMinutes(180);

        Reconnect(bench);

        List<JsonElement> sent = [.. bench.Supervisor.Telemetry];
        Assert.Equal(sent[^1].Whole("seq"), sent[^1].Whole("dropped") + sent.Count);
        Assert.True(bench.Status.Whole("flash_errors") > 0);
    }

    [Fact]
    public void PowerCutAtAnyByteOfARecord_CostsUnderTenMinutes()
    {
        for (int writable = 0; writable <= 80; writable++)
        {
            // The fourth record is written at 20.5 minutes.
            Bench bench = Offline(minutes: 20.25);
            long firstBoot = bench.Device.Boot;
            bench.Board.Flash.WritableBytes = writable;
            bench.RunMinutes(0.3);
            bench.Reboot();
            bench.Run(TimeSpan.FromMinutes(12), tickMs: Device.SampleIntervalMs);

            bench.Supervisor.IsReachable = true;
            bench.RunMinutes(1.5);

            int[] kept =
                [.. bench.Supervisor.Telemetry.Where(each => each.Whole("boot") == firstBoot).SelectMany(Covered)];
            Assert.Equal(Enumerable.Range(1, kept.Length), kept);
            Assert.InRange(123 - kept.Length, 0, 59);
            Assert.Equal(0, bench.Device.Backlog);
        }
    }

    [Fact]
    public void RecordsOfManyBoots_KeepTheirOrderInTime_ThoughNoClockWasSet()
    {
        Bench bench = Offline(minutes: 17);
        for (int boot = 0; boot < 5; boot++)
        {
            bench.Reboot();
            bench.RunMinutes(17);
        }

        Reconnect(bench);

        long[] guesses =
            [.. bench.Supervisor.Telemetry.Where(each => each.Has("time_guess_ms"))
                .Select(each => each.Whole("time_guess_ms"))];
        Assert.Equal(15, guesses.Length);
        Assert.Equal(guesses.Distinct().Order(), guesses);
        Assert.All(guesses, guess => Assert.InRange(guess, Bench.ProvisionedMs, bench.NowMs));
    }

    [Fact]
    public void DamagedRecord_IsCountedAndDoesNotBlockTheRest()
    {
        Bench bench = Offline(minutes: 21);
        bench.Board.Flash.Files["log0"][100] ^= 1;
        bench.Reboot();

        Reconnect(bench);

        Assert.Equal(3, bench.Supervisor.Telemetry.Count(each => each.Has("span_ms")));
        Assert.Equal(30, bench.Status.Whole("dropped"));
    }

    [Fact]
    public void MergedRecord_GivesTheHeatOfItsParts()
    {
        var bench = new Bench(rig => rig.Sensors.FlowPulsesPerL = 450);
        bench.Supervisor.IsReachable = false;
        bench.Probe(Channel.CollectorIn).TemperatureC = 30;
        bench.Probe(Channel.CollectorOut).TemperatureC = 40;
        bench.RunMinutes(2.5, () => bench.Board.Pins.AddPulses(bench.Rig.Pins.Flow, 60));
        bench.Probe(Channel.CollectorOut).TemperatureC = 44;
        bench.RunMinutes(3.5);
        bench.Reboot();

        Reconnect(bench);

        JsonElement record = bench.Supervisor.Telemetry.First();
        double riseK = record.Number("collector_out_c") - record.Number("collector_in_c");
        Assert.Equal(300_000, record.Whole("span_ms"));
        Assert.Equal(4 * 10 / 2.0, record.Number("flow_l_min") * riseK, 0.5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void LongOutagesOnALossyLink_LoseNoSample(int seed)
    {
        var random = new Random(seed);
        var bench = new Bench();
        bench.Supervisor.LosesTelemetry = bench.Supervisor.LosesAck = () => random.NextDouble() < 0.2;
        for (int spell = 0; spell < 30; spell++)
        {
            bench.Supervisor.IsReachable = spell % 2 == 0;
            bool isOnline = bench.Supervisor.IsReachable;
            var length = TimeSpan.FromMinutes(random.Next(1, isOnline ? 20 : 150));
            bench.Run(length, tickMs: isOnline ? Bench.TickMs : Device.SampleIntervalMs);
        }

        bench.Supervisor.LosesTelemetry = bench.Supervisor.LosesAck = () => false;
        Reconnect(bench);

        int taken = (int)(bench.Board.ElapsedMs / 10_000);
        Assert.Equal(Enumerable.Range(1, taken), bench.Supervisor.Telemetry.SelectMany(Covered).Distinct().Order());
        Assert.Equal(0, bench.Device.Backlog);
    }

    private static Bench Offline(double minutes)
    {
        var bench = new Bench();
        bench.Supervisor.IsReachable = false;

        // One tick a sample fills the buffer just as five do.
        bench.Run(TimeSpan.FromMinutes(minutes), tickMs: Device.SampleIntervalMs);
        return bench;
    }

    private static void Reconnect(Bench bench)
    {
        bench.Supervisor.IsReachable = true;
        bench.RunMinutes(6);
    }

    private static IEnumerable<int> Covered(JsonElement message)
    {
        int first = (int)message.Whole(message.Has("first_seq") ? "first_seq" : "seq");
        return Enumerable.Range(first, (int)message.Whole("seq") - first + 1);
    }
}
