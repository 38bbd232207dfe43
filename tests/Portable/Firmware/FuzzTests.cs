using System.Text.Json;
using SolarController.Firmware;
using SolarController.Firmware.Buffer;
using SolarController.Firmware.Storage;
using SolarController.Shared.Settings;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;
using SolarController.TestSupport;

namespace SolarController.Portable.Tests.Firmware;

public sealed class FuzzTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task DamagedRequest_IsAnswered_AndLeavesSettingsThatBoot(bool isSettings)
    {
        var bench = new Bench();
        bench.RunMinutes(1);
        Topics topics = bench.Supervisor.Topics;
        int sent = 0;
        await Fuzz.RunAsync(seed: 1, trials: 1500, mostMb: 2, random =>
        {
            Dictionary<string, object> request =
                isSettings ? bench.Change("control.tank_max_c", 61.5) : bench.Command("pump");
            request[isSettings ? "control.recooling" : "note"] = "holiday";
            byte[] damaged = Damage.Of(JsonSerializer.SerializeToUtf8Bytes(request), random);
            sent += damaged.Length > 0 ? 1 : 0;
            bench.Supervisor.Send(isSettings ? topics.Settings : topics.Command, damaged);
            bench.Run(TimeSpan.FromMilliseconds(Bench.TickMs));
        });

        string?[] results = [.. bench.Supervisor.On(topics.Reply).Select(reply => reply.Text("result"))];
        Assert.Equal(sent, results.Length);
        Assert.Contains("accepted", results);
        Assert.Contains("malformed", results);
        double tankMaxC = bench.Device.Controller.Limits.TankMaxC;
        bench.Reboot();
        Assert.Equal(tankMaxC, bench.Device.Controller.Limits.TankMaxC);
    }

    [Fact]
    public async Task DamagedFlash_Boots_AndSendsNoRecordThatWasNotWritten()
    {
        Bench bench = AfterAnOutage(out Dictionary<string, byte[]> image);
        HashSet<string> written = RecordsAfterBoot(bench, image, (_, bytes) => bytes);
        Assert.InRange(written.Count, 45, 50);

        await Fuzz.RunAsync(seed: 2, trials: 150, mostMb: 4, random =>
        {
            HashSet<string> sent = RecordsAfterBoot(bench, image, (name, bytes) =>
                name != DeviceSettings.FileName && random.Next(2) == 0 ? Damage.Of(bytes, random) : bytes);

            Assert.Subset(written, sent);
            Assert.Equal(0, bench.Device.Backlog);
            Assert.True(bench.Device.Settings.Rig.Control.TankMaxC is 60 or 61.5);
        });
    }

    /// <summary>Checksums stop nearly all damage, so here it is sealed anew to reach the code behind them.</summary>
    [Fact]
    public async Task DamageUnderASoundChecksum_Boots_AndControls()
    {
        Bench bench = AfterAnOutage(out Dictionary<string, byte[]> image);
        bench.Probe(Channel.CollectorOut).TemperatureC = 55;

        await Fuzz.RunAsync(seed: 4, trials: 100, mostMb: 4, random =>
        {
            RecordsAfterBoot(bench, image, (name, bytes) => name switch
            {
                "log0" or "log1" => [.. bytes.Chunk(FlashRecord.Length).SelectMany(each => Resealed(each, random))],
                "totals.a" or "totals.b" or "learnt.b" => SavedAgain(bytes, random),
                _ => bytes,
            });

            bench.RunMinutes(2.5);
            Assert.True(bench.IsPumpOn);
        });
    }

    [Fact]
    public async Task DamagedAck_IsRefusedOrSensible()
    {
        byte[] whole = File.ReadAllBytes(Repository.PathOf("tests/Fixtures/Format1/ack.json"));
        int read = 0;

        await Fuzz.RunAsync(seed: 5, trials: 5000, mostMb: 1, random =>
        {
            if (Ack.Read(Damage.Of(whole, random)) is Ack ack)
            {
                Assert.InRange(ack.FirstSeq, 0, ack.Seq);
                Assert.InRange(ack.TimeMs, WireKeys.EarliestTimeMs, WireKeys.LatestTimeMs);
                Assert.InRange(ack.UtcOffsetMin, -18 * 60, 18 * 60);
                read++;
            }
        });

        Assert.NotEqual(0, read);
    }

    [Fact]
    public async Task DamagedRigFile_IsRefusedWithItsCause_OrRuns()
    {
        List<byte> whole = new Bench().Board.Flash.Files[DeviceSettings.FileName];
        int started = 0;
        await Fuzz.RunAsync(seed: 3, trials: 1000, mostMb: 2, random =>
        {
            var board = new SimulatedBoard();
            board.Flash.Files[DeviceSettings.FileName] = [.. Damage.Of(whole, random)];
            var problem = new FirstProblem();
            if (Device.Start(board, problem) is not Device device)
            {
                Assert.False(string.IsNullOrEmpty(problem.Message));
                return;
            }

            started++;
            board.Advance(Device.SampleIntervalMs);
            device.Tick();
            Assert.Equal(1, device.Backlog);
        });

        Assert.InRange(started, 1, 900);
    }

    private static Bench AfterAnOutage(out Dictionary<string, byte[]> image)
    {
        var bench = new Bench();
        bench.RunMinutes(1);
        bench.Ask(bench.Change("control.tank_max_c", 61.5));
        bench.Supervisor.IsReachable = false;
        bench.RunMinutes(240);
        bench.Supervisor.IsReachable = true;
        image = bench.Board.Flash.Files.ToDictionary(file => file.Key, file => file.Value.ToArray());
        return bench;
    }

    private static byte[] Resealed(byte[] record, Random random)
    {
        record[random.Next(record.Length)] = (byte)random.Next(256);
        Checksum.Seal(record);
        return record;
    }

    private static byte[] SavedAgain(byte[] saved, Random random)
    {
        const int HeaderBytes = 6;

        var flash = new MemoryFlash();
        new DurableFile(flash, "any").Save(Damage.Of(saved[HeaderBytes..^Checksum.Length], random));
        return [.. flash.Files.Values.Single()];
    }

    private static HashSet<string> RecordsAfterBoot(
        Bench bench, Dictionary<string, byte[]> image, Func<string, byte[], byte[]> alter)
    {
        bench.Board.Flash.Files.Clear();
        foreach ((string name, byte[] bytes) in image)
        {
            bench.Board.Flash.Files[name] = [.. alter(name, bytes)];
        }

        bench.Supervisor.Messages.Clear();
        bench.Reboot();
        bench.RunMinutes(1);
        return [.. bench.Supervisor.Telemetry
            .Where(message => message.Has("span_ms"))
            .Select(record => string.Join(',', record.EnumerateObject().Where(member => member.Name != "dropped")))];
    }
}
