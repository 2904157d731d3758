using DataCleaner.Auditing;
using DataCleaner.Checks.Cells;
using DataCleaner.Columns;
using DataCleaner.Columns.Dependencies;
using DataCleaner.Columns.Store;

namespace DataCleaner.Checks.Spelling.Typo;

internal sealed class TypoCheck : CellCheck
{
    // How much likelier a typo is if another field of its record fits the suggested value, or does not.
    private const double IfRecordFits = 8,
        IfRecordDiffers = 0.03;

    // Two names in one record may be alike and both right, so the other cells only add to a case that has some strength.
    private const double LeastToConfirm = Evidence.Doubtful;

    public override CheckInfo Info { get; } =
        new(AuditCheck.Typo, "Likely typos", Harm.Mismatch)
        {
            Finds = "A rare value or word that is one or two edits from a common one",
            Why = "A rare value that looks almost like a common one is often a typo of it.",
            Fix = FromSuggestions,
        };

    public override (string One, string Several) Verb => ("looks mistyped", "look mistyped");

    public override ValueRule[] ValueRules =>
        [
            new(Traits.Letter, ValueTypos.Learn),
            new(Traits.Letter, WordTypos.Learn),
            new(Traits.Letter, PlaceTypos.Learn),
        ];

    public override Func<TableEvidence, RecordJudge?> RecordRule =>
        table => (block, claims) => WeighRecords(table, block, claims);

    /// <summary>Iceland is not a typo of Ireland in a record that has Iceland's code and capital.</summary>
    private static void WeighRecords(TableEvidence table, Block block, Claims claims)
    {
        foreach ((int record, Column column, Claim claim) in claims.Own())
        {
            if (claim.Candidate is null || claim.IfWrong == 0 || claim.AlsoFoundBy is not null)
                continue;

            if (
                claim.Confidence >= LeastToConfirm
                && RecordWitness.Spelling(claim.Candidate, table.Columns, block, record, column) is { } spelling
            )
            {
                // An everyday word may be in the record as a translation, as Social is of Sozial.
                string right = TypingEdit.DifferingWords(column.ValueAt(block, record).ToString(), spelling).Theirs;
                claims.Set(
                    record,
                    column,
                    claim with
                    {
                        Confidence = Evidence.Times(claim.Confidence, IfRecordFits),
                        Candidate = spelling,
                        IfWrong = Lexicon.IsPlainEnglish(right) ? claim.IfWrong : 1,
                    }
                );
                continue;
            }
            if (column.Find(claim.Candidate) is not (>= 0 and int candidate))
                continue;

            int fitting = 0,
                differing = 0;
            foreach (Dependency dependency in table.Dependencies.DecidedBy(column))
            {
                // A value that many records have says little by fitting.
                (int key, int found) = (dependency.Key.IndexOf(candidate), dependency.Value.IndexAt(block, record));
                if (found >= 0 && dependency.UsualOf(key) >= 0 && dependency.CountOf(key, found) == 0)
                {
                    differing++;
                }
                else if (
                    found >= 0
                    && dependency.UsualOf(key) == found
                    && dependency.Value.Column.Values[found].Count * 4 < column.Real
                )
                {
                    fitting++;
                }
            }

            bool isDecided = table
                .Dependencies.Deciding(column)
                .Any(key => key.UsualOf(key.Key.IndexAt(block, record)) == candidate);

            // The key shows that the two are one thing, but not which is spelled right.
            ColumnValue value = column.ValueAt(block, record);
            bool isClear =
                column.Values[candidate].Count >= 5 * value.Count && Lexicon.Familiarity(value.ToString()) == 0;
            double ratio =
                isDecided || fitting > differing ? IfRecordFits
                : differing > 0 ? IfRecordDiffers
                : 1;
            claims.Set(
                record,
                column,
                claim with
                {
                    Confidence = Evidence.Times(claim.Confidence, ratio),
                    IfWrong =
                        !isDecided ? claim.IfWrong
                        : isClear ? 1
                        : Math.Max(claim.IfWrong, Evidence.Likely),
                }
            );
        }
    }
}
