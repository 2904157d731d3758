using DataCleaner.Columns;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Checks.Spelling;

/// <summary>What sort of text a field holds, estimated from a sample of its distinct words.</summary>
internal sealed class FieldStyle
{
    /// <summary>A field counts as English if this share of its words are known.</summary>
    public const double LeastEnglishShare = 0.8;

    private const int FewestTitles = 100,
        FewestForeignWords = 100;

    // Words in lower case are measured separately if they are at least this share of all words.
    private const double LeastLowerShare = 0.2;

    // How much less likely a misspelling is in the title of a work.
    private const double IfInTitle = 0.12;

    private readonly bool _holdsTitles;

    public FieldStyle(Column column)
    {
        var vocabulary = Vocabulary.Of(column);
        double lower = vocabulary.ShareOf(word => char.IsLower(word[0]));
        KnownShare = vocabulary.ShareOf(IsKnown);
        KnownLowerShare =
            lower >= LeastLowerShare
                ? Math.Max(KnownShare, vocabulary.ShareOf(word => char.IsLower(word[0]) && IsKnown(word)) / lower)
                : KnownShare;
        HasForeignText = column.IsFreeText && vocabulary.Count >= FewestForeignWords && lower >= LeastLowerShare && KnownLowerShare < LeastEnglishShare;
        _holdsTitles = column is { Distinct: >= FewestTitles, SingleShare: > 0.5 } && lower < LeastLowerShare;
    }

    /// <summary>The share of its words that an English dictionary has.</summary>
    public double KnownShare { get; }

    /// <summary>The same share among its words in lower case, which leaves out names. It is never less than <see cref="KnownShare"/>.</summary>
    public double KnownLowerShare { get; }

    /// <summary>Whether it is free text, and much of that is in another language or in old spelling.</summary>
    public bool HasForeignText { get; }

    /// <summary>Songs and films are spelled as their makers liked: The Pursuit of Happyness.</summary>
    /// <returns>A factor for the odds that the word is misspelled.</returns>
    public double OddsInTitle(string word) =>
        _holdsTitles && char.IsUpper(word[0]) && word.Any(char.IsLower) ? IfInTitle : 1;

    private static bool IsKnown(string word) => EnglishWords.Lookup(word.AsSpan()).Level <= 70;
}
