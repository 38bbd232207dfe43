using System.Text;
using System.Text.Json;
using SolarController.Shared.Wire;
using SolarController.TestSupport;

namespace SolarController.Portable.Tests.Wire;

public class ReaderTests
{
    private const string GoodAck =
        """{"v":1,"boot":7,"first_seq":3,"seq":9007199254740991,"time_ms":1782900000000,"utc_offset_min":-300}""";

    [Fact]
    public void RandomObjects_ReadAsSystemTextJsonReadsThem()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            byte[] bytes = RandomObject(random);

            AssertAgrees(bytes, Assert.IsType<FlatJson>(FlatJson.Parse(bytes)));
        }
    }

    [Fact]
    public async Task MutatedInput_IsRefusedOrReadAsSystemTextJsonReadsIt()
    {
        byte[] symbols = [.. "\"\\{}[],:.-+eEu0 "u8, 0, 0x80, 0xC3, 0xE0, 0xED, 0xFF];
        int accepted = 0;

        await Fuzz.RunAsync(seed: 2, trials: 50_000, mostMb: 1, random =>
        {
            List<byte> mutant = [.. RandomObject(random)];
            int place = random.Next(mutant.Count);
            mutant.RemoveRange(place, random.Next(10) == 0 ? mutant.Count - place : random.Next(2));
            mutant.InsertRange(place, random.GetItems(symbols, random.Next(3)));

            if (FlatJson.Parse([.. mutant]) is FlatJson json)
            {
                AssertAgrees([.. mutant], json);
                accepted++;
            }
        });

        Assert.InRange(accepted, 1000, 49_000);
    }

    /// <summary>Each letter stands for one byte.</summary>
    [Theory]
    [InlineData("")]
    [InlineData("{\"a\":nan}")]
    [InlineData("{\"a\":0x10}")]
    [InlineData("{\"a\":01}")]
    [InlineData("{\"a\":1e999}")]
    [InlineData("{\"a\":1,}")]
    [InlineData("{\"a\":1,\"a\":2}")]
    [InlineData("{\"a\":[1]}")]
    [InlineData("{}{}")]
    [InlineData("{\"a\":\"\\u0000\"}")]
    [InlineData("{\"a\":\"\u00e0\u0081\u0081\"}")]
    [InlineData("{\"a\":\"\u00ed\u00a0\u0080\"}")]
    public void BadInput_IsRefused(string bytes) => Assert.Null(FlatJson.Parse(Encoding.Latin1.GetBytes(bytes)));

    [Fact]
    public void OversizedInput_IsRefused() =>
        Assert.Null(FlatJson.Parse(Encoding.ASCII.GetBytes("{}".PadRight(FlatJson.LongestBytes + 1))));

    [Fact]
    public void FileSavedOnWindows_ReadsLikeAnyOther() =>
        Assert.Equal("año", FlatJson.Parse(Encoding.UTF8.GetBytes("\ufeff{\r\n\"a\": \"año\"\r\n}\r\n"))?.Value("a"));

    [Fact]
    public void Ack_IsReadAndWrittenAlike()
    {
        Ack ack = Assert.IsType<Ack>(Ack.Read(Encoding.ASCII.GetBytes(GoodAck)));

        Assert.Equal((7L, 3L, WireKeys.LargestId), (ack.Boot, ack.FirstSeq, ack.Seq));
        Assert.Equal(GoodAck, Encoding.ASCII.GetString(ack.Write(new FlatJsonWriter())));
    }

    [Theory]
    [InlineData("\"v\":1", "\"v\":2")]
    [InlineData("\"boot\":7,", "")]
    [InlineData(":7", ":7.5")]
    [InlineData(":7", ":-7")]
    [InlineData(":7", ":\"7\"")]
    [InlineData("9007199254740991", "2")]
    [InlineData("9007199254740991", "9007199254740993")]
    [InlineData("1782900000000", "1782900000")]
    [InlineData("-300", "-3000")]
    public void SenselessAck_IsRefused(string good, string bad) =>
        Assert.Null(Ack.Read(Encoding.ASCII.GetBytes(GoodAck.Replace(good, bad, StringComparison.Ordinal))));

    private static byte[] RandomObject(Random random)
    {
        Dictionary<string, object?> members = Enumerable.Range(0, random.Next(5)).ToDictionary(
            index => $"k{index}",
            object? (_) => random.Next(5) switch
            {
                0 => random.NextInt64(-WireKeys.LargestId, WireKeys.LargestId),
                1 => random.Between(-1, 1) * Math.Pow(10, random.Next(-30, 30)),
                2 => new string(random.GetItems<char>("ab ñ€\"\\/\n\t", random.Next(8))),
                3 => random.Next(2) == 0,
                _ => null,
            });

        // Half of the objects have their letters beyond ASCII unescaped.
        string text = JsonSerializer.Serialize(members);
        string unescaped = text.Replace("\\u00F1", "ñ").Replace("\\u20AC", "€");
        return Encoding.UTF8.GetBytes(random.Next(2) == 0 ? text : unescaped);
    }

    private static void AssertAgrees(byte[] bytes, FlatJson json)
    {
        using var document = JsonDocument.Parse(bytes);

        Assert.Equal(document.RootElement.GetPropertyCount(), json.Count);
        foreach (JsonProperty member in document.RootElement.EnumerateObject())
        {
            Assert.True(json.Has(member.Name));
            object? value = json.Value(member.Name);
            switch (value)
            {
                case double number:
                    Assert.Equal(member.Value.GetDouble(), number, 2e-15 * Math.Abs(number));
                    break;
                case bool flag:
                    Assert.Equal(member.Value.GetBoolean(), flag);
                    break;
                default:
                    Assert.Equal(member.Value.GetString(), value);
                    break;
            }
        }
    }
}
