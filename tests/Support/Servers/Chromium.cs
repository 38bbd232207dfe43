namespace SolarController.TestSupport.Servers;

/// <summary>Finds the system's Chromium, so that nothing has to download a browser.</summary>
public static class Chromium
{
    private const string PathSetting = "SOLAR_CHROMIUM";

    private static readonly string[] ProgramNames = ["chromium", "chromium-browser", "google-chrome"];

    public static string FindProgram()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return Environment.GetEnvironmentVariable(PathSetting)
            ?? ProgramNames.SelectMany(_ => folders, (name, folder) => Path.Combine(folder, name))
                .FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"Chromium is not on PATH. Install it, or set {PathSetting}.");
    }
}
