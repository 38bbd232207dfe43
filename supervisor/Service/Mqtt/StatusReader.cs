using System.Buffers;
using SolarController.Service.Devices;
using SolarController.Shared.Signals;
using SolarController.Shared.Wire;

namespace SolarController.Service.Mqtt;

internal static class StatusReader
{
    /// <summary>Null for anything that is not a status message. Unknown fault codes are left out of the mask.</summary>
    public static (bool IsOnline, int Faults)? Read(ReadOnlySequence<byte> payload)
    {
        if (payload.Length > WireKeys.LongestTelemetryBytes
            || DeviceMessage.Read(payload.ToArray()) is not { IsStatus: true } status)
        {
            return null;
        }

        string[] names = (status.Text(WireKeys.Faults) ?? "").Split(',', StringSplitOptions.TrimEntries);
        IEnumerable<FaultCode> codes = Enum.GetValues<FaultCode>().Where(code => names.Contains(FaultCodes.Name(code)));
        return (status.IsOnline, codes.Sum(FaultCodes.Bit));
    }
}
