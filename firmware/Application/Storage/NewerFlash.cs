using SolarController.Firmware.Ports;

namespace SolarController.Firmware.Storage
{
    /// <summary>
    /// Flash whose own files a later firmware has written, as its one-byte file "format" says; no such file means
    /// format 1. Those files are neither read nor changed. The rig still runs, on its provisioned settings and RAM.
    /// </summary>
    internal sealed class NewerFlash : IFlash
    {
        private const string FormatFileName = "format";
        private const byte KnownFormat = 1;

        /// <summary>The flash itself, unless it is of a newer format or its format cannot be read.</summary>
        public static IFlash Guard(IFlash flash)
        {
            byte[] format = new byte[1];
            bool isKnown = flash.Length(FormatFileName) == 0
                || (PatientRead.TryFill(flash, FormatFileName, 0, format) && format[0] <= KnownFormat);
            return isKnown ? flash : new NewerFlash();
        }

        public int Length(string name) => 0;

        public bool Read(string name, int offset, byte[] buffer) => false;

        public bool Write(string name, int offset, byte[] bytes) => false;

        public void Delete(string name)
        {
            // Nothing of it is ours to delete.
        }
    }
}
