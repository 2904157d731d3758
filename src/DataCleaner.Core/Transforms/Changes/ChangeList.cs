using DataCleaner.Checks;
using DataCleaner.Editing;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Identity;
using DataCleaner.Notation;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;
using DataCleaner.Transforms.Comparing;
using DataCleaner.Writing;

namespace DataCleaner.Transforms.Changes;

/// <summary>
/// Changes to single cells, read from what -ListChange, Compare-Table, Find-OddValue or Find-Mojibake gave.
/// </summary>
public sealed class ChangeList
{
    private readonly List<CellChange> _changes = [];

    /// <summary>Null for a list that has no Decision field.</summary>
    private readonly Decisions? _decisions;

    public ChangeList(Table list, bool reverses)
    {
        var review = new Review(list);
        (Name, _decisions) = (review.Name, review.HasDecisions ? new Decisions() : null);
        bool Has(string name) => list.Fields.IndexOf(name) >= 0;
        bool isList =
            Has("Record")
            && (Has("Field") || Has("FieldNumber"))
            && ((Has("Before") && Has("After")) || (Has("Value") && Has("Suggested")));
        if (!isList && list.Fields.Count > 0)
        {
            throw new TableException(
                ErrorId.InvalidOption,
                "-Change needs the fields Record and Field, with Before and After or with Value and Suggested; "
                    + $"{Name} has {Visible.List(list.Fields.Names, 8)}. "
                    + "To replace values wherever they occur, use Update-FieldValue -Map."
            );
        }

        long skipped = 0;
        review.Read(row =>
        {
            if (!TryAdd(row, reverses, ref skipped))
            {
                throw new TableException(
                    ErrorId.InvalidOption,
                    $"{row.Place} has no whole number in Record or FieldNumber. Correct or delete it."
                );
            }
        });
        _decisions?.RequireValues();
        if (_decisions?.WarningOfKept() is { } overruled)
            list.Host.Warn(overruled);
        ListedMoves.ClearVacatedCells(_changes);
        IsForExcel =
            list is FileTable { Encoding.Bom.Length: > 0 }
            && _changes.TrueForAll(change =>
                change.Kind == EntryKind.NoSuggestion
                || (ExcelGuard.Defuse(change.Old) == change.Old && ExcelGuard.Defuse(change.New) == change.New)
            );
        if (skipped > 0)
        {
            list.Host.Warn(
                $"Skipped {Entries(skipped)} of {Name}, because only entries about a single cell can be applied. "
                    + "Whole records and fields are not "
                    + "added or removed."
            );
        }
        else if (_decisions?.AskForChanges == false)
        {
            list.Host.Warn($"No row of {Name} has the decision Fix or Clear, so nothing was changed.");
        }
        else if (_changes.Count == 0)
        {
            list.Host.Warn(
                $"Found no entries to apply in {Name}, so nothing was changed. If you expected some, check the "
                    + "variable or the command that gave the list."
            );
        }
    }

    internal string Name { get; }

    /// <summary>
    /// Whether an apostrophe before a formula is assumed to come from -ForExcel, if the cell itself does not show that.
    /// </summary>
    internal bool IsForExcel { get; }

    internal static string Entries(long count) => count == 1 ? "1 entry" : $"{Visible.Number(count)} entries";

    /// <summary>
    /// A list about one file also applies to a copy of it, unless there are other tables that it may be meant for.
    /// </summary>
    internal List<CellChange> For(Table table, bool isOneOfSeveral)
    {
        string[] paths = [.. _changes.Select(change => change.Path).Where(path => path.Length > 0).Distinct()];
        if (paths.Length <= (isOneOfSeveral ? 0 : 1))
            return _changes;

        // Files for which nothing is suggested do not count, unless the table is one of them.
        if (
            !isOneOfSeveral
            && !paths.Contains(table.Path, FileSystem.PathComparer)
            && _changes.FindAll(change => change.Kind != EntryKind.NoSuggestion) is var active
            && active.Select(change => change.Path).Where(path => path.Length > 0).Distinct().Count() <= 1
        )
        {
            return active;
        }

        // The list may have been made on another machine.
        static string FileNameOf(string? path) => path?[(path.LastIndexOfAny(['/', '\\']) + 1)..] ?? "";
        string[] own = Array.FindAll(paths, path => FileSystem.PathComparer.Equals(path, table.Path));
        if (
            own.Length == 0
            && Array.FindAll(paths, path => FileSystem.PathComparer.Equals(FileNameOf(path), FileNameOf(table.Path)))
                is [var namesake]
            && !File.Exists(namesake)
        )
        {
            own = [namesake];
        }

        if (own.Length == 0)
        {
            table.Host.Warn(
                $"No entry of {Name} is about {table.Name}. To apply another file's entries, choose them with "
                    + "Where-Object Path."
            );
        }

        return _changes.FindAll(change => own.Contains(change.Path));
    }

