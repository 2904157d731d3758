using DataCleaner.Auditing;
using DataCleaner.Checks;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;
using DataCleaner.Transforms.Changes;

namespace DataCleaner.Audit.Baselines;

/// <summary>A row of a review that has a decision.</summary>
/// <param name="Record">
/// Its number when the review was made: 0 for the header, and null if it is about no one record.
/// </param>
internal sealed record DecidedCase(
    Check Check,
    string Field,
    long? Record,
    string Value,
    string Suggested,
    ReviewedCase Row
)
{
    public bool IsKept => Row.Decision == Decision.Keep;

    public string Reason => Row["Reason"];

    public RecordFingerprint? Fingerprint =>
        Row.KeyField.Trim() is "" or RecordKey.Fingerprint ? RecordFingerprint.Parse(Row.Key) : null;
}

/// <summary>The decisions of a review about one table.</summary>
internal sealed class ReviewDecisions
{
    private static readonly Dictionary<string, Check> Checks = AllChecks.List.ToDictionary(
        check => check.Name.ToString(),
        StringComparer.OrdinalIgnoreCase
    );

    public ReviewDecisions(Table list, Table table)
    {
        var review = new Review(list);
        bool Has(string field) => list.Fields.IndexOf(field) >= 0;
        if (
            list.Fields.Count > 0
            && !(review.HasDecisions && (Has("Check") || Has("Kind")) && Has("Field") && Has("Value"))
        )
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "-Review needs the fields Decision, Check, Field and Value; "
                    + $"{review.Name} has {Visible.List(list.Fields.Names, 8)}. "
                    + "Give a review workbook, "
                    + "or the results of Invoke-TableAudit -ListCase with a Decision added to each."
            );
        }

        var paths = new HashSet<string>();
        bool isGuarded = list is FileTable { Encoding.Bom.Length: > 0 };
        review.Read(row =>
        {
            paths.Add(row.Path);
            if (row.Decision != Decision.None)
                Cases.Add(Parse(row, text => isGuarded ? ExcelGuard.Restore(text) : text));
        });
        paths.Remove("");
        if (paths.Count > 1)
            KeepThoseOf(table, paths, review.Name);

        // Drift is settled by carrying a baseline on, and not case by case.
        Cases.RemoveAll(one => one.Check.Name == AuditCheck.Drift);
        if (Cases.Count == 0)
        {
            table.Host.Warn(
                $"No row of {review.Name} has a decision, "
                    + "so it adds no accepted case and no correction to the baseline."
            );
        }
        else if (Cases.TrueForAll(one => one.Row.IsPreset))
        {
            table.Host.Warn(
                $"Nobody seems to have answered {review.Name}: its only decisions are the ones that the audit filled "
                    + "in. So it adds no accepted case and no correction to the baseline. "
                    + "Check that this is the copy that came back with the answers."
            );
            Cases.Clear();
        }
    }

    public List<DecidedCase> Cases { get; } = [];

    /// <summary>The fields by which the review identifies records, if it has any such.</summary>
    public string[]? Key =>
        Cases.Select(one => one.Row.KeyField.Trim()).FirstOrDefault(names => names is not ("" or RecordKey.Fingerprint))
            is { } first
            ? RecordKey.SplitNames(first)
            : null;

    /// <summary>
    /// Brings the remembered corrections up to date. A value is remembered only if every decision about it is the same
    /// correction: anything else shows that the right value depends on the record.
    /// </summary>
    public void Update(Corrections corrections)
    {
        List<DecidedCase> ofCells = Cases.FindAll(one =>
            one.Record != 0 && one.Field != CaseIdentifier.NoField && !one.Row.IsForAllRecords
        );
        bool IsFix(DecidedCase one) =>
            one.Row.Decision == Decision.Fix && one.Suggested.Length > 0 && one.Suggested != one.Value;
        bool Carries(DecidedCase one) =>
            one.Row["Move"].Length == 0
            && !one.Value.Contains("\uFFFD")
            && CaseScopes.Carries(one.Check.Name, one.Value, one.Suggested, one.Reason);

        // One answer may be given to all the cases of a cell. It then depends on the record if any of them does.
        HashSet<(string, string, string)> byRecord =
        [
            .. ofCells.Where(one => IsFix(one) && !Carries(one) && one.Record is not null).Select(one => one.Row.Cell),
        ];
        var learned = new List<Correction>();
        foreach (
            IGrouping<(string, string), DecidedCase> alike in ofCells.GroupBy(one =>
                (one.Field.ToUpperInvariant(), CorrectionOf(one).Value)
            )
        )
        {
            // A row that gives a cell its new value overrules the other rows about that cell, as in Update-Table.
            HashSet<(string, string, string)> fixedCells =
            [
                .. alike.Where(one => IsFix(one) && one.Record is not null).Select(one => one.Row.Cell),
            ];
            List<DecidedCase> answers =
            [
                .. alike.Where(one =>
                    IsFix(one) || (one.Row.Decision != Decision.Fix && !fixedCells.Contains(one.Row.Cell))
                ),
            ];
            if (answers is not [var first, ..])
                continue;

            // A preset Fix never replaces what a person chose before.
            if (
                answers.TrueForAll(one => one.Row.IsPreset)
                && corrections.Of(first.Field, alike.Key.Item2)?.Confidence == Correction.Chosen
            )
            {
                continue;
            }

            corrections.Remove(first.Field, alike.Key.Item2);
            if (
                answers.TrueForAll(one =>
                    IsFix(one) && Carries(one) && !byRecord.Contains(one.Row.Cell) && one.Suggested == first.Suggested
                )
            )
            {
                learned.Add(
                    answers
                        .Select(CorrectionOf)
                        .OrderBy(each => each.Check == AuditCheck.PseudoDuplicate)
                        .ThenBy(each => each.FoundAs != AllChecks.Named(each.Check))
                        .ThenBy(each => each.Check)
                        .First() with
                    {
                        Confidence = answers.Max(one => one.Row.PresetConfidence ?? Correction.Chosen),
                    }
                );
            }
        }

        // A preset Fix does not overrule a person who found its suggestion wrong, or its value right.
        HashSet<(string, string)> chosen =
        [
            .. corrections
                .InOrder.Where(each => each.Confidence == Correction.Chosen)
                .Select(each => (each.Field.ToUpperInvariant(), each.Suggested)),
        ];
        learned.RemoveAll(each =>
            each.Confidence < Correction.Chosen
            && (
                chosen.Contains((each.Field.ToUpperInvariant(), each.Value))
                || corrections.Of(each.Field, each.Suggested)?.Confidence == Correction.Chosen
            )
        );

        // What a value was just corrected to is right, and an earlier correction to a value that is wrong must follow
        // it.
        learned.ForEach(each => corrections.Remove(each.Field, each.Suggested));
        List<Correction> earlier = [.. corrections.InOrder];
        learned.ForEach(corrections.Set);
        foreach (Correction each in earlier)
        {
            if (corrections.Of(each.Field, each.Suggested) is { } next && next.Suggested != each.Value)
            {
                double confidence = Math.Min(each.Confidence, next.Confidence);
                corrections.Set(each with { Suggested = next.Suggested, Confidence = confidence });
            }
        }
    }

    private static Correction CorrectionOf(DecidedCase one)
    {
        var correction = new Correction(one.Check.Name, one.Field, one.Value, one.Suggested);
        return correction.FoundAs is null
            ? correction
            : correction with
            {
                Value = Characters.TrimInvisible(one.Value),
            };
    }

    private static DecidedCase Parse(ReviewedCase row, Func<string, string> restore)
    {
        string name = row.Check.Trim();
        if (
            !Checks.TryGetValue(
                name.Equals(nameof(OddKind.Conflict), StringComparison.OrdinalIgnoreCase)
                    ? nameof(AuditCheck.OneToMany)
                    : name,
                out Check? check
            )
        )
        {
            throw new TableException(
                ErrorId.InvalidOption,
                $"{row.Place} is about the check '{Visible.Shorten(name, 40)}', which does not exist. "
                    + "Get-TableCheck lists the checks."
            );
        }
        return new(
            check,
            row.Field.Length == 0 ? CaseIdentifier.NoField : restore(row.Field),
            long.TryParse(row["Record"].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out long record)
                ? record
                : null,
            restore(row.Value),
            restore(row.Suggested),
            row
        );
    }

    /// <summary>The review may have been made on another machine, so a file's name is enough.</summary>
    private void KeepThoseOf(Table table, HashSet<string> paths, string review)
    {
        static string NameOf(string? path) => path?[(path.LastIndexOfAny(['/', '\\']) + 1)..] ?? "";
        string own = paths.FirstOrDefault(path => FileSystem.PathComparer.Equals(path, table.Path))
            ?? (
                paths.Where(path => FileSystem.PathComparer.Equals(NameOf(path), NameOf(table.Path))).ToArray()
                    is [var only]
                    ? only
                    : null
            )
            ?? throw new TableException(
                ErrorId.InvalidOption,
                $"The rows of {review} are about several tables, and {table.Name} is not one of them. "
                    + "Give one of those tables."
            );
        Cases.RemoveAll(one => one.Row.Path.Length > 0 && one.Row.Path != own);
    }
}
