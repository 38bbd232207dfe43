namespace SolarController.Rigs.Binding;

internal static class LoadKeys
{
    public static Load Read(KeyReader keys)
    {
        var usual = new Load();
        var type = (LoadType)keys.Choice("load.type", (int)usual.Type, "hot-water|room|process");
        double deliveryC = keys.Number("load.delivery_c", usual.DeliveryC, 15, 140);
        double mainsC = keys.Number("load.mains_c", 15, 0, 100);
        if (keys.Has("load.mains_c") && mainsC >= deliveryC)
        {
            keys.Report("load.mains_c", "is not below load.delivery_c", "lower it, or raise the other");
        }

        return new Load
        {
            Type = type,
            DeliveryC = deliveryC,
            MainsC = keys.Has("load.mains_c") ? mainsC : null,
            DailyDrawKg = keys.Number("load.daily_draw_kg", usual.DailyDrawKg, 0, 10_000_000),
            FromH = keys.Number("load.from_h", usual.FromH, 0, 24),
            ToH = keys.Number("load.to_h", usual.ToH, 0, 24),
            DaysPerWeek = keys.Whole("load.days_per_week", usual.DaysPerWeek, 1, 7),
            HourlyDrawKgFile = ReadPath(keys, "load.hourly_draw_kg_file"),
        };
    }

    /// <summary>The file need not exist until a command opens it.</summary>
    private static string? ReadPath(KeyReader keys, string key)
    {
        string path = keys.Text(key, "", 1000);
        if (path.Any(char.IsControl))
        {
            keys.Report(key, "has a backslash between double quotes", "use / or 'single quotes'");
            return null;
        }

        string folder = Path.GetDirectoryName(keys.Document.SourceName) ?? "";
        return path.Length == 0 ? null : Path.GetFullPath(Path.Combine(folder, path.Replace('\\', '/')));
    }
}
