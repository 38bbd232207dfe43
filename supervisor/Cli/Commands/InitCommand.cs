using System.CommandLine;
using SolarController.Rigs;
using SolarController.Rigs.Help;

namespace SolarController.Cli.Commands;

internal static class InitCommand
{
    public static Command Create()
    {
        var rig = new Argument<string>("RIG") { Description = "The file to write, such as roof.toml." };
        var preset = new Option<string>("--preset")
        {
            Description = $"The rig to start from: {string.Join(", ", Presets.Names)}.",
            HelpName = "NAME",
            DefaultValueFactory = _ => Presets.DefaultName,
        };

        var command = new Command("init", "Write a commented rig file.") { rig, preset };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(rig);
            RigTemplate.Create(path, parsed.GetRequiredValue(preset));
            Console.WriteLine($"Wrote {path}. Set its [site], [collector], [loop] and [tank] to those of your rig.");
            Console.WriteLine("site.altitude_m and loop.pressure_bar (0 if vented) keep the limits below boiling.");
        });
        return command;
    }
}
