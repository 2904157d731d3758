using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Checks.MissingData;

internal sealed class PlaceholderCheck : CellCheck
{
    private const int MostNamed = 4;

    // With fewer values that occur once than this share, a field is a list of answers.
    private const double FewSingles = 0.2;

    // The shares of a field that make it one of codes, and that show that some of its codes have two letters.
    private const double MostlyCodes = 0.8,
        SomeCodes = 0.1;

    // A code for missing data is judged against all but this share at each end of at least so many other numbers.
    private const double Tail = 0.01;
    private const int FewestNumbers = 3;

    // It must be this many times the greatest of them, and none may lie between these multiples of it.
    private const double TimesGreatest = 3,
        NearBelow = 0.7,
        NearAbove = 1.5;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Placeholder, "Placeholders", Harm.Mismatch)
        {
            Finds = "Words, signs and numbers that mean \"no value\", such as NULL, N/A, ? and -999",
            Why = "They mean that there is no value, but are counted, sorted and summed as if they were one.",
            Fix = "Repair-Table -Fix Default, Placeholder",
        };

    public override (string One, string Several) Verb =>
        ("is a placeholder for missing data", "are placeholders for missing data");

    public override ValueRule[] ValueRules =>
        [
            new(Traits.Placeholder, Learn),
            new(Traits.Letter, DisguisedBlanks.LearnPhrases),
            new(Traits.Digit, DisguisedBlanks.LearnZeros),
            new(Traits.Placeholder, DisguisedBlanks.LearnStars),
            new(Traits.Control, DisguisedBlanks.LearnLines),
            new(Traits.Letter, DummyValues.LearnWords),
            new(Traits.Any, DummyValues.LearnContacts),
        ];

    public override bool Judges(Column column) => true;

    /// <summary>One habit of an export is one finding, however many fields show it.</summary>
    public override void Plan(AuditPlan plan)
    {
        var findings = new CellFindings(this, plan);
        var spellings = new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase);
        bool canBeEmptied = false;
        plan.OnOddCell(this, Take);
        plan.Conclude(() => findings.Fields is [_, ..] fields ? [Describe(fields)] : []);

        void Take(OddCell cell)
        {
            spellings.Increase(Characters.TrimInvisible(cell.Value));
            canBeEmptied |= IsToBeEmptied(cell.Claim);
        }

        Fault Describe(List<FieldCases> fields)
        {
            // No one counts or sums sentences, so "N/A" among them does no harm.
            bool isHarmless = fields.TrueForAll(field => field.First.Column.IsProse);
            long count = fields.Sum(field => field.Cases.Count);
            IEnumerable<string> named = spellings
                .OrderByDescending(value => value.Value)
                .Take(MostNamed)
                .Select(value => value.Key);
            string where = fields.Count == 1
                    ? ""
                    : $", in {fields.Count} fields ({Visible.List(fields.ConvertAll(field => field.Field), 3)})",
                advice =
                    $"To count {(count == 1 ? "it" : "them")} as empty, give -NullValue {CommandText.List(plan.Options.NullValues.Concat(named))}.";
            Fault fault = findings.Of(
                fields,
                $"{findings.Counted(count)}{where}. {advice}",
                namesFields: fields.Count == 1
            );
            fault.Cases.AreWithdrawn = isHarmless;
            fields.ForEach(field => field.Cases.AreWithdrawn = isHarmless);
            return fault with { Fixes = canBeEmptied ? findings.FixOf(fault.Lists) : null };
        }
    }

    /// <summary>Emptying a cell counts as a suggestion, and needs as much evidence.</summary>
    public static bool IsToBeEmptied(Claim claim) => claim.Confidence >= Evidence.LeastToSuggest;

    public static ValueJudge? Learn(Column column)
    {
        if (column.Real == 0)
            return null;

        // Namibia and North America; the opposite of +; a word among a few answers.
        bool isText = column.Type is FieldType.Text,
            hasCodes = isText && HasCodesLikeNA(column),
            hasSigns = column.CountOf("+") + column.CountOf("++") + column.CountOf("±") > 0,
            hasAnswers = column.Type is FieldType.Boolean || (isText && column.SingleShare < FewSingles);
        HashSet<double> sentinels = column.Reader.IsNumeric ? SentinelsOf(column) : [];
        HashSet<string> plausible = isText ? AbbreviatedBlanks.PlausibleIn(column) : [];
        string reason =
            "It is a placeholder for missing data, "
            + $"in a field where {Phrases.Share(column.Real, column.Filled)} are real";
        Claim sure = new(Evidence.Sure, reason),
            likely = new(Evidence.Likely, reason),
            probable = new(Evidence.Probable, reason),
            doubtful = new(Evidence.Possible, "It may be a placeholder for missing data, or else initials or a code"),
            sentinel =
                new(Evidence.Likely, "It is a usual code for missing data, and lies far from the other numbers")
                {
                    Weight = (double)Harm.WrongAnswer / (int)Harm.Mismatch,
                };

        // A dash or "none" may mean zero, and "unknown" says more than an empty cell does.
        return (in value) =>
            value.Fits && !isText
                ? (sentinels.Contains(value.Magnitude) ? sentinel : null)
                : value.Placeholder switch
                {
                    PlaceholderKind.Sign when hasCodes && value.Span.SequenceEqual("NA"u8) => null,
                    PlaceholderKind.Sign when value.ToString() is "-" or "--" or "−" or "–" or "—" => hasSigns
                        ? null
                        : likely,
                    PlaceholderKind.Sign when plausible.Count > 0 && plausible.Contains(value.ToString()) => null,
                    PlaceholderKind.Sign when isText && AbbreviatedBlanks.IsDoubtful(value.ToString()) => doubtful,
                    PlaceholderKind.Sign => sure,
                    PlaceholderKind.Unknown when !hasAnswers && !column.IsProse => likely,
                    PlaceholderKind.Word when column.Reader.IsOrdered => probable,
                    _ => null,
                };
    }

    /// <summary>For a field with no real value to go by. All its records may be of Namibia, or negative.</summary>
    public static Claim? Throughout(in ColumnValue value) =>
        value.Placeholder == PlaceholderKind.Sign
        && value.ToString() is not ("NA" or "-")
        && !AbbreviatedBlanks.IsDoubtful(value.ToString())
            ? new(Evidence.Sure, "It is a placeholder for missing data")
            : null;

    /// <summary>Codes of up to three capitals count too if many have two, and NA is as rare as a code.</summary>
    private static bool HasCodesLikeNA(Column column)
    {
        long CodesOf(int least, int most) =>
            column.CountWhere(
                Traits.Upper,
                (in value) =>
                    value.IsReal && value.IsOnly(Traits.Upper) && value.Length >= least && value.Length <= most
            );
        long pairs = CodesOf(2, 2);
        return pairs >= MostlyCodes * column.Real
            || (
                pairs >= SomeCodes * column.Real
                && CodesOf(1, 3) >= MostlyCodes * column.Real
                && column.CountOf("NA") * column.Distinct <= 2 * column.Filled
            );
    }

    private static HashSet<double> SentinelsOf(Column column)
    {
        Magnitudes rest = column.Magnitudes.WithoutSentinels();
        if (rest.Total < FewestNumbers || rest == column.Magnitudes)
            return [];
        double low = rest.Quantile(Tail),
            high = rest.Quantile(1 - Tail);
        bool IsFar(double number) =>
            number is -1 or -9
                ? rest.Values[0] >= 1
                    && column.Reader is NumberReader { IsAlwaysWhole: true }
                    && column.Magnitudes.CountBetween(number, number) > 1
                : (
                    number < 0
                        ? low > number / 2 || (low > number && low - number > high - low)
                        : high < number / TimesGreatest
                )
                    && rest.CountBetween(
                        Math.Min(number * NearBelow, number * NearAbove),
                        Math.Max(number * NearBelow, number * NearAbove)
                    ) == 0;
        return [.. column.Magnitudes.Values.Where(number => Placeholders.IsSentinel(number) && IsFar(number))];
    }
}
