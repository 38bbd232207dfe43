using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SolarController.TestSupport;

namespace SolarController.Supervisor.Tests.Docs;

public class ManualTests
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static readonly string Readme = Repository.PathOf("README.md");
    private static readonly string[] Folders = ["docs", "examples", "hardware"];

    private static readonly string[] Pages =
    [
        Readme,
        .. Folders.SelectMany(
            folder => Directory.GetFiles(Repository.PathOf(folder), "*.md", SearchOption.AllDirectories)),
    ];

    [Fact]
    public void EveryRelativeLink_LeadsToAFileAndItsHeading() =>
        Assert.All(Pages, page => Assert.Empty(BrokenLinks(page)));

    [Fact]
    public void Readme_LinksEveryPageOfTheManual() => Assert.Empty(
        Directory.GetFiles(Repository.PathOf("docs"), "*.md")
            .Except(RelativeLinks(Readme).Select(link => FileOf(Readme, link))));

    [Fact]
    public void MissingFileOrHeading_IsFound()
    {
        using var folder = new TempFolder();
        string page = folder.Write(
            "page.md", "# Año `1`\n[a](#año-1) [b](page.md#year) ![c](gone.png) `[d](code.md)` [e](https://toml.io)");

        Assert.Equal(["page.md#year", "gone.png"], BrokenLinks(page));
    }

    private static IEnumerable<string> BrokenLinks(string page) => RelativeLinks(page).Where(link =>
        !Path.Exists(FileOf(page, link))
        || (link.Split('#') is [_, string anchor] && !Anchors(FileOf(page, link)).Contains(anchor)));

    private static IEnumerable<string> RelativeLinks(string page) => Parse(page).Descendants<LinkInline>()
        .Select(link => link.Url ?? "")
        .Where(link => !link.Contains(':'));

    private static IEnumerable<string?> Anchors(string page) =>
        Parse(page).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    private static string FileOf(string page, string link) =>
        link.StartsWith('#') ? page : Path.GetFullPath(link.Split('#')[0], Path.GetDirectoryName(page)!);

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(page), GitHub);
}