    /// <summary>
    /// A placeholder is emptied only if its confidence is high enough. A list may have no Confidence field, so the
    /// value must also be one of the usual placeholders.
    /// </summary>
    private static bool EmptiesPlaceholder(ReviewedCase entry)
    {
        const string Placeholder = nameof(OddKind.Placeholder);
        string confidence = entry["Confidence"].Trim().Replace(',', '.');
        return (entry["Kind"] == Placeholder || entry["Check"] == Placeholder)
            && (
                confidence.Length == 0
                    ? Placeholders.IsUsual(StableText.Clean(entry["Value"]))
                    : double.TryParse(confidence, NumberStyles.Float, CultureInfo.InvariantCulture, out double sure)
                        && sure >= Evidence.LeastToSuggest
            );
    }

    /// <returns>False if the entry is malformed.</returns>
    private bool TryAdd(ReviewedCase entry, bool reverses, ref long skipped)
    {
        if (_decisions is not null && entry.IsForAllRecords)
        {
            _changes.Add(_decisions.OfField(entry, reverses));
            return true;
        }

        static bool TryCount(string text, out long count) =>
            long.TryParse(
                text.Length == 0 ? "0" : text.Trim(),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out count
            );
        if (
            !TryCount(entry["Record"], out long record)
            || !TryCount(entry["FieldNumber"], out long number)
            || number > Limits.Fields
        )
        {
            return false;
        }

        // An audit's case about a whole record or field asks for no change.
        bool isAboutCell = entry["Record"].Length > 0 && (entry["Field"].Length > 0 || number > 0);
        if (!isAboutCell && entry["Check"].Length > 0 && (_decisions is not null || entry["Suggested"].Length == 0))
        {
            Decisions.RefuseChange(entry);
            return true;
        }

        if (
            !isAboutCell
            || entry["Reason"] is FixOutput.EmptyFieldReason or FixOutput.DiscardedReason
            || entry["Kind"] is nameof(DifferenceKind.FieldAdded) or nameof(DifferenceKind.FieldRemoved)
        )
        {
            skipped += _decisions is null || entry.Decision is Decision.Fix or Decision.Clear ? 1 : 0;
            if (record > 0 && (entry["Field"] + entry["After"] + entry["Kind"]).Length == 0)
            {
                _changes.Add(
                    new CellChange(entry["Path"], record, "", 0, entry["Before"], "", "")
                    {
                        Kind = EntryKind.RemovedRecord,
                    }
                );
            }

            return true;
        }
        (string old, string changed) = (entry["Before"], entry["After"]);
        EntryKind what = EntryKind.Change;
        if (old.Length + changed.Length == 0)
        {
            (old, changed) = (entry["Value"], entry["Suggested"]);
            if (changed.Length == 0 && !EmptiesPlaceholder(entry))
                what = EntryKind.NoSuggestion;
        }
        string reason =
            entry["Kind"] is { Length: > 0 } kind ? kind
            : entry["Check"] is { Length: > 0 } check ? check
            : entry["Reason"] is { Length: > 0 } given ? given
            : "Change";
        var change = new CellChange(
            entry["Path"],
            record,
            entry["Field"],
            (int)number,
            reverses ? changed : old,
            reverses ? old : changed,
            reason
        )
        {
            Kind = what,
            Move =
                entry["Move"].Trim() is { Length: > 0 } move ? move
                : reason == nameof(OddKind.Misplaced) && entry["Suggested"].Length > 0 ? ListedMoves.Unlabelled
                : "",
            IsReversed = reverses,
            Key = entry["Key"],
            KeyField = record == 0 ? "" : KeyFieldOf(entry),
        };
        _changes.Add(_decisions?.Obey(entry, change) ?? change);
        return true;
    }

    /// <summary>
    /// If a list has lost its KeyField, a fingerprint is recognised by its form. Compare-Table never gives one.
    /// </summary>
    private static string KeyFieldOf(ReviewedCase entry) =>
        entry["KeyField"].Trim() is { Length: > 0 } given ? given
        : entry["Kind"] != nameof(DifferenceKind.Changed) && RecordFingerprint.Parse(entry["Key"]) is not null
            ? RecordKey.Fingerprint
        : "";
}
