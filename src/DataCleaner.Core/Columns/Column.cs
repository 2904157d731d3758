using System.Buffers;
using DataCleaner.Columns.Store;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Columns;

/// <summary>A field's distinct values and what they are like. This is the evidence for profiles and odd values.</summary>
internal sealed class Column
{
    // A sentence has at least this many bytes and spaces.
    private const int SentenceLength = 40,
        SentenceSpaces = 8,
        FewestOfFreeText = 20;

    // At least this share of the values of free text occur once, and as many are phrases.
    private const double LeastOfFreeText = 0.25;

    private readonly int[] _indexOfId;
    private readonly Dictionary<ulong, int> _cleanedIndexes = [];
    private Magnitudes? _magnitudes;
    private double[]? _magnitudeOfCode;

    private bool? _isFreeText;

    public Column(ColumnSet table, int index)
    {
        (Table, Index, Stored) = (table, index, table.Store.Fields[index]);
        _indexOfId = new int[Stored.Dictionary.Count];
        Values = new ColumnValue[HeldCount + (IsComplete ? 0 : table.Sample.Count)];
        AddHeld();
        if (!IsComplete)
            AddSampled();
        Measure();
        Reader = FieldReader.For(this);
        ReadValues();
    }

    public ColumnSet Table { get; }

    /// <summary>Its place in the store.</summary>
    public int Index { get; }

    public string Name => Table.Table.Fields.NameOf(Table.Store.FieldIndexes[Index]);

    public StoredField Stored { get; }

    /// <inheritdoc cref="StoredField.IsComplete"/>
    public bool IsComplete => Stored.IsComplete;

    /// <summary>
    /// First one for each dictionary id, and then, if there are loose values, one for each record of the sample. A
    /// value has a count of 0 if it is empty, or if it equals another value once both are cleaned.
    /// </summary>
    public ColumnValue[] Values { get; }

    /// <summary>How many of <see cref="Values"/> come from the dictionary, and so have exact counts.</summary>
    public int HeldCount => _indexOfId.Length;

    public FieldReader Reader { get; }

    public FieldType Type => Reader.Type;

    public long Filled { get; private set; }

    /// <summary>The filled cells, placeholders aside.</summary>
    public long Real { get; private set; }

    public long Distinct { get; private set; }

    /// <summary>The union of the traits of all its values.</summary>
    public Traits Traits { get; private set; }

    public double MeanLength { get; private set; }

    /// <summary>The share of the filled cells whose value occurs only once.</summary>
    public double SingleShare { get; private set; }

    /// <summary>Whether its values are sentences.</summary>
    public bool IsProse { get; private set; }

    /// <summary>Whether its values are remarks or answers in a person's own words, which no one groups or joins.</summary>
    public bool IsFreeText =>
        _isFreeText ??=
            IsProse
            || (
                Real >= FewestOfFreeText
                && SingleShare > LeastOfFreeText
                && (FieldNames.SaysRemarks(Name) || CountWhere(Traits.Space, IsPhrase) > LeastOfFreeText * Real)
            );

    public Magnitudes Magnitudes => _magnitudes ??= Magnitudes.Of(this);

    /// <summary>Where a cell's value is in <see cref="Values"/>; or <see cref="Block.Empty"/> or <see cref="Block.Loose"/>.</summary>
    [MethodImpl(Inline)]
    public int IndexOf(int id) => id < 0 ? id : _indexOfId[id];

    /// <summary>Where a clean value is in <see cref="Values"/>, or a negative number.</summary>
    public int Find(ReadOnlySpan<byte> text) =>
        Hash.Stable(text) is var hash && _cleanedIndexes.TryGetValue(hash, out int index)
            ? index
            : IndexOf(Stored.Dictionary.Find(hash));

    public int Find(string text) => Find(Utf8Text.Encode(text));

    public long CountOf(string text) => Find(text) is >= 0 and int index ? Values[index].Count : 0;

    /// <summary>How many cells have one of some traits, and pass a test.</summary>
    [MethodImpl(Hot)]
    public long CountWhere(Traits anyOf, ValueFilter? test = null)
    {
        long count = 0;
        foreach (ref ColumnValue value in Traits.Has(anyOf) ? Values.AsSpan() : [])
            count += value.Has(anyOf) && value.Count > 0 && test?.Invoke(value) != false ? value.Count : 0;
        return count;
    }

    /// <summary>Whether so many cells share something that it is how the field is written, and no fault.</summary>
    public bool IsHabit(long cells, double share = 0.5) =>
        cells >= 3 && cells > Math.Max(share * Real, Math.Min(3, Real - 1));

    /// <summary>The values that occur and have one of some traits.</summary>
    public IEnumerable<ColumnValue> With(Traits anyOf) =>
        Traits.Has(anyOf) ? Values.Where(value => value.Has(anyOf) && value.Count > 0) : [];

    /// <summary>A loose value, counted once. Its count is 0 if it is empty.</summary>
    [MethodImpl(Inline)]
    public ColumnValue Describe(ArraySegment<byte> written)
    {
        ColumnValue value = Table.Clean(written);
        if (value.Count > 0)
            Read(ref value);
        return value;
    }

    /// <summary>For each record of a block, its <see cref="ColumnValue.Magnitude"/>. Valid while the block is.</summary>
    [MethodImpl(Hot)]
    public ReadOnlySpan<double> MagnitudesIn(Block block)
    {
        if (block.Magnitudes[Index] is not { } magnitudes)
        {
            magnitudes = HeldMagnitudesIn(block);
            ReadOnlySpan<int> ids = IsComplete ? [] : block.Ids(Index);
            for (int record = 0; record < ids.Length; record++)
            {
                if (ids[record] == Block.Loose)
                    magnitudes[record] = Describe(block.LooseText(record, Index)).Magnitude;
            }
            Volatile.Write(ref block.Magnitudes[Index], magnitudes);
        }
        return magnitudes.AsSpan(0, block.Count);
    }

