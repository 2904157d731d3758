namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>The code page in which a file's words look most like words.</summary>
/// <param name="Rivals">The other readings, likeliest first.</param>
/// <param name="IsDoubtful">Whether the text does not look right even so.</param>
internal sealed record EncodingGuess(LegacyEncoding Best, IReadOnlyList<Rival> Rivals, bool IsDoubtful)
{
    /// <summary>There is always one: no non-ASCII byte is the same in every code page.</summary>
    public LegacyEncoding RunnerUp => Rivals[0].Encoding;

    public static EncodingGuess From(ReadOnlySpan<byte> bytes, IReadOnlyList<byte[]> words)
    {
        List<Candidate> candidates = [.. LegacyEncoding.All.Select(encoding => new Candidate(encoding, words))];
        List<Candidate> ranked = [.. candidates.OrderBy(candidate => candidate.Bits)];
        Candidate western = candidates[0],
            likeliest = ranked[0];
        bool isProven = likeliest.ReadsLike(western) || BurdenOfProof.IsMet(likeliest, western, words);
        Candidate chosen = isProven ? likeliest : western;
        Candidate best = candidates.First(chosen.ReadsLike);

        var rivals = new List<Rival>();
        foreach (Candidate other in ranked.Where(other => !other.ReadsLike(best)))
            rivals.Add(new(candidates.First(other.ReadsLike).Encoding, other.Bits - chosen.Bits));
        bool isFlawed = best.FlawedShare > BurdenOfProof.FewFlaws;
        bool isDoubtful = best.Encoding.IsWestern
            ? (isFlawed && !isProven) || WesternText.IsDoubtful(best.Encoding.Encoding.GetString(bytes))
            : isFlawed;
        return new(best.Encoding, rivals, isDoubtful);
    }
}
