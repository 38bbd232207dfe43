using System.Text;
using SolarController.Firmware;
using SolarController.Shared.Settings;
using SolarController.Shared.Wire;
using SolarController.Simulation.Board;

namespace SolarController.Portable.Tests.Settings;

public sealed class DeviceRulesTests
{
    private const string Fan = "fan.fitted=true ";
    private const string Adc = "pyranometer.input=\"adc\" pyranometer.sensitivity_uv_w_m2=2000 ";
    private const string Sensitivity = "pyranometer.sensitivity_uv_w_m2";

    [Theory]
    [InlineData("pins.pump=12", "pins.pump", "strapping")]
    [InlineData("pins.pump=6", "pins.pump", "flash")]
    [InlineData("pins.pump=34", "pins.pump", "input-only")]
    [InlineData("pins.pump=14", "pins.pump", "pulses at boot")]
    [InlineData("pins.pump=24", "pins.pump", "does not exist")]
    [InlineData("pins.pump=1", "pins.pump", "serial")]
    [InlineData("pins.pump=-1", "pins.pump", "not wired")]
    [InlineData("pins.pump=18", "pins.pump", "taken by pins.one_wire_rx")]
    [InlineData("pins.active_low=true", "pins.active_low", "active-high")]
    [InlineData("pins.pump_speed=-1 control.speed_control=true", "pins.pump_speed", "control.speed_control")]
    [InlineData("pins.psram=true pins.one_wire_rx=16 pins.one_wire_tx=17", "pins.one_wire_rx", "GPIO 16")]
    [InlineData("pins.psram=true pins.one_wire_tx=17", "pins.one_wire_tx", "PSRAM")]
    [InlineData("pins.one_wire_tx=18", "pins.one_wire_tx", "taken")]
    [InlineData("pins.watchdog=39", "pins.watchdog", "input-only")]
    [InlineData("pins.probe_power=0", "pins.probe_power", "strapping")]
    [InlineData("pins.i2c_data=36", "pins.i2c_data", "input-only")]
    [InlineData("pyranometer.input=\"none\" pt1000.fitted=true pins.i2c_clock=11", "pins.i2c_clock", "flash")]
    [InlineData("flow_meter.pulses_per_l=450 pins.flow=-1", "pins.flow", "not wired")]
    [InlineData(Fan + "pins.fan=-1", "pins.fan", "not wired")]
    [InlineData(Fan + "pins.fan=25", "pins.fan", "taken by pins.pump")]
    [InlineData(Fan + "pins.coil=25", "pins.coil", "taken by pins.pump")]
    [InlineData(Fan + "pins.coil=-1 fan.coil_switch=true", "pins.coil", "fan.coil_switch")]
    [InlineData(Fan + "pins.fan_speed=-1", "pins.fan_speed", "fan.min_speed_pct")]
    [InlineData(Adc + "pins.pyranometer=27", "pins.pyranometer", "ADC1")]
    [InlineData(Adc + "pins.pyranometer=32", "pins.pyranometer", "taken by pins.pump_speed")]
    [InlineData(Adc + "pyranometer.zero_uv=800000", Sensitivity, "range")]
    [InlineData("pyranometer.input=\"adc\"", Sensitivity, "ADS1115")]
    [InlineData(Sensitivity + "=3000", Sensitivity, "range")]
    [InlineData("control.collector_stop_c=130", "control.collector_stop_c", "125")]
    [InlineData("control.collector_stop_c=125 loop.pressure_bar=3", "control.collector_stop_c", "125")]
    [InlineData("probes.collector_out_c.offset_k=-5 loop.pressure_bar=3", "control.collector_stop_c", "offset_k")]
    [InlineData("control.drainback=true loop.type=\"assisted\"", "control.drainback", "forced")]
    [InlineData("probes.tank_top_c.rom=\"10-00-00-00-00-00-00-fb\"", "probes.tank_top_c.rom", "not a DS18B20")]
    [InlineData("probes.room_c.rom=\"0000000000000000\"", "probes.room_c.rom", "not a DS18B20")]
    public void UnsafeSettings_DoNotStart_AndTouchNoPin(string changes, string key, string words)
    {
        var board = new SimulatedBoard();
        board.Provision(With(changes));
        var problem = new FirstProblem();

        Assert.Null(Device.Start(board, problem));
        Assert.Equal(key, problem.Key);
        Assert.Contains(words, problem.Message);
        Assert.Empty(board.Pins.Writes);
    }

