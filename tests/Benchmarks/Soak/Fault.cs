namespace SolarController.Benchmarks.Soak;

/// <summary>The order matters: faults that are planned and injected alike stand together.</summary>
internal enum Fault
{
    LostMessage,
    RepeatedMessage,
    ReorderedMessage,
    LostAck,
    RepeatedAck,
    LinkCut,
    ClockStep,
    Reboot,
    PowerCut,
    Kill,
    BrokerRestart,
    FullDisk,
    InfluxDown,
    Influx400,
    Influx401,
    Influx429,
    Influx503,
}
