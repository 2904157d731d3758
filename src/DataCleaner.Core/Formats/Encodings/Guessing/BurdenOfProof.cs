namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>Decides whether there is enough evidence to prefer a likelier code page to Windows-1252.</summary>
internal static class BurdenOfProof
{
    /// <summary>The share of implausible words that correctly decoded text may have.</summary>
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
        // A single byte, such as Ø or €, is a word in most code pages and proves nothing.
        int[] informative = [.. Enumerable.Range(0, words.Count).Where(i => !WordSample.IsOneByte(words[i]))];
        byte[][] disputed = [.. informative.Where(i => challenger.Words[i] != western.Words[i]).Select(i => words[i])];
        if (disputed.Length == 0 || informative.Sum(i => words[i].Count(value => value >= 0x80)) < FewestBytes)
            return false;

        // Words that are the same in both code pages show which language to expect, but favour neither code page.
        byte[][] agreed = [.. informative.Where(i => challenger.Words[i] == western.Words[i]).Select(i => words[i])];
        double CostOfDisputed(LegacyEncoding encoding) =>
            new Candidate(encoding, [.. agreed, .. disputed]).Bits - new Candidate(encoding, agreed).Bits;
        double gain = CostOfDisputed(western.Encoding) - CostOfDisputed(challenger.Encoding);
        if (informative.Length < FewestWords && gain < challenger.Encoding.Rarity + OverwhelmingLead)
            return false;

        // Small advantages add up over a long table in a Western language that is not modelled, so each word that would
        // change must become likelier. Also, garbled text is no evidence for the code page that garbles it least.
        double gainPerWord = gain / disputed.Length;
        return gainPerWord >= LeastGainPerWord
            && challenger.FlawedShare <= (gainPerWord >= ClearGainPerWord ? TooManyFlaws : FewFlaws);
    }
}
