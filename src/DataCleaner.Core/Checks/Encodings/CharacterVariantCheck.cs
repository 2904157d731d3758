using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Checks.Encodings;

internal sealed class CharacterVariantCheck : CellCheck
{
    // A character is rare if its twin is this many times as common.
    private const int ClearMajority = 4;

    private const int SpacesOfSentence = 7,
        SpacesOfPhrase = 3;

    private const string Degrees = "°º˚",
        Quotes = "'’‘\"“”";
    private const char FirstLigature = '\uFB00',
        FirstOfEastAsia = '\u2E80';

    private static readonly string[] Families = ["'’‘ʼ´", "\"“”", "-‐‑‒–—−", Degrees, "µμ"],
        Ligatures = ["ff", "fi", "fl", "ffi", "ffl", "st", "st"];
    private static readonly char[] Twins = [.. Families.SelectMany(family => family)];

    /// <summary>What the variants outside ASCII start with in UTF-8.</summary>
    private static ReadOnlySpan<byte> LeadBytes => [0xC2, 0xCA, 0xCB, 0xCE, 0xE2, 0xEF];

    public override CheckInfo Info { get; } =
        new(AuditCheck.CharacterVariant, "Look-alike characters", Harm.Mismatch)
        {
            Finds = "A rare look-alike of a character that the field uses, such as a curly quote, another dash or a ligature",
            Why = "These values look like others, but searches and joins do not match them.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("has a look-alike character", "have a look-alike character");

    public override ValueRule[] ValueRules =>
        [
            new(Traits.NonAscii, column => Learn(column, MayHaveVariant)),
            // The plain character is the rare one only where many values have another.
            new(
                Traits.Other | Traits.Sign,
                column =>
                    column.IsComplete && column.CountWhere(Traits.NonAscii, MayHaveVariant) >= ClearMajority
                        ? Learn(column, (in value) => !MayHaveVariant(value))
                        : null
            ),
        ];

    public override Claim? JudgeName(in ColumnValue name, Column column) =>
        MayHaveVariant(name) && Mend(name.ToString(), new(column.Table.All.Select(each => (each.Name, 1L)))) is { } mend
            ? new(Evidence.Likely, mend.Reason, mend.Text)
            : null;

    private static bool MayHaveVariant(in ColumnValue value) => Utf8Bytes.HasLeadByte(value.Span, LeadBytes);

    private static ValueJudge Learn(Column column, ValueFilter isJudged)
    {
        var usage = new Usage(column.With(Traits.Any).Select(value => (value.ToString(), value.Count)));
        return (in value) =>
        {
            if (!isJudged(value) || Mend(value.ToString(), usage) is not { } mend)
                return null;

            // In free text, quotes and dashes are the writer's choice. Quotation marks matter only if a value is written both ways.
            bool hasTwin = column.CountOf(mend.Text) > 0,
                isVariant =
                    hasTwin
                    && !column.IsFreeText
                    && Fingerprint.InOrder(value.ToString()) == Fingerprint.InOrder(mend.Text);
            double confidence =
                mend.IsTypography
                && (
                    column.IsFreeText
                    || (mend.IsQuotation && !hasTwin)
                    || value.Span.Count((byte)' ') >= (hasTwin ? SpacesOfSentence : SpacesOfPhrase)
                )
                    ? Evidence.Doubtful
                : hasTwin ? Evidence.Sure
                : Evidence.Likely;
            return new(confidence, mend.Reason, mend.Text)
            {
                AlsoFoundBy = isVariant ? AuditCheck.PseudoDuplicate : null,
            };
        };
    }

    private static Mended? Mend(string text, Usage usage)
    {
        var splices = new List<Splice>();
        (string? reason, bool isTypography, bool isQuotation) = (null, true, true);
        for (int at = 0; at < text.Length; at++)
        {
            if (usage.UsualFor(text, at) is not { } usual)
                continue;
            splices.Add(new Splice(at, at + 1, usual));
            reason ??= $"It has {text[at]} (U+{(int)text[at]:X4}) where others have {usual}";
            isTypography &= char.IsPunctuation(usual[0]);
            isQuotation &= usual == "'" && !(at > 0 && at + 1 < text.Length && char.IsLetter(text[at - 1]) && char.IsLetter(text[at + 1]));
        }
        return reason is null ? null : new(Splice.Apply(text, splices), reason, isTypography, isQuotation);
    }

    private sealed record Mended(string Text, string Reason, bool IsTypography, bool IsQuotation);

    /// <summary>How often some texts have each twin between each sort of neighbour. A hyphen in a word is not compared with a dash between words.</summary>
    private sealed class Usage(IEnumerable<(string Text, long Count)> texts)
    {
        private const char Wide = 'Ａ';

        private readonly Lazy<Dictionary<(char, char, char), long>> _counts = new(() => Count(texts));

        /// <summary>What should replace a character, or null if it is right.</summary>
        public string? UsualFor(string text, int at)
        {
            char here = text[at];
            if (here >= FirstLigature && here - FirstLigature < Ligatures.Length)
                return Ligatures[here - FirstLigature];

            // Full-width letters are at home among Chinese, Japanese and Korean ones.
            if (IsWide(here))
            {
                return
                    CountOf((Wide, ' ', ' ')) * ClearMajority <= CountOf(('A', ' ', ' '))
                    && !text.Any(other => other >= FirstOfEastAsia && !IsWide(other))
                    ? ((char)(here - Wide + 'A')).ToString()
                    : null;
            }

            // An opening quote inside a word is a letter, as in Kama‘ole.
            bool isOkina =
                here == '‘'
                && at > 0
                && at + 1 < text.Length
                && char.IsLetter(text[at - 1])
                && "aeiou".Contains(text[at + 1]);
            if (isOkina || Array.IndexOf(Twins, here) < 0)
                return null;

            (_, char before, char after) = PlaceOf(text, at);
            char usual = Array
                .Find(Families, family => family.Contains(here))!
                .OrderByDescending(twin => CountOf((twin, before, after)))
                .First();
            bool isRare =
                CountOf((usual, before, after)) >= ClearMajority * Math.Max(1, CountOf((here, before, after)));

            // A curly quote may open or close, so only a straight one is suggested. A degree sign is never the wrong one.
            bool isGuess = usual > 0x7F && Quotes.Contains(usual) && before != 'a';
            bool partsWords = here == '—' && before == 'a';
            return isRare && !isGuess && !partsWords && here != '°' ? usual.ToString() : null;
        }

        private static bool IsWide(char character) =>
            character is (>= '０' and <= '９') or (>= 'Ａ' and <= 'Ｚ') or (>= 'ａ' and <= 'ｚ');

        private static (char, char, char) PlaceOf(string text, int at)
        {
            char SortAt(int index) =>
                (uint)index >= (uint)text.Length ? ' '
                : char.IsLetter(text[index]) ? 'a'
                : char.IsDigit(text[index]) ? '9'
                : ' ';

            // Quotes count alike in any position, so that both of a pair get the same verdict.
            (char before, char after) = (SortAt(at - 1), SortAt(at + 1));
            return Degrees.Contains(text[at]) ? (text[at], before, ' ')
                : Quotes.Contains(text[at]) && (before, after) != ('a', 'a') ? (text[at], ' ', ' ')
                : (text[at], before, after);
        }

        private static Dictionary<(char, char, char), long> Count(IEnumerable<(string Text, long Count)> texts)
        {
            var counts = new Dictionary<(char, char, char), long>();
            foreach ((string text, long count) in texts)
            {
                counts.Increase((text.Any(IsWide) ? Wide : 'A', ' ', ' '), count);
                for (int at = text.IndexOfAny(Twins); at >= 0; at = text.IndexOfAny(Twins, at + 1))
                    counts.Increase(PlaceOf(text, at), count);
            }
            return counts;
        }

        private long CountOf((char, char, char) place) => _counts.Value.TryGetValue(place, out long count) ? count : 0;
    }
}
