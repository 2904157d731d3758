using DataCleaner.Profiling;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Reasons why a cell that differs from the others of its key may be right all the same.</summary>
internal sealed class Excuses(RelationGraph relations)
{
    /// <summary>One key may favour one case and the next the other. Spellings are judged over the whole field.</summary>
    public static bool IsOnlyCase(FieldModel field, int entry, string usual) =>
        usual.Equals(field.Entries[entry].ToString(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Two towns or two people may share a name. Then the second value is one of their own, or stands several times.</summary>
    public static bool MayBeNamesake(Relation relation, int key, int entry)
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

    /// <summary>Whether some other key of the record never has the field.</summary>
    public bool IsBlankByRule(JudgedBatch batch, int record, int field) =>
        relations
            .Deciding(field)
            .Any(other =>
                other.KeyIn(batch, record) is >= 0 and int key && other.Groups[key] is { Filled: 0, Blank: >= 3 }
            );

    public bool IsExplained(Relation relation, JudgedBatch batch, int record, int entry)
    {
        int field = relation.Value.Field.Column,
            keyField = relation.Key.Field.Column;

        // Another key of the record speaks for the value: there is a Springfield in several states.
        int support = 0;
        foreach (
            Relation other in relations
                .Deciding(field)
                .Where(other => other.IsFirm && other.Strength >= relation.Strength - 0.1)
        )
        {
            support += other.Expected(other.KeyIn(batch, record)) is >= 0 and int expected
                ? (expected == entry ? 1 : -1)
                : 0;
        }

        if (support >= 0 && relation.IsFirm)
            return true;

        // The record differs in most of what its key decides, so it is the key that is wrong or shared.
        int differing = 0,
            agreeing = 0;
        foreach (Relation other in relations.DecidedBy(keyField).Where(other => other.IsFirm && other != relation))
        {
            int expected = other.Expected(other.KeyIn(batch, record)),
                found = other.ValueIn(batch, record);
            if (expected >= 0 && found >= 0)
                (differing, agreeing) = found == expected ? (differing, agreeing + 1) : (differing + 1, agreeing);
        }
        if (relation.IsFirm && differing > agreeing && support > -2)
            return true;

        // The value goes with some other field of the record, which the key has no say in.
        int usual = relation.Expected(relation.KeyIn(batch, record));
        foreach (
            Relation other in relations
                .DecidedBy(field)
                .Where(other =>
                    other.IsFirm
                    && other.Value != relation.Key
                    && !relations.DecidedBy(keyField).Any(own => own.Value == other.Value)
                )
        )
        {
            int found = other.ValueIn(batch, record);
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
    public bool IsAnotherThing(JudgedBatch batch, int record, int field, string suggested)
    {
        int balance = 0;
        foreach (
            Relation relation in relations
                .DecidedBy(field)
                .Where(relation => relation.IsFirm && relation.Strength >= 0.95)
        )
        {
            int expected = relation.Expected(relation.Key.Field.Find(suggested)),
                found = relation.ValueIn(batch, record);
            balance +=
                expected < 0 || found < 0 ? 0
                : found == expected ? -1
                : 2;
        }
        return balance > 0;
    }
}
