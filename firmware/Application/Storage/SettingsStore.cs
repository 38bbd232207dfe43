using SolarController.Firmware.Ports;
using SolarController.Shared.Settings;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Storage
{
    /// <summary>The provisioned files, which the device only reads, and its own saved changes to them.</summary>
    public sealed class SettingsStore
    {
        /// <summary>Where the device keeps what it writes itself.</summary>
        internal readonly IFlash OwnFiles;

        private readonly IFlash _flash;
        private readonly DurableFile _changes;

        public SettingsStore(IFlash flash)
        {
            _flash = flash;
            OwnFiles = NewerFlash.Guard(flash);
            _changes = new DurableFile(OwnFiles, "settings");
        }

        /// <summary>
        /// The saved settings, unless the board has been provisioned again since. Null, with the problem reported,
        /// where there are none that are safe to run.
        /// </summary>
        public DeviceSettings? Load(FirstProblem problem)
        {
            DeviceSettings? provisioned = DeviceSettings.Read(ReadFile(DeviceSettings.FileName), problem);
            if (_changes.Load() is not byte[] bytes
                || DeviceSettings.Read(bytes, new FirstProblem()) is not DeviceSettings saved)
            {
                return provisioned;
            }

            bool isSuperseded =
                provisioned == null ? IsRefusedFileAnother(saved) : provisioned.ProvisionedMs != saved.ProvisionedMs;
            return isSuperseded ? provisioned : saved;
        }

        /// <summary>A provisioned file; empty where it is absent, unreadable or too long.</summary>
        public byte[] ReadFile(string name)
        {
            int length = _flash.Length(name);
            byte[] bytes = new byte[length <= FlatJson.LongestBytes ? length : 0];
            return bytes.Length > 0 && PatientRead.TryFill(_flash, name, 0, bytes) ? bytes : new byte[0];
        }

        internal bool Save(DeviceSettings settings) => _changes.Save(settings.Write());

        /// <summary>
        /// Saved settings stand in for a damaged file, but not for a later provisioning that this firmware cannot
        /// run, as from a newer solarctl: the wiring may have changed with it.
        /// </summary>
        private bool IsRefusedFileAnother(DeviceSettings saved) =>
            FlatJson.Parse(ReadFile(DeviceSettings.FileName)) is FlatJson json
            && json.WholeOrZero(WireKeys.ProvisionedMs) != saved.ProvisionedMs;
    }
}
