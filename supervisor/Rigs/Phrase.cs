namespace SolarController.Rigs;

public enum Language
{
    English,
    Spanish,
}

/// <summary>
/// Plain text for people, in each language that the product speaks. Both stand where the text arises, so neither can
/// be forgotten. Numbers in it use a decimal point in both. It is shown as it stands, so it holds no Markdown.
/// </summary>
public sealed record Phrase(string English, string Spanish)
{
    /// <summary>A number, a name or a user's own text, which no language changes.</summary>
    public static Phrase Verbatim(string text) => new(text, text);

    public static Phrase Join(string separator, IReadOnlyCollection<Phrase> phrases) => new(
        string.Join(separator, phrases.Select(phrase => phrase.English)),
        string.Join(separator, phrases.Select(phrase => phrase.Spanish)));

    public string In(Language language) => language == Language.Spanish ? Spanish : English;

    public override string ToString() => English;
}
