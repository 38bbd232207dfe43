using SolarController.Analysis.Tables;

namespace SolarController.Simulation.Weather.Files;

/// <summary>EnergyPlus weather: fixed columns, hours 1 to 24 ending, standard time.</summary>
internal static class Epw
{
    public static FileLayout? Recognise(FileHead head)
    {
        TextRow? location = head.Rows.FirstOrDefault(row => FileHead.Column(row, "LOCATION") == 0);
        if (location == null || head.RowWith("DATA PERIODS") is not { } periods)
        {
            return null;
        }

        // Counted from the end, since a town's name may hold a comma.
        int last = Math.Max(9, location.Cells.ToList().FindLastIndex(cell => cell.Length > 0));
        double offsetH = head.OffsetH(location, last - 1);
        bool isHourly = FileHead.Number(periods[2]) is not > 1;
        return new FileLayout
        {
            Format = "EPW",
            HeaderLine = periods.Line,
            ReadTimeMs = row => FileHead.TimeMs(row, 0, 1, 2, 3) - (isHourly ? 0 : BeforeTheHourMs(row[4])),
            Stamp = Stamp.End,
            ClockOffsetH = offsetH,
            ZoneOffsetH = offsetH,
            Place = head.PlaceIn(location, last - 3, last - 2, last),
            Ambient = 6,
            Global = [13],
            Normal = 14,
            Diffuse = [15],
            Wind = 21,
        };
    }

    /// <summary>Hour 1, minute 15 is 00:15. The hour's last row has minute 60 or 0.</summary>
    private static long? BeforeTheHourMs(ReadOnlySpan<char> minute) =>
        (TimeSpan.MillisecondsPerHour - FileHead.MinutesMs(minute)) % TimeSpan.MillisecondsPerHour;
}
