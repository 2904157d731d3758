using DataCleaner.Cleaners;
using DataCleaner.Columns.Store;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Columns;

/// <summary>The columns of a store. They are learned when first asked for, which must be after the reading.</summary>
internal sealed class ColumnSet
{
    private readonly Lazy<Column[]> _all;
    private readonly Dictionary<Type, object> _shared = [];

    public ColumnSet(ColumnStore store)
    {
        (Store, Emptiness, Cleaners) = (store, store.Emptiness, CleanerChain.Safe(store.Table));
        _all = new(() =>
        {
            // Drawn here, since drawing it needs every core.
            _ = store.Sample;
            return store.ForEachColumn(index => new Column(this, index));
        });
    }

    public ColumnStore Store { get; }

    public Table Table => Store.Table;

    public Emptiness Emptiness { get; }

    /// <summary>What the default repair does to a value.</summary>
    public CleanerChain Cleaners { get; }

    public long RecordCount => Store.RecordCount;

    /// <inheritdoc cref="ColumnStore.Sample"/>
    public Block Sample => Store.Sample;

    public Column[] All => _all.Value;

    /// <summary>A fact about the whole table that several columns or checks need. It is worked out once for each type.</summary>
    public T Shared<T>(Func<ColumnSet, T> make)
    {
        Lazy<T> fact;
        lock (_shared)
            fact = (Lazy<T>)_shared.GetOrAdd(typeof(T), () => new Lazy<T>(() => make(this)));
        return fact.Value;
    }

    /// <summary>A value as the default repair would leave it, counted once; or with a count of 0 if that is empty.</summary>
    [MethodImpl(Inline)]
    public ColumnValue Clean(ArraySegment<byte> written)
    {
        ReadOnlySpan<byte> text = written;
        if (Emptiness.IsEmpty(text))
        {
            return new ColumnValue
            {
                Text = written,
                Magnitude = double.NaN,
                Count = 0,
            };
        }

        Traits traits = ValueTraits.Of(written);
        if (text[0] == ' ' || text[^1] == ' ' || traits.Has(Traits.Control | Traits.NonAscii))
        {
            ArraySegment<byte> cleaned = Cleaned(written, traits);
            if (cleaned.Array != written.Array)
                traits = ValueTraits.Of(text = written = cleaned);
        }

        PlaceholderKind placeholder = Placeholders.KindOf(text);
        return new ColumnValue
        {
            Text = written,
            Count = text.IsEmpty ? 0 : 1,
            Magnitude = double.NaN,
            Traits = traits | (placeholder == PlaceholderKind.None ? 0 : Traits.Placeholder),
            Placeholder = placeholder,
        };
    }

    [MethodImpl(Hot)]
    private ArraySegment<byte> Cleaned(ArraySegment<byte> written, Traits traits)
    {
        ReadOnlySpan<byte> text = written;
        if (text[0] != ' ' && text[^1] != ' ' && !traits.Has(Traits.Control) && !MayBeDirty(text))
            return written;

        byte[] cleaned = Utf8Text.Encode(Cleaners.Cleaned(Utf8Text.Decode(text)));
        return text.SequenceEqual(cleaned) ? written : new(cleaned);
    }

    /// <summary>Whether it has a gremlin, or two characters outside ASCII in a row, as all mojibake does.</summary>
    [MethodImpl(Hot)]
    private static bool MayBeDirty(ReadOnlySpan<byte> text)
    {
        for (int index = 0, end = -1, previous = 0; index < text.Length;)
        {
            if (text[index] < 0x80)
            {
                index++;
                continue;
            }

            bool followsAnother = index == end && previous < 0x2600;
            previous = Utf8Text.Next(text, ref index);
            if (followsAnother || Characters.IsGremlin(previous))
                return true;
            end = index;
        }
        return false;
    }
}
