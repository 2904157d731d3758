using DataCleaner.Checks;
using DataCleaner.Fixes;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Profiling;

/// <summary>A table's values, gathered in one reading for every check that learns from them.</summary>
internal sealed class TableValues : ICheck
{
    public const long UsualMemoryLimit = 128 << 20;

    private const int SampleCells = 600_000,
        MostSampled = 20_000,
        FewestSampled = 64,
        LongestSampled = 300;

    private readonly Gathering _gathering;
    private readonly RecordSample _sample;
    private FieldModel[]? _models;
    private bool? _composesAccents;

    public TableValues(
        Table table,
        Emptiness emptiness,
        int[]? fields = null,
        long memoryLimit = UsualMemoryLimit,
        int mostTexts = Gathering.MostTexts
    )
    {
        (Table, Emptiness, Fields) = (table, emptiness, fields ?? table.Fields.All());
        Cleaners = CleanerChain.Safe(table);
        _gathering = new(Fields, emptiness, Math.Min(memoryLimit, Polyfills.AvailableMemory() / 4), mostTexts);

        // The size follows the whole table, so that a field's results are the same whatever others are chosen.
        int size = Math.Max(FewestSampled, Math.Min(MostSampled, SampleCells / Math.Max(1, table.Fields.Count)));
        _sample = new RecordSample(size, Pack);
    }

    public Table Table { get; }

    public Emptiness Emptiness { get; }

    public CleanerChain Cleaners { get; }

    public int[] Fields { get; }

    public long RecordCount => _sample.TotalRecords;

    /// <summary>One for each of <see cref="Fields"/>, once the reading is over.</summary>
    public FieldModel[] Models => _models ??= Learn();

    /// <summary>Whether some value has a letter and its accent as one character.</summary>
    public bool ComposesAccents => _composesAccents ??= Models.Any(model => model.Entries.Any(HasAccentedLetter));

    public Action? Examine(Batch batch) => _gathering.Examine(batch) + _sample.Examine(batch);

    public BatchExaminer? NextReading() => null;

    public void Finish() { }

    /// <summary>Works on each column, on every core.</summary>
    public T[] ForEachColumn<T>(Func<int, T> work)
    {
        var results = new T[Fields.Length];
        int threads = RecordCount * Fields.Length < 20_000 ? 1 : Environment.ProcessorCount;
        int next = -1;
        Threads.For(
            threads,
            _ =>
            {
                // In turn and not in ranges, since a few fields hold most of the work.
                for (int column; (column = Interlocked.Increment(ref next)) < results.Length;)
                {
                    Table.Host.Cancellation.ThrowIfCancellationRequested();
                    results[column] = work(column);
                }
            },
            Table.Host.Cancellation
        );
        return results;
    }

    /// <summary>The value without padding, gremlins or mojibake, none of which makes it odd.</summary>
    [MethodImpl(Inline)]
    public bool NeedsCleaning(ReadOnlySpan<byte> text, Traits traits, out byte[] cleaned)
    {
        cleaned = null!;
        bool mayChange =
            text[0] == ' '
            || text[^1] == ' '
            || traits.Has(Traits.Control)
            || (traits.Has(Traits.NonAscii) && MayBeDirty(text));
        return mayChange && !text.SequenceEqual(cleaned = Utf8Text.Encode(Cleaners.Cleaned(Utf8Text.Decode(text))));
    }

    private static bool HasAccentedLetter(Entry entry) =>
        entry.Traits.Has(Traits.NonAscii)
        && entry
            .ToString()
            .Any(letter =>
                letter is (>= 'À' and < '\u0300') or (>= 'Ά' and <= 'ѯ') or (>= 'Ḁ' and <= 'ῼ')
                && char.IsLetter(letter)
                && letter.ToString().Normalize(NormalizationForm.FormD).Length > 1
            );

    [MethodImpl(Hot)]
    private static bool MayBeDirty(ReadOnlySpan<byte> text)
    {
        for (int index = 0, previous = 0; index < text.Length;)
        {
            int codePoint = Utf8Text.Next(text, ref index);
            if (codePoint >= 0x80 && (Characters.IsGremlin(codePoint) || previous is >= 0x80 and < 0x2600))
                return true;
            previous = codePoint;
        }
        return false;
    }

    [MethodImpl(Hot)]
    private void Pack(Batch batch, int row, ByteBuffer packed)
    {
        RowValues values = batch.Split(row);
        foreach (int field in Fields)
        {
            ReadOnlySpan<byte> value = values[field];
            int length = Math.Min(value.Length, LongestSampled);
            while (length < value.Length && Utf8Text.IsContinuation(value[length]))
                length++;
            Packed.Append(packed, value[..length]);
        }
    }

    [MethodImpl(Hot)]
    private FieldModel[] Learn()
    {
        _gathering.Finish();
        ArraySegment<byte>[] records = _sample.Take();
        ArraySegment<byte>[][] columns = Array.ConvertAll(Fields, _ => new ArraySegment<byte>[records.Length]);
        for (int record = 0; record < records.Length; record++)
        {
            ReadOnlySpan<byte> rest = records[record];
            foreach (ArraySegment<byte>[] column in columns)
            {
                int length = Packed.Read(ref rest).Length;
                column[record] = new ArraySegment<byte>(
                    records[record].Array!,
                    records[record].Offset + records[record].Count - rest.Length - length,
                    length
                );
            }
        }
        return ForEachColumn(column => new FieldModel(this, column, _gathering.Fields[column], columns[column]));
    }
}
