using DataCleaner.Text;
using static DataCleaner.Standards.DarwinCore.Term;

namespace DataCleaner.Standards.DarwinCore;

/// <summary>Scientific names and their identifiers.</summary>
internal static class NameRules
{
    private static readonly string[] Ranks = ["subsp.", "ssp.", "var.", "subvar.", "forma", "fo.", "f.", "subf."];

    // Lower-case words that are not epithets: marks of doubt, hybrids, and the particles in authors' names.
    private static readonly HashSet<string> Fillers =
    [
        .. "cf aff nr sp spp x forma var subsp ssp".Split(' '),
        .. "ex et in and de del della den der di du da dos la le van von ter zu".Split(' '),
    ];

    public static IEnumerable<TermRule> All =>
        [
            new(
                "VALIDATION_POLYNOMIAL_CONSISTENT",
                ScientificName,
                "Does not agree with the generic name or the epithets.",
                PartsDisagree
            ),
            new(
                "VALIDATION_SCIENTIFICNAMEID_COMPLETE",
                ScientificNameID,
                "Is not an LSID, a URN, scope:value, or a URI with a host and a path.",
                record => !IsCompleteIdentifier(record.Text(ScientificNameID))
            ),
        ];

    [MethodImpl(Hot)]
    private static bool PartsDisagree(DarwinCoreRecord record)
    {
        if (
            !(record.Has(GenericName) || record.Has(SpecificEpithet) || record.Has(InfraspecificEpithet))
            || IsPlainBinomial(record)
        )
        {
            return false;
        }

        string[] name = WordsOf(record, ScientificName),
            genus = WordsOf(record, GenericName),
            species = WordsOf(record, SpecificEpithet),
            lowest = WordsOf(record, InfraspecificEpithet);
        bool OccursAt(string[] part, int at) => name.Skip(at).Take(part.Length).SequenceEqual(part);
        IEnumerable<int> Between(int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1));

        int first = Between(1, name.Length - 1).Where(at => IsEpithet(name[at])).DefaultIfEmpty(name.Length).First();
        int lastRanked = Between(first + 1, name.Length - 1)
            .LastOrDefault(at => Ranks.Contains(name[at - 1]) && IsEpithet(name[at]));
        return !OccursAt(genus, 0)
            || !Between(1, first).DefaultIfEmpty(1).Any(at => OccursAt(species, at))
            || (
                lowest.Length > 0
                && !Between(Math.Max(first + 1, lastRanked), name.Length - 1).Any(at => OccursAt(lowest, at))
            );
    }

    /// <summary>A fast path on bytes for the usual case: the name starts with its genus and its only epithet.</summary>
    private static bool IsPlainBinomial(DarwinCoreRecord record)
    {
        if (record.Has(InfraspecificEpithet))
            return false;
        (ulong genus, ulong species) = (Hash.Of(record.Text(GenericName)), Hash.Of(record.Text(SpecificEpithet)));
        ReadOnlySpan<byte> rest = record.Text(ScientificName);
        return (Hash.Of(TakeWord(ref rest)) == genus || !record.Has(GenericName))
            && (Hash.Of(TakeWord(ref rest)) == species || !record.Has(SpecificEpithet));
    }

    private static ReadOnlySpan<byte> TakeWord(scoped ref ReadOnlySpan<byte> text)
    {
        int space = text.IndexOf((byte)' ');
        ReadOnlySpan<byte> word = space < 0 ? text : text[..space];
        text = space < 0 ? default : text[(space + 1)..];
        return word;
    }

    private static string[] WordsOf(DarwinCoreRecord record, Term term) =>
        [
            .. Utf8Text
                .Decode(record.Text(term))
                .Split([' ', '\u00A0', '×'], StringSplitOptions.RemoveEmptyEntries)
                .Where(word => word != "x"),
        ];

    private static bool IsEpithet(string word) =>
        char.IsLower(word[0]) && word.All(letter => char.IsLower(letter) || letter == '-') && !Fillers.Contains(word);

    private static bool IsCompleteIdentifier(ReadOnlySpan<byte> text)
    {
        int colon = text.IndexOf((byte)':');
        if (colon < 1 || colon == text.Length - 1 || text.IndexOfAny(" \t\n"u8) >= 0)
            return false;
        ReadOnlySpan<byte> rest = text[(colon + 1)..];
        if (rest.StartsWith("//"u8))
            return rest[2..].IndexOf((byte)'/') is > 0 and int slash && slash + 3 < rest.Length;
        if (text.StartsWith("urn:"u8) || text.StartsWith("URN:"u8))
            return rest.IndexOf((byte)':') is > 0 and int next && next + 1 < rest.Length;

        // The name of a term, as from a second header, identifies nothing.
        return !text.StartsWith("dwc:"u8);
    }
}
