namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>Decides whether there is reason enough to leave Windows-1252 for a likelier code page.</summary>
internal static class BurdenOfProof
{
    /// <summary>The share of flawed words that honest text may have.</summary>
    public const double FewFlaws = 0.25;

    private const double TooManyFlaws = 0.6;

    private const int FewestBytes = 3,
        FewestWords = 3;

    // In bits.
    private const double OverwhelmingLead = 20,
        LeastGainPerWord = 1.5,
        ClearGainPerWord = 4;

    public static bool IsMet(Candidate challenger, Candidate western, IReadOnlyList<byte[]> words)
    {
        // A byte that stands alone, such as Ø or €, is a word in most code pages and proves nothing.
        int[] telling = [.. Enumerable.Range(0, words.Count).Where(i => !WordSample.IsOneByte(words[i]))];
        byte[][] disputed = [.. telling.Where(i => challenger.Words[i] != western.Words[i]).Select(i => words[i])];
        if (disputed.Length == 0 || telling.Sum(i => words[i].Count(value => value >= 0x80)) < FewestBytes)
            return false;

        // The words that read alike say which language to expect, but are no evidence in themselves.
        byte[][] agreed = [.. telling.Where(i => challenger.Words[i] == western.Words[i]).Select(i => words[i])];
        double CostOfDisputed(LegacyEncoding encoding) =>
            new Candidate(encoding, [.. agreed, .. disputed]).Bits - new Candidate(encoding, agreed).Bits;
        double gain = CostOfDisputed(western.Encoding) - CostOfDisputed(challenger.Encoding);
        if (telling.Length < FewestWords && gain < challenger.Encoding.Rarity + OverwhelmingLead)
            return false;

        // Small leads add up over a long table in a Western language that is not modelled, so the words that
        // would change must each gain by it. And garbled text is no evidence for the code page that garbles it least.
        double gainPerWord = gain / disputed.Length;
        return gainPerWord >= LeastGainPerWord
            && challenger.FlawedShare <= (gainPerWord >= ClearGainPerWord ? TooManyFlaws : FewFlaws);
    }
}
