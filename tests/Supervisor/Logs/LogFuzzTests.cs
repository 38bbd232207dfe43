using System.IO.Compression;
using System.Text;
using SolarController.Analysis.Logs;
using SolarController.Rigs;
using SolarController.TestSupport;
using static SolarController.Supervisor.Tests.Logs.LogTest;

namespace SolarController.Supervisor.Tests.Logs;

public sealed class LogFuzzTests
{
    [Fact]
    public async Task Read_SurvivesAnyDamage_AndKeepsTheRowsThatItSpares()
    {
        const int Rows = 40;
        const string Debris = "\"\"\",,;;\t\r\n\0\u0003 .:-+/()eT°ÿ−0123456789";

        await Fuzz.RunAsync(seed: 4, trials: 400, mostMb: 32, random =>
        {
            char gap = ",;\t"[random.Next(3)];
            string[] lines =
                [.. Enumerable.Range(0, Rows).Select(row => $"21/07/2026 12:{row:00}{gap}{row}.5{gap}7\n")];
            string header = $"time{gap}ambient_c{gap}room_c\n";
            int[] hit = random.GetItems([.. Enumerable.Range(0, Rows)], 3);
            foreach (int row in hit)
            {
                lines[row] = Smudge(lines[row].TrimEnd('\n'), Debris, random) + "\n";
            }

            Measurements log = Read("[log]\ndecimal_mark = \"point\"", header + string.Concat(lines));

            long[] minutes = log.MinutesFrom("2026-07-21T10:00Z");
            Assert.Empty(Enumerable.Range(0, Rows).Except(hit).Select(row => (long)row).Except(minutes));
            Assert.Equal(log.RowCount, log.Rows.Select(row => row.TimeMs).Distinct().Count());
        });
    }

    [Fact]
    public async Task Read_AnswersRandomBytesWithRowsOrARefusal()
    {
        byte[][] seeds =
        [
            Encoding.UTF8.GetBytes(
                "Fecha;Hora;\"T amb (°C)\";Bomba\n25 oct 26;2:30 a. m.;1.234,5e1;1\n1/2/26;0,5;85;0"),
            Encoding.Unicode.GetBytes("Time UTC+05:30,flow\n,kg/s\n2026-03-29T02:30-05:00,\"1,234\"\n1784635200,(1)\n"),
            WorkbookTests.Build(("Log", [["time", "ambient_c"], [46224.5, 21.5]])),
        ];

        await Fuzz.RunAsync(seed: 5, trials: 1500, mostMb: 32, random =>
        {
            byte[] bytes = [.. seeds[random.Next(seeds.Length)]];
            bool isForeign = random.Next(2) == 0;
            for (int hits = random.Next(6); hits >= 0; hits--)
            {
                byte stray = isForeign ? (byte)random.Next(256) : bytes[random.Next(bytes.Length)];
                bytes[random.Next(bytes.Length)] = stray;
            }

            AssertReadOrRefused(bytes);
        });
    }

    /// <summary>A stray byte seldom changes a number's size, or survives unpacking. This damage does both.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task Read_AnswersSplintersWithRowsOrARefusal(bool isWorkbook)
    {
        byte[] text = Encoding.UTF8.GetBytes(
            "time,ambient_c,flow (L/h)\n1784635200,21.5,240\n1784635260,21.6,0\n2026-07-21T12:02:00.5+00:00,21,1\n");
        byte[] book = WorkbookTests.Build(("Log", [["time", "ambient_c"], [46224.5, 21.5], [(46224.6, 22), 21.6]]));

        return Fuzz.RunAsync(seed: 6, trials: 300, mostMb: 32, random =>
            AssertReadOrRefused(isWorkbook ? WithDamagedSheet(book, random) : Damage.Of(text, random)));
    }

    private static void AssertReadOrRefused(byte[] log)
    {
        Exception? error = Record.Exception(() => Assert.NotEmpty(ReadBytes("", log).Rows));

        Assert.True(error is null or InputException, $"{error}\n{Convert.ToBase64String(log)}");
    }

    private static byte[] WithDamagedSheet(byte[] book, Random random)
    {
        var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using Stream sheet = zip.GetEntry("xl/s0.xml")!.Open();
            byte[] xml = new byte[sheet.Length];
            sheet.ReadExactly(xml);
            sheet.SetLength(0);
            sheet.Write(Damage.Of(xml, random));
        }

        return bytes.ToArray();
    }

    private static string Smudge(string line, string debris, Random random)
    {
        int start = random.Next(line.Length);
        int end = random.Next(start, line.Length + 1);
        return line[..start] + new string(random.GetItems(debris.AsSpan(), random.Next(5))) + line[end..];
    }
}
