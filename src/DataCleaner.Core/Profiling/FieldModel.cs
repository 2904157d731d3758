using DataCleaner.Notation;
using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>A distinct value, cleaned. One that comes from the sample counts for its share of those that are not held.</summary>
internal struct Entry
{
    public ArraySegment<byte> Text;
    public long Count;
    public Traits Traits;
    public PlaceholderKind Placeholder;

    public readonly ReadOnlySpan<byte> Span => Text;

    public override readonly string ToString() => Utf8Text.Decode(Text);
}

/// <summary>A field's values and what they are like. This is the evidence for profiles and odd values.</summary>
internal sealed class FieldModel
{
    public const int Empty = -1;

    private readonly int[] _entryOfId;
    private readonly Dictionary<ulong, int> _otherEntries = [];
    private Magnitudes? _magnitudes;

    public FieldModel(TableValues table, int column, GatheredField gathered, ArraySegment<byte>[] sample)
    {
        (Table, Column, Gathered, Sample) = (table, column, gathered, sample);
        _entryOfId = new int[gathered.Held.Count];
        Entries = new Entry[_entryOfId.Length];
        AddHeld();
        HeldEntries = Entries.Length;
        if (!gathered.IsComplete)
            AddSampled();
        Survey();
        Reader = FieldReader.For(this);
    }

    public TableValues Table { get; }

    /// <summary>Its index among the gathered fields.</summary>
    public int Column { get; }

    public string Name => Table.Table.Fields.NameOf(Table.Fields[Column]);

    public GatheredField Gathered { get; }

    /// <summary>Its values in the sampled records, as written.</summary>
    public ArraySegment<byte>[] Sample { get; }

    /// <summary>A value that is empty, or whose cleaned form has an entry of its own, has a count of 0.</summary>
    public Entry[] Entries { get; private set; }

    /// <summary>The entries up to here have exact counts.</summary>
    public int HeldEntries { get; }

    public FieldReader Reader { get; }

    public FieldType Type => Reader.Type;

    public long Filled { get; private set; }

    /// <summary>The filled cells, placeholders aside.</summary>
    public long Real { get; private set; }

    public long Distinct { get; private set; }

    /// <summary>All that any of its values has.</summary>
    public Traits Traits { get; private set; }

    public double MeanLength { get; private set; }

    /// <summary>The share of the filled cells whose value stands only once.</summary>
    public double SingleShare { get; private set; }

    /// <summary>Whether its values are sentences or free answers.</summary>
    public bool IsProse { get; private set; }

    public Magnitudes Magnitudes => _magnitudes ??= new Magnitudes(this);

    /// <summary>For a held value's number.</summary>
    [MethodImpl(Inline)]
    public int EntryOf(int id) => id < 0 ? id : _entryOfId[id];

    /// <returns><see cref="Empty"/> for no bytes, and <see cref="HeldValues.Absent"/> if it is not held.</returns>
    [MethodImpl(Inline)]
    public int IdOf(ReadOnlySpan<byte> written) => written.IsEmpty ? Empty : Gathered.Held.Find(Hash.Stable(written));

    /// <summary>The entry of a cleaned value, or a negative number.</summary>
    public int Find(string text) =>
        Utf8Text.Encode(text) is var bytes && _otherEntries.TryGetValue(Hash.Stable(bytes), out int entry)
            ? entry
            : EntryOf(IdOf(bytes));

    public long CountOf(string text) => Find(text) is >= 0 and int entry ? Entries[entry].Count : 0;

    /// <summary>The cells whose value passes a test.</summary>
    public long CountWhere(Func<Entry, bool> test) =>
        Entries.Sum(entry => entry.Count > 0 && test(entry) ? entry.Count : 0);

    [MethodImpl(Hot)]
    private void AddHeld()
    {
        Entry[] entries = Entries;
        for (int id = 0; id < entries.Length; id++)
        {
            Entry entry = Describe(Gathered.Held[id]);
            int home = entry.Text.Count == 0 ? Empty : id;
            if (home == id && entry.Text != Gathered.Held[id])
            {
                ulong hash = Hash.Stable(entry.Text);
                home = Gathered.Held.Find(hash) is >= 0 and int twin ? twin : _otherEntries.GetOrAdd(hash, () => id);
            }
            _entryOfId[id] = home;
            Distinct += Table.Emptiness.IsEmpty(Gathered.Held[id]) ? 0 : 1;
            if (home != Empty)
                entries[home] = entry with { Count = entries[home].Count + Gathered.CountOf(id) };
        }
    }

    [MethodImpl(Hot)]
    private void AddSampled()
    {
        Distinct += Math.Min(Gathered.Totals.Unheld, Gathered.Totals.UnheldValues!.Estimate());
        var sampled = new List<Entry>();
        foreach (ArraySegment<byte> value in Sample)
        {
            if (IdOf(value) == HeldValues.Absent && Describe(value) is { Text.Count: > 0 } entry)
                sampled.Add(entry);
        }
        Entry[] entries = Entries;
        Array.Resize(ref entries, HeldEntries + sampled.Count);
        for (int i = 0; i < sampled.Count; i++)
        {
            long unheld = Gathered.Totals.Unheld;
            entries[HeldEntries + i] = sampled[i] with
            {
                Count = (unheld * (i + 1) / sampled.Count) - (unheld * i / sampled.Count),
            };
        }
        Entries = entries;
    }

    [MethodImpl(Inline)]
    private Entry Describe(ArraySegment<byte> text)
    {
        if (Table.Emptiness.IsEmpty(text))
            return default;
        Traits traits = ValueTraits.Of(text);
        if (Table.NeedsCleaning(text, traits, out byte[] cleaned))
            (text, traits) = (new ArraySegment<byte>(cleaned), ValueTraits.Of(cleaned));
        return new Entry
        {
            Text = text,
            Traits = traits,
            Placeholder = Placeholders.KindOf(text),
        };
    }

    [MethodImpl(Hot)]
    private void Survey()
    {
        long bytes = 0,
            singles = 0,
            sentences = 0,
            values = 0;
        for (int index = 0; index < Entries.Length; index++)
        {
            ref Entry entry = ref Entries[index];
            Filled += entry.Count;
            Real += entry.Placeholder == PlaceholderKind.None ? entry.Count : 0;
            Traits |= entry.Traits;
            bytes += entry.Count * entry.Text.Count;
            singles += entry.Count == 1 || index >= HeldEntries ? entry.Count : 0;
            values += entry.Count > 0 ? 1 : 0;
            sentences +=
                entry.Text.Count > 40 && entry.Traits.Has(Traits.Letter) && entry.Span.Count((byte)' ') >= 8 ? 1 : 0;
        }
        MeanLength = (double)bytes / Math.Max(1, Filled);
        SingleShare = (double)singles / Math.Max(1, Filled);
        IsProse = sentences * 5 > values && SingleShare > 0.4;
    }
}
