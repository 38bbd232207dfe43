using NodaTime;
using SolarController.Shared.Signals;

namespace SolarController.Rigs.Binding;

/// <summary>Reads [log], where a channel's column is `"header"` or `{ column = "header", unit = "L/h" }`.</summary>
internal static class LogKeys
{
    private const int LongestHeader = 200;

    public static LogFormat Read(KeyReader keys)
    {
        DateTimeZone? zone = ZoneKey.Read(keys, "log.time_zone");
        double clearness = keys.Number("log.assumed_clearness", LogFormat.UsualClearness, 0.05, 0.85);
        double ambientC = keys.Number("log.assumed_ambient_c", 15, -50, 55);
        var format = new LogFormat
        {
            Zone = zone,
            AssumedClearness = clearness,
            AssumedAmbientC = keys.Has("log.assumed_ambient_c") ? ambientC : null,
            DateOrder = (DateOrder)keys.Choice("log.date_order", 0, "auto|day-first|month-first|year-first"),
            UnclearHour = (UnclearHour)keys.Choice("log.unclear_hour", 0, "refuse|skip|first|second"),
            DecimalMark = (DecimalMark)keys.Choice("log.decimal_mark", 0, "auto|point|comma"),
            Sheet = ReadName(keys, "log.sheet"),
            WarnsOfUnusedColumns = keys.Flag("log.warn_of_unused_columns", true),
            TimeColumn = ReadName(keys, "log.columns.time"),
            DateColumn = ReadName(keys, "log.columns.date"),
        };

        var columns = new Dictionary<Channel, LogColumn>();
        foreach (Channel channel in Channels.FromRig)
        {
            if (ReadColumn(keys, channel) is { } column)
            {
                columns[channel] = column;
            }
        }

        return format with { Columns = columns };
    }

    private static string? ReadName(KeyReader keys, string key) =>
        keys.Text(key, "", LongestHeader) is { Length: > 0 } name ? name : null;

    private static LogColumn? ReadColumn(KeyReader keys, Channel channel)
    {
        string name = Glossary.Name(channel);
        string key = $"log.columns.{name}";
        if (!keys.HasTable(key))
        {
            string plain = keys.Text(key, name, LongestHeader);
            return keys.Has(key) ? new LogColumn(plain) : null;
        }

        string header = keys.Text($"{key}.column", name, LongestHeader);
        string unitName = keys.Text($"{key}.unit", LogUnit.Of(channel)[0].Name, 20);
        LogUnit? unit = LogUnit.Find(channel, unitName);
        if (unit == null)
        {
            string known = string.Join(", ", LogUnit.Of(channel).Select(each => $"\"{each.Name}\""));
            keys.Report($"{key}.unit", $"\"{unitName}\" is not a unit of this channel", $"use one of {known}");
        }

        return new LogColumn(header, keys.Has($"{key}.unit") ? unit : null);
    }
}
