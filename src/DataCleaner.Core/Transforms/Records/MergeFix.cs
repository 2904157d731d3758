using DataCleaner.Cleaners;
using DataCleaner.Editing;
using DataCleaner.Fixes;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Transforms.Records;

/// <summary>Keeps one record of each group, fills its empty cells from the others, and removes those.</summary>
public sealed class MergeFix : Fix
{
    private const string Reason = "Merge",
        Disagreed = "Disagreed";

    private readonly Emptiness _emptiness;
    private readonly Dictionary<long, Member> _members = [];
    private readonly SortedSet<int> _disputedFields = [];
    private int _sparedGroups;

    public MergeFix(Table table, GroupList list, KeptDuplicate keep, Emptiness emptiness)
        : base(table)
    {
        _emptiness = emptiness;
        List<Member[]> groups = list.Locate(table)
            .ConvertAll(group => Array.ConvertAll(group, record => _members[record] = new(record)));
        if (groups.Count > 0)
            table.Read(batch => () => Hold(batch));
        groups.ForEach(group => Merge(group, keep));
    }

    internal override EditList Plan(Batch batch)
    {
        var edits = new EditList();
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (MemberAt(batch, row) is not { Merged: { } merged } member)
                continue;

            var discarded = new List<Edit>();
            for (int field = 0; field < merged.Length; field++)
            {
                if (merged[field] is not { } kept || kept.Text == member.Values[field]?.Text)
                    continue;
                Cell cell = batch.CellOf(row, field);
                if (member.Survives)
                {
                    edits.Edits.Add(new(EditKind.Value, cell, batch.String(cell), kept, Reason));
                }
                else if (member.Values[field] is { } own)
                {
                    discarded.Add(new(EditKind.Value, cell, own.Text, kept, FixOutput.DiscardedReason));
                    edits.Note(Disagreed, batch, cell);
                }
            }
            if (!member.Survives)
                edits.Edits.Add(Edit.OfRow(EditKind.RemovedRow, row, Reason) with { Discarded = discarded });
        }
        return edits;
    }

    internal override IEnumerable<string> Warnings(FixTotals totals)
    {
        if (totals.Noted(Disagreed) is ( > 0 and long count, var first))
        {
            yield return $"{Visible.Count(count, "value")} of {Table.Name} disagreed with the record that was kept, and {(count == 1 ? "was" : "were")} discarded, such as {first}. "
                + $"{(count == 1 ? "It was" : "They were")} in {(_disputedFields.Count == 1 ? "the field" : "the fields")} {Visible.List([.. _disputedFields.Select(Table.Fields.NameOf)], 12)}. -ListChange shows each value.";
        }
        if (_sparedGroups > 0)
        {
            yield return $"{Visible.Count(_sparedGroups, "group")} of {Table.Name} {(_sparedGroups == 1 ? "was" : "were")} not merged, because a record has the wrong number of fields, "
                + "or holds lists or other objects. Find-BrokenRecord lists the first kind.";
        }
    }

    /// <summary>Na and Nan are names, and x is a tick.</summary>
    private static Worth WorthOf(EditableValue? value) =>
        value?.Text.Trim() switch
        {
            null => Worth.Empty,
            "Na" or "Nan" or "x" or "X" => Worth.Real,
            var text => Placeholders.KindOf(Utf8Text.Encode(text)) switch
            {
                PlaceholderKind.None => Worth.Real,
                PlaceholderKind.Word => Worth.PerhapsReal,
                _ => Placeholders.IsAbbreviation(text) ? Worth.PerhapsReal : Worth.Placeholder,
            },
        };

    private Member? MemberAt(Batch batch, int row) =>
        batch.Rows[row].IsRecord && _members.TryGetValue(batch.RecordOf(row) ?? 0, out Member? member) ? member : null;

    private void Hold(Batch batch)
    {
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (MemberAt(batch, row) is not { } member)
                continue;

            // The values of a broken record may be in the wrong fields.
            member.IsDoubtful =
                Table.HasSurplus(batch, row)
                || (batch.FirstLine is not null && batch.Rows[row].FieldCount < Table.Fields.Count)
                || (batch.Originals?[row] is { } originals && Array.Exists(originals, DuplicateFix.IsNested));
            member.Values = new EditableValue?[Table.Fields.Count];
            for (int field = 0; field < member.Values.Length; field++)
            {
                Cell cell = batch.CellOf(row, field);
                if (!_emptiness.IsEmpty(batch.Value(cell)))
                    member.Values[field] = EditableValue.Of(batch, cell, batch.String(cell), false);
            }
        }
    }

    private void Merge(Member[] group, KeptDuplicate keep)
    {
        if (Array.Exists(group, member => member.IsDoubtful))
        {
            _sparedGroups++;
            return;
        }

        Member[] preferred =
        [
            .. group.OrderByDescending(member =>
                keep switch
                {
                    KeptDuplicate.First => 0,
                    KeptDuplicate.Last => member.Record,
                    _ => member.Values.Count(value => WorthOf(value) == Worth.Real),
                }
            ),
        ];
        EditableValue?[] merged = Array.ConvertAll(
            Table.Fields.All(),
            field => preferred.Select(member => member.Values[field]).OrderByDescending(WorthOf).First()
        );
        _disputedFields.UnionWith(
            Table.Fields.All().Where(field => preferred.Skip(1).Any(member => member.Values[field] is { } own && own.Text != merged[field]?.Text))
        );
        preferred[0].Survives = true;
        Array.ForEach(group, member => member.Merged = merged);
    }

    /// <summary>A value gives way to one of more worth: "unknown" to "none", and that to "peanut allergy".</summary>
    private enum Worth
    {
        Empty,
        Placeholder,
        PerhapsReal,
        Real,
    }

    private sealed class Member(long record)
    {
        public long Record => record;

        /// <summary>By field; null where it is empty.</summary>
        public EditableValue?[] Values { get; set; } = [];

        /// <summary>What its group becomes; null if that is left alone.</summary>
        public EditableValue?[]? Merged { get; set; }

        public bool Survives { get; set; }

        public bool IsDoubtful { get; set; }
    }
}
