using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Conflicts and missing values: cells that differ from what the other records of their key have.</summary>
internal sealed class ConflictTest : RecordTest
{
    private const long MostCellsCounted = 40_000_000,
        MostKeysHeld = 2_000_000;
    private const int FewestPairs = 32,
        MostPairs = 3000;

    private readonly List<PairTally> _tallies = [];
    private List<Relation> _accusers = [];
    private Excuses _excuses = null!;

    public ConflictTest(FieldJudge[] judges, long records)
    {
        long keys = 0,
            most = Math.Max(FewestPairs, Math.Min(MostPairs, MostCellsCounted / Math.Max(1, records)));
        foreach ((int key, int value) in RelationScreen.Run(judges))
        {
            if (_tallies.Count < most && (keys += judges[key].Field.HeldEntries) <= MostKeysHeld)
                _tallies.Add(new PairTally(judges[key], judges[value]));
        }
    }

    public override bool MustCount => _tallies.Count > 0;

    public override bool HasWork => _accusers.Count > 0;

    public override Action? Count(JudgedBatch batch)
    {
        // Looked up here, on any thread, so that the merge step only counts.
        foreach (PairTally tally in _tallies)
            _ = (batch.IdsOf(tally.Key.Field.Column), batch.IdsOf(tally.Value.Field.Column));
        return () =>
            _tallies.ForEach(tally =>
                tally.Add(batch.IdsOf(tally.Key.Field.Column), batch.IdsOf(tally.Value.Field.Column), batch.Count)
            );
    }

    public override void FinishCounting()
    {
        var relations = new RelationGraph(_tallies);
        _tallies.Clear();
        (_accusers, _excuses) = (relations.Accusers, new Excuses(relations));
    }

    public override Action? Judge(JudgedBatch batch)
    {
        foreach (
            var typo in batch.Found.Where(found => found.Value is { Kind: OddKind.Typo, Suggested: not null }).ToList()
        )
        {
            if (_excuses.IsAnotherThing(batch, typo.Key.Record, typo.Key.Field, typo.Value.Suggested!))
                batch.Found.Remove(typo.Key);
        }
        var mended = new HashSet<(int, int)>();
        foreach (Relation relation in _accusers)
            Apply(relation, batch, mended);
        return null;
    }

    [MethodImpl(Hot)]
    private void Apply(Relation relation, JudgedBatch batch, HashSet<(int, int)> mended)
    {
        int field = relation.Value.Field.Column;
        int[] keys = batch.IdsOf(relation.Key.Field.Column),
            values = batch.IdsOf(field);
        for (int record = 0; record < batch.Count; record++)
        {
            int key = relation.Key.SoundEntryOf(keys[record]),
                expected = relation.Expected(key),
                entry = relation.Value.Field.EntryOf(values[record]);
            if (expected < 0 || entry == expected || entry == HeldValues.Absent)
                continue;
            string right = relation.Value.Field.Entries[expected].ToString();
            if (batch.Found.TryGetValue((record, field), out Oddity? known))
            {
                if (
                    IsUnreadable(known, relation.Value.Field)
                    && relation.IsFirm
                    && mended.Add((record, field))
                    && IsMendedBy(known, relation.Value.Field.Entries[entry].ToString(), right)
                )
                {
                    batch.Found[(record, field)] = known with { Suggested = right };
                }
            }
            else if (
                entry == FieldModel.Empty
                    ? IsGap(relation, key) && !_excuses.IsBlankByRule(batch, record, field)
                    : !Excuses.IsOnlyCase(relation.Value.Field, entry, right)
                        && !Excuses.MayBeNamesake(relation, key, entry)
                        && !_excuses.IsExplained(relation, batch, record, entry)
            )
            {
                KeyGroup group = relation.Groups[key];
                string reason =
                    $"{Visible.Number(group.Most)} of {Visible.Count(group.Filled + group.Blank, "record")} with {relation.Key.Field.Name} {Oddity.Quoted(relation.Key.Field.Entries[key].ToString())} have {Oddity.Quoted(right)}";
                batch.Add(
                    record,
                    field,
                    new Oddity(entry == FieldModel.Empty ? OddKind.Missing : OddKind.Conflict, reason, right)
                    {
                        Relation = relation,
                    }
                );
            }
        }
    }

    /// <summary>A number in a second currency says what it means, and is not to be replaced.</summary>
    private static bool IsUnreadable(Oddity known, FieldModel field) =>
        known.Kind
            is OddKind.Typo
                or OddKind.WrongType
                or OddKind.LostCharacter
                or OddKind.Outlier
                or OddKind.SpreadsheetDamage
        || (known.Kind == OddKind.MixedFormat && field.Type == FieldType.Text);

    private static bool IsMendedBy(Oddity known, string value, string right) =>
        known.Suggested is null || (known.Kind == OddKind.Typo && EditDistance.Within(value, right, 2) >= 0);

    private static bool IsGap(Relation relation, int key) =>
        relation.FindsGaps
        && relation.Groups[key] is var group
        && group.Filled >= group.Blank
        && (relation.IsDisputed || group.Most * 10 >= group.Filled * 8);
}