    /// <summary>A pooled array for <see cref="Block.Magnitudes"/>, in which the loose values are still NaN.</summary>
    [MethodImpl(Hot)]
    public double[] HeldMagnitudesIn(Block block)
    {
        double[] magnitudes = ArrayPool<double>.Shared.Rent(block.Count),
            ofCode = _magnitudeOfCode ??= MagnitudesByCode();
        ReadOnlySpan<int> ids = block.Ids(Index);
        for (int record = 0; record < ids.Length; record++)
            magnitudes[record] = ofCode[ids[record] + Chunk.IdOffset];
        return magnitudes;
    }


    /// <summary>The value of a cell. Its count is 0 if it is empty.</summary>
    public ColumnValue ValueAt(Block block, int record) =>
        IndexOf(block.Ids(Index)[record]) is >= 0 and int index ? Values[index] : Describe(block.Text(record, Index));

    /// <summary>Unlike a name or an address, a phrase has several words that start with a small letter. A long one needs only one.</summary>
    [MethodImpl(Hot)]
    private static bool IsPhrase(in ColumnValue value)
    {
        const int FewestSmall = 3,
            SpacesOfLong = 5;
        int small = 0;
        for (int at = 1; at < value.Length && small < FewestSmall; at++)
            small += value.Span[at - 1] == ' ' && value.Span[at] is >= (byte)'a' and <= (byte)'z' ? 1 : 0;
        return small == FewestSmall || (small > 0 && value.Span.Count((byte)' ') >= SpacesOfLong);
    }

    /// <summary>Much smaller than <see cref="Values"/>, so that it stays in the cache.</summary>
    private double[] MagnitudesByCode()
    {
        double[] magnitudes = new double[HeldCount + Chunk.IdOffset];
        for (int id = Block.Empty; id < HeldCount; id++)
            magnitudes[id + Chunk.IdOffset] = IndexOf(id) is >= 0 and int index ? Values[index].Magnitude : double.NaN;
        return magnitudes;
    }

    [MethodImpl(Hot)]
    private void AddHeld()
    {
        ValueDictionary held = Stored.Dictionary;
        for (int id = 0; id < held.Count; id++)
        {
            ColumnValue value = Table.Clean(held[id]);
            int index = value.Count == 0 ? Block.Empty : id;
            if (index == id && value.Text.Array != held[id].Array)
                index = IndexOfCleaned(Hash.Stable(value.Text), id);

            _indexOfId[id] = index;
            Distinct += index >= 0 || !Table.Emptiness.IsEmpty(held[id]) ? 1 : 0;
            if (index >= 0)
                Values[index] = value with { Count = Values[index].Count + Stored.CountOf(id) };
        }
    }

    private int IndexOfCleaned(ulong hash, int id) =>
        Stored.Dictionary.Find(hash) is >= 0 and int twin ? twin : _cleanedIndexes.GetOrAdd(hash, () => id);

    [MethodImpl(Hot)]
    private void AddSampled()
    {
        (Block sample, long loose) = (Table.Sample, Stored.Totals.Loose);
        Distinct += Math.Min(loose, Stored.Totals.LooseValues!.Estimate());
        Span<ColumnValue> sampled = Values.AsSpan(HeldCount);
        int count = 0;
        for (int record = 0; record < sample.Count; record++)
        {
            sampled[record] = Table.Clean(sample.LooseText(record, Index));
            count += (int)sampled[record].Count;
        }

        long nth = 0;
        foreach (ref ColumnValue value in sampled)
            value.Count = value.Count == 0 ? 0 : (loose * ++nth / count) - (loose * (nth - 1) / count);
    }

    [MethodImpl(Hot)]
    private void Measure()
    {
        (long bytes, long singles, long sentences, long values) = (0, 0, 0, 0);
        for (int index = 0; index < Values.Length; index++)
        {
            ref ColumnValue value = ref Values[index];
            Filled += value.Count;
            Real += value.IsReal ? value.Count : 0;
            Traits |= value.Traits;
            bytes += value.Count * value.Length;
            singles += value.Count == 1 || index >= HeldCount ? value.Count : 0;
            values += value.Count > 0 ? 1 : 0;
            if (
                value.Length > SentenceLength
                && value.Has(Traits.Letter)
                && value.Span.Count((byte)' ') >= SentenceSpaces
            )
            {
                sentences++;
            }
        }
        MeanLength = (double)bytes / Math.Max(1, Filled);
        SingleShare = (double)singles / Math.Max(1, Filled);
        IsProse = sentences * 5 > values && SingleShare > 0.4;
    }

    [MethodImpl(Hot)]
    private void ReadValues()
    {
        foreach (ref ColumnValue value in Values.AsSpan())
        {
            if (value.Count > 0)
                Read(ref value);
            Traits |= value.Traits;
        }
    }

    [MethodImpl(Inline)]
    private void Read(ref ColumnValue value)
    {
        if (Reader.Type == FieldType.Text)
            return;

        ValueReading reading = Reader.Read(value.Span);
        value.Magnitude = reading.Fits ? reading.Magnitude : double.NaN;
        value.Traits |= !reading.Fits
            ? Traits.Misfit
            : (reading.IsUsual ? 0 : Traits.Unusual)
                | (Reader.IsNumeric && Placeholders.IsSentinel(reading.Magnitude) ? Traits.Placeholder : 0);
    }
}
