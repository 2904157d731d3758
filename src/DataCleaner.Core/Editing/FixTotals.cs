namespace DataCleaner.Editing;

/// <summary>What a fix changed in a whole table, and what it left unchanged.</summary>
public sealed class FixTotals
{
    private readonly Dictionary<string, (long Count, string? First)> _noted = [];
    private Spared _spared;

    internal long ValuesChanged { get; private set; }

    internal long RecordsRemoved { get; private set; }

    internal bool HasEdits => ValuesChanged + RecordsRemoved > 0;

    /// <summary>Gives the warnings that are due, once the whole table has been seen.</summary>
    public void Warn(Fix fix)
    {
        Spared spared = _spared | fix.Spared;
        string name = fix.Table.Name;
        void WarnIf(Spared what, string message)
        {
            if ((spared & what) != 0)
                fix.Table.Host.Warn(message);
        }

        WarnIf(
            Spared.DoubtfulBytes,
            $"Some bytes of {name} were left alone, because in another encoding they could be letters. "
                + "Give -Encoding to have them cleaned."
        );
        WarnIf(
            Spared.Mojibake,
            $"Some invisible characters in {name} were left alone, because they are part of garbled letters. "
                + "Run Repair-Mojibake first."
        );
        WarnIf(
            Spared.MeaningfulGremlin,
            $"Some invisible characters in {name} were left alone, because they may represent a letter or a symbol, "
                + "or separate values. Find-Gremlin lists them as Meaningful; Remove-Gremlin -Character removes them."
        );
        WarnIf(
            Spared.SurplusFields,
            $"Records of {name} with too many fields were left alone, because they may have been split wrongly. "
                + "Find-BrokenRecord lists them."
        );
        WarnIf(
            Spared.Escapes,
            $"Some values of {name} were left alone, because what was read as an escape may be a backslash and a letter. "
                + "Give -Quoting Backslash to have them cleaned."
        );
        foreach (string warning in fix.Warnings(this))
            fix.Table.Host.Warn(warning);
    }

    /// <summary>How often <see cref="EditList.Note"/> was called for something, and the first case.</summary>
    internal (long Count, string? First) Noted(string what) =>
        _noted.TryGetValue(what, out var noted) ? noted : default;

    internal void Add(EditList edits)
    {
        int removed = edits.Edits.Count(edit => edit.Kind == EditKind.RemovedRow);
        RecordsRemoved += removed;
        ValuesChanged += edits.Edits.Count(edit => edit.Kind is not (EditKind.RemovedRow or EditKind.CopiedRow));
        _spared |= edits.Spared;
        foreach (var note in edits.Notes)
        {
            (long count, string? first) = Noted(note.Key);
            _noted[note.Key] = (count + note.Value.Count, first ?? note.Value.First);
        }
    }
}
