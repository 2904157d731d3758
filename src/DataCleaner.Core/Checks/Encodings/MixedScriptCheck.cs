using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class MixedScriptCheck : CellCheck
{
    private const string Cyrillic = "АВЕКМНОРСТХІЈЅаеорсухіјѕ",
        LikeCyrillic = "ABEKMHOPCTXIJSaeopcyxijs",
        Greek = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
        LikeGreek = "ABEZHIKMNOPTYXo";

    /// <summary>What Greek and Cyrillic letters start with in UTF-8.</summary>
    private static ReadOnlySpan<byte> LeadBytes => [0xCE, 0xCF, 0xD0, 0xD1];

    public override CheckInfo Info { get; } =
        new(AuditCheck.MixedScript, "Mixed alphabets", Harm.Mismatch)
        {
            Finds = "A Cyrillic or Greek letter in a Latin word, or the reverse",
            Why = "A letter from another alphabet looks the same, but makes searches and joins fail.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("mixes alphabets in a word", "mix alphabets in a word");

    public override ValueRule[] ValueRules => [new(Traits.NonAscii, _ => Judge)];

    public override Claim? JudgeName(in ColumnValue name, Column column) => Judge(name);

    private static Claim? Judge(in ColumnValue value)
    {
        if (!value.Has(Traits.Lower | Traits.Upper) || !Utf8Bytes.HasLeadByte(value.Span, LeadBytes))
            return null;
        string text = value.ToString();
        var mends = new List<Splice>();
        foreach ((int start, int end) in Words.In(text))
        {
            if (Mend(text[start..end]) is { } mended)
                mends.Add(new Splice(start, end, mended));
        }
        return mends.Count == 0
            ? null
            : new Claim(
                Evidence.Sure,
                $"{Phrases.Quoted(text[mends[0].Start..mends[0].End])} has letters of two alphabets that look alike",
                Splice.Apply(text, mends)
            );
    }

    private static string? Mend(string word)
    {
        int latin = word.Count(letter => Scripts.Of(letter) == Script.Latin && !Characters.IsMark(letter));
        if (latin == 0 || !word.Any(letter => Scripts.Of(letter) is Script.Cyrillic or Script.Greek))
            return null;
        string? asLatin = Swap(word, Cyrillic + Greek, LikeCyrillic + LikeGreek, Script.Latin),
            asOther = Swap(word, LikeCyrillic, Cyrillic, Script.Cyrillic) ?? Swap(word, LikeGreek, Greek, Script.Greek);

        // A Greek sign beside Latin letters, as in ΔT or TNFα, is meant.
        return latin * 2 >= word.Length ? asLatin ?? (word.Length > 2 ? asOther : null) : asOther ?? asLatin;
    }

    private static string? Swap(string word, string from, string to, Script script)
    {
        string swapped = string.Concat(
            word.Select(letter => from.IndexOf(letter) is >= 0 and int at ? to[at] : letter)
        );
        return swapped.All(letter => Scripts.Of(letter) == script || Characters.IsMark(letter)) ? swapped : null;
    }
}
