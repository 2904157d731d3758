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
        MostPairs = 3000,
        LongestValue = 60;

    private readonly List<PairTally> _tallies = [];
    private List<Relation> _accusers = [];
    private ILookup<int, Relation> _deciding = null!,
        _decidedBy = null!;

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
        foreach (PairTally tally in _tallies)
            _ = (batch.IdsOf(tally.Key.Field.Column), batch.IdsOf(tally.Value.Field.Column));
        return () =>
            _tallies.ForEach(tally =>
                tally.Add(batch.IdsOf(tally.Key.Field.Column), batch.IdsOf(tally.Value.Field.Column), batch.Count)
            );
    }

    public override void FinishCounting()
    {
        List<Relation> relations =
        [
            .. _tallies
                .Where(tally => !tally.IsHopeless)
                .Select(tally => new Relation(tally))
                .Where(relation => relation.IsFirm || relation.IsDisputed)
                .OrderByDescending(relation => relation.Strength),
        ];
        _tallies.Clear();
        _deciding = relations.ToLookup(relation => relation.Value.Field.Column);
        _decidedBy = relations.ToLookup(relation => relation.Key.Field.Column);
        relations.ForEach(relation => relation.IsOneToOne = Reverse(relation) is { IsFirm: true });
        relations.ForEach(relation => relation.Accuses = relation.Accuses && IsAboutThings(relation));
        _accusers = relations.FindAll(relation => relation.Accuses);
    }

    public override Action? Judge(JudgedBatch batch)
    {
        foreach (
            var typo in batch.Found.Where(found => found.Value is { Kind: OddKind.Typo, Suggested: not null }).ToList()
        )
        {
            if (IsAnotherThing(batch, typo.Key.Record, typo.Key.Field, typo.Value.Suggested!))
                batch.Found.Remove(typo.Key);
        }
        var mended = new HashSet<(int, int)>();
        foreach (Relation relation in _accusers)
            Apply(relation, batch, mended);
        return null;
    }

    /// <summary>A number is a key only if it is named or used as one, and decides a measurement only exactly.</summary>
    private bool IsAboutThings(Relation relation)
    {
        FieldModel key = relation.Key.Field,
            value = relation.Value.Field;
        if (
            key.Reader.IsNumeric
            && !FieldNames.SaysIdentifier(key.Name)
            && !_decidedBy[key.Column]
                .Any(own => own.IsFirm && own.Value.Field.Type == FieldType.Text && own.IsOneToOne)
        )
        {
            return false;
        }

        if (
            (value.Type == FieldType.Boolean || value.Distinct <= 2)
            && !relation.IsOneToOne
            && !FieldNames.SaysIdentifier(key.Name)
        )
        {
            return false;
        }

        return relation.IsDisputed
            || relation.IsOneToOne
            || (value.MeanLength <= LongestValue && key.MeanLength <= LongestValue);
    }

    /// <summary>Two towns or two people may share a name. Then the second value is one of their own, or stands several times.</summary>
    private static bool MayBeNamesake(Relation relation, int key, int entry)
    {
        KeyGroup group = relation.Groups[key];
        if (
            !relation.IsFirm
            || EditDistance.Within(
                relation.Value.Field.Entries[entry].ToString(),
                relation.Value.Field.Entries[group.Commonest].ToString(),
                1
            ) >= 0
                && relation.Value.Field is { MeanLength: > 4, Type: FieldType.Text }
        )
        {
            return false;
        }

        if (relation.Strength < 0.95 && !relation.IsOfSomeKey(entry))
            return true;
        FieldModel keys = relation.Key.Field;
        bool hasNames = keys.Type == FieldType.Text && keys.SingleShare > 0.05 && !FieldNames.SaysIdentifier(keys.Name);
        return hasNames
            && (
                group.Most < 4
                || (
                    FieldNames.SaysPlaceOrPerson(keys.Name)
                    && (group.Second > 1 || group.Most < 8 || !relation.IsOneToOne && keys.SingleShare > 0.15)
                )
            );
    }

    private Relation? Reverse(Relation relation) =>
        _decidedBy[relation.Value.Field.Column].FirstOrDefault(other => other.Value == relation.Key);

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
                    ? IsGap(relation, key) && !IsBlankByRule(batch, record, field)
                    : !MayBeNamesake(relation, key, entry) && !IsExplained(relation, batch, record, entry)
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

    /// <summary>Whether some other key of the record never has the field.</summary>
    private bool IsBlankByRule(JudgedBatch batch, int record, int field) =>
        _deciding[field]
            .Any(other =>
                KeyOf(other, batch, record) is >= 0 and int key && other.Groups[key] is { Filled: 0, Blank: >= 3 }
            );

    private bool IsExplained(Relation relation, JudgedBatch batch, int record, int entry)
    {
        int field = relation.Value.Field.Column,
            keyField = relation.Key.Field.Column;

        // Another key of the record speaks for the value: there is a Springfield in several states.
        int support = 0;
        foreach (
            Relation other in _deciding[field].Where(other => other.IsFirm && other.Strength >= relation.Strength - 0.1)
        )
        {
            support += other.Expected(KeyOf(other, batch, record)) is >= 0 and int expected
                ? (expected == entry ? 1 : -1)
                : 0;
        }

        if (support >= 0 && relation.IsFirm)
            return true;

        // The record differs in most of what its key decides, so it is the key that is wrong or shared.
        int differing = 0,
            agreeing = 0;
        foreach (Relation other in _decidedBy[keyField].Where(other => other.IsFirm && other != relation))
        {
            int expected = other.Expected(KeyOf(other, batch, record)),
                found = other.Value.SoundEntryOf(batch.IdsOf(other.Value.Field.Column)[record]);
            if (expected >= 0 && found >= 0)
                (differing, agreeing) = found == expected ? (differing, agreeing + 1) : (differing + 1, agreeing);
        }
        if (relation.IsFirm && differing > agreeing && support > -2)
            return true;

        // The value goes with some other field of the record, which the key has no say in.
        int usual = relation.Expected(KeyOf(relation, batch, record));
        foreach (
            Relation other in _decidedBy[field]
                .Where(other =>
                    other.IsFirm
                    && other.Value != relation.Key
                    && !_decidedBy[keyField].Any(own => own.Value == other.Value)
                )
        )
        {
            int found = other.Value.SoundEntryOf(batch.IdsOf(other.Value.Field.Column)[record]);
            if (
                found >= 0
                && other.Expected(entry) == found
                && other.Expected(usual) is >= 0 and int otherwise
                && otherwise != found
            )
            {
                return true;
            }
        }

        // Two fields that decide each other disagree once, not twice.
        return batch.Found.TryGetValue((record, keyField), out Oddity? ofKey) && ofKey.Kind == OddKind.Conflict;
    }

    /// <summary>Iceland is no slip for Ireland where its record has its own code and capital.</summary>
    private bool IsAnotherThing(JudgedBatch batch, int record, int field, string suggested)
    {
        int balance = 0;
        foreach (Relation relation in _decidedBy[field].Where(relation => relation.IsFirm && relation.Strength >= 0.95))
        {
            int expected = relation.Expected(relation.Key.Field.Find(suggested)),
                found = relation.Value.SoundEntryOf(batch.IdsOf(relation.Value.Field.Column)[record]);
            balance +=
                expected < 0 || found < 0 ? 0
                : found == expected ? -1
                : 2;
        }
        return balance > 0;
    }

    private static int KeyOf(Relation relation, JudgedBatch batch, int record) =>
        relation.Key.SoundEntryOf(batch.IdsOf(relation.Key.Field.Column)[record]);
}
