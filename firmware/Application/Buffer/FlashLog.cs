using SolarController.Firmware.Ports;
using SolarController.Firmware.Storage;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Buffer
{
    /// <summary>
    /// A queue of numbered records in a ring of small files. A record's number fixes its place, so a torn one is
    /// simply written again, and each file fits one flash block, so an append wears one block. Not locked.
    /// </summary>
    internal sealed class FlashLog
    {
        /// <summary>The number that the next record gets.</summary>
        public long Next;

        /// <summary>The oldest record still wanted; <see cref="Next"/> if there is none.</summary>
        public long Oldest;

        private const int Files = 16;
        private const int RecordsPerFile = 40;

        private readonly IFlash _flash;
        private readonly byte[] _record = new byte[FlashRecord.Length];

        /// <param name="oldest">As last saved. An old value only makes records go out twice.</param>
        public FlashLog(IFlash flash, long oldest)
        {
            _flash = flash;
            Next = FindEnd();

            // The saved place may belong to files that have since been erased.
            Oldest = oldest < Next ? oldest : Next;

            // A saved place lags by one file at most. A lost one must not start a search through all that ever was.
            long earliest = OldestKept - RecordsPerFile;
            Oldest = Oldest > earliest ? Oldest : earliest;
        }

        /// <summary>Records below this number are overwritten by the next append, or have been already.</summary>
        public long OldestKept => ((Next / RecordsPerFile) - Files + 1) * RecordsPerFile;

        public bool Append(Sample sample)
        {
            if (Next % RecordsPerFile == 0)
            {
                _flash.Delete(NameOf(Next));
            }

            FlashRecord.Pack(Next, sample, _record);
            if (_flash.Write(NameOf(Next), OffsetOf(Next), _record) && ReadNumber(Next) == Next)
            {
                Next++;
                return true;
            }

            return false;
        }

        /// <summary>False if the record is damaged or gone.</summary>
        public bool TryRead(long number, Sample sample)
        {
            if (number < 0 || ReadNumber(number) != number)
            {
                return false;
            }

            FlashRecord.Unpack(_record, sample);
            return true;
        }

        private static string NameOf(long number) => "log" + (int)(number / RecordsPerFile % Files);

        private static int OffsetOf(long number) => (int)(number % RecordsPerFile) * FlashRecord.Length;

        /// <summary>The number of whichever record lies in that one's place, or -1.</summary>
        private long ReadNumber(long place) =>
            PatientRead.TryFill(_flash, NameOf(place), OffsetOf(place), _record) ? FlashRecord.NumberOf(_record) : -1;

        /// <summary>
        /// One past the highest number. Each file is read from its end, back to its last whole record.
        /// </summary>
        private long FindEnd()
        {
            long highest = -1;
            for (int file = 0; file < Files; file++)
            {
                long first = file * RecordsPerFile;
                int count = _flash.Length(NameOf(first)) / FlashRecord.Length;
                long number = -1;
                count = count < RecordsPerFile ? count : RecordsPerFile;
                for (int index = count - 1; index >= 0 && number < 0; index--)
                {
                    number = ReadNumber(first + index);
                }

                highest = number > highest ? number : highest;
            }

            return highest + 1;
        }
    }
}
