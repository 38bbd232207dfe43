using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Rigs;

public sealed class PhraseTests
{
    /// <summary>The words of these projects, errors too, reach HTML reports, where a backtick would show.</summary>
    [Theory]
    [InlineData("Rigs")]
    [InlineData("Reports")]
    [InlineData("Analysis")]
    [InlineData("Simulation")]
    public void TextForReports_HoldsNoMarkdown(string project)
    {
        IEnumerable<string> code = Directory
            .EnumerateFiles(Repository.PathOf($"supervisor/{project}"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(File.ReadLines)
            .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));

        Assert.DoesNotContain(code, line => line.Contains('`'));
    }
}
