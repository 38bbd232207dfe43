using System.CommandLine;
using SolarController.Rigs;
using SolarController.Simulation.Weather;
using SolarController.Simulation.Yields;

namespace SolarController.Cli.Options;

/// <summary>--weather and --step: what every command that simulates needs.</summary>
internal sealed class SimulationChoices(int usualStepS)
{
    private readonly Option<string> _weather = new("--weather")
    {
        HelpName = "FILE",
        Description = "A weather file or a log. [default: the rig's [climate], or else synthetic weather]",
    };

    private readonly Option<int?> _step = new("--step")
    {
        HelpName = "S",
        Description = $"Seconds between the controller's decisions. [default: {usualStepS}]",
    };

    public void AddTo(Command command)
    {
        command.Add(_weather);
        command.Add(_step);
    }

    public string Input(ParseResult parsed) => parsed.GetValue(_weather) ?? "";

    public bool IsAnyGiven(ParseResult parsed) => parsed.GetValue(_weather) != null || parsed.GetValue(_step) != null;

    public WeatherSource OpenWeather(ParseResult parsed) => WeatherSource.Open(parsed.GetValue(_weather));

    public SimulationOptions Read(ParseResult parsed)
    {
        int stepS = parsed.GetValue(_step) ?? usualStepS;
        return stepS is >= 1 and <= SimulationOptions.LongestStepS
            ? new SimulationOptions(stepS)
            : throw new InputException(
                $"--step {stepS} is out of range. Give whole seconds from 1 to {SimulationOptions.LongestStepS}.");
    }
}
