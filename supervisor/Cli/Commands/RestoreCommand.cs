using System.CommandLine;
using SolarController.Cli.Options;
using SolarController.Service.Store;

namespace SolarController.Cli.Commands;

internal static class RestoreCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A file that `solarctl backup` wrote." };
        var data = new DataOption();
        var command = new Command("restore", "Put a backup in the database's place, and keep the old one.")
        {
            file, data,
        };

        command.SetAction(parsed =>
        {
            string folder = data.Read(parsed);
            RestoreResult result = StoreBackup.Restore(parsed.GetRequiredValue(file), folder, DateTimeOffset.UtcNow);
            Console.WriteLine($"Restored the database in {folder}.");
            if (result.KeptIn != null)
            {
                Console.WriteLine($"The one that it replaces is in {result.KeptIn}.");
            }

            if (!result.KeepsMeters)
            {
                Console.WriteLine(
                    "No newer heat totals could be read, so they start again at zero. "
                    + "Home Assistant is told of the reset, and keeps its statistics.");
            }
        });
        return command;
    }
}