    [Theory]
    [InlineData(Fan + Adc + "flow_meter.pulses_per_l=450 pt1000.fitted=true control.speed_control=true")]
    [InlineData("pins.one_wire_rx=16 pins.one_wire_tx=17 pins.probe_power=14")]
    [InlineData("pins.watchdog=-1 pins.probe_power=-1 pins.pump_speed=-1")]
    [InlineData("pins.fan=25 pins.flow=6 pins.pyranometer=27")]
    [InlineData("loop.type=\"thermosiphon\" pins.pump=-1")]
    [InlineData("pyranometer.input=\"none\" pins.pump=21")]
    [InlineData(Fan + "pins.fan_speed=-1 fan.min_speed_pct=100 pins.coil=-1")]
    [InlineData("control.collector_stop_c=130 pt1000.fitted=true loop.pressure_bar=3")]
    [InlineData("control.collector_stop_c=124 loop.pressure_bar=3")]
    [InlineData("probes.collector_out_c.offset_k=-5")]
    [InlineData("control.drainback=true")]
    public void SafeSettings_Pass(string changes) => Assert.Null(ProblemOf(With(changes).Rig));

    [Fact]
    public void Pump_TakesOnlyTheQuietOutputs()
    {
        const string OthersAside = "pins.watchdog=-1 pins.probe_power=-1 pins.pump_speed=-1 pyranometer.input=\"none\" "
            + "pins.one_wire_rx=36 pins.one_wire_tx=14";

        IEnumerable<int> usable = Enumerable.Range(0, PinMap.HighestPin + 1)
            .Where(pin => ProblemOf(With($"{OthersAside} pins.pump={pin}").Rig) == null);

        Assert.Equal([4, 13, 16, 17, 18, 19, 21, 22, 23, 25, 26, 27, 32, 33], usable);
    }

    /// <summary>Were this to fail, a change over MQTT could be saved and then not read back.</summary>
    [Fact]
    public void LongestSettings_FitWhatTheDeviceReads()
    {
        var rig = new RigParameters();
        rig.Visit(new LongestValues());
        var settings = new DeviceSettings(new string('r', 40), rig)
        {
            Revision = WireKeys.LargestId,
            ProvisionedMs = WireKeys.LatestTimeMs,
            UtcOffsetMin = -720,
        };

        byte[] bytes = settings.Write();

        Assert.InRange(bytes.Length, 1, FlatJson.LongestBytes);
        Assert.NotNull(FlatJson.Parse(bytes));
    }

    private static string? ProblemOf(RigParameters rig)
    {
        var problem = new FirstProblem();
        DeviceRules.Check(rig, problem);
        return problem.Key;
    }

    private static DeviceSettings With(string changes)
    {
        IEnumerable<string> members = changes.Split(' ').Select(change => $"\"{change.Replace("=", "\":")}");
        FlatJson json = FlatJson.Parse(Encoding.UTF8.GetBytes($"{{{string.Join(',', members)}}}"))!;
        var settings = new DeviceSettings("roof", new RigParameters());
        var problem = new FirstProblem();
        SettingsReader.Read(json, settings.Rig, problem);
        Assert.Null(problem.Key);
        return settings;
    }

    private sealed class LongestValues : IKeyVisitor
    {
        private const double AllDecimals = 0.000_000_001;

        public double Number(string key, double value, double least, double most) =>
            least < 0 && -least * 10 > most ? least + AllDecimals : most - AllDecimals;

        public int Whole(string key, int value, int least, int most) => most;

        public bool Flag(string key, bool value) => false;

        public string Text(string key, string value, int mostCharacters) => new('F', mostCharacters);

        public int Choice(string key, int value, string options) =>
            options.Split('|').Index().MaxBy(option => option.Item.Length).Index;

        public double[] Numbers(string key, double[] values, double least, double most) =>
            [.. Enumerable.Repeat(most - 0.0001, 91)];
    }
}
