using DataCleaner.Columns;
using DataCleaner.Columns.Types;
using DataCleaner.Notation;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Storage;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Standards.Inference;

internal sealed record Misfit(long Record, string Value);

/// <summary>
/// Tries a field's candidate types on every value as it is written, so that the schema is sure to accept them.
/// </summary>
internal sealed class FieldTrial
{
    // A number with more digits is a code, and other tools would round it.
    private const int LongestInteger = 15;
    private const int ShortestPhoneNumber = 9;

    private readonly TextSet _missing;
    private readonly long[] _misfits;
    private readonly Misfit?[] _firstMisfits;
    private readonly RepeatFilter? _seen;

    /// <param name="budget">
    /// The memory budget for its hashes, which it keeps if <see cref="MayIdentify"/> is true.
    /// </param>
    public FieldTrial(Column field, TextSet missing, long budget)
    {
        (Field, _missing, Candidates) = (field, missing, TypeCandidates.For(field));
        _misfits = new long[Candidates.Count];
        _firstMisfits = new Misfit?[Candidates.Count];
        _seen = MayIdentify(field) ? new RepeatFilter(field.Table.Table, budget) : null;
    }

    public Column Field { get; }

    public List<TypeCandidate> Candidates { get; }

    public long Present { get; private set; }

    /// <summary>The first candidate that fits every value. Null means a plain string.</summary>
    public TypeCandidate? Chosen => Present == 0 ? null : Fitting.FirstOrDefault();

    public IEnumerable<TypeCandidate> Fitting => Candidates.Where((_, index) => _misfits[index] == 0);

    public long FewestMisfits => _misfits.DefaultIfEmpty(Present).Min();

    /// <summary>The first value that the closest candidate does not fit.</summary>
    public Misfit? FirstMisfit => _misfits.Length == 0 ? null : _firstMisfits[Array.IndexOf(_misfits, FewestMisfits)];

    /// <summary>Whether the field seems to be an identifier, and no value repeats.</summary>
    public bool IsUnique =>
        _seen is { Repeats: 0 }
        && (Chosen is null || (Chosen == Candidates[0] && Chosen.Name is "integer" or "string"));

    [MethodImpl(Hot)]
    public Action Examine(Batch batch)
    {
        long[] misfits = new long[_misfits.Length];
        var firstMisfits = new Misfit?[_misfits.Length];
        List<ulong>? hashes = _seen is null ? null : new(batch.RowCount);
        int present = 0;
        for (int row = 0; row < batch.RowCount; row++)
        {
            if (!batch.Rows[row].IsRecord)
                continue;
            ReadOnlySpan<byte> text = batch.Value(batch.CellOf(row, Field.Index));
            if (_missing.Contains(text))
                continue;
            present++;
            ulong? hash = null;
            for (int index = 0; index < misfits.Length; index++)
            {
                SchemaType type = Candidates[index].Type;
                if (
                    (type is NumberType && (IsCode(text) || IsPadded(text)))
                    || !Candidates[index].Fits(text, out LogicalValue value)
                )
                {
                    if (misfits[index]++ == 0)
                        firstMisfits[index] = new Misfit(batch.RecordOf(row)!.Value, Utf8Text.Decode(text));
                }
                else if (index == 0 && hashes is not null)
                {
                    hash = type.Identify(text, value);
                }
            }
            hashes?.Add(hash ?? Hash.Of(text));
        }
        return () => Merge(present, misfits, firstMisfits, hashes);
    }

    public void Finish() => _seen?.Finish();

    /// <summary>A measurement or a remark may be unique by chance in this file, and repeat in the next.</summary>
    public static bool MayIdentify(Column field) =>
        field.Type is FieldType.Integer or FieldType.Text
        && !field.IsProse
        && field.Distinct * 10 >= field.Real * 9
        && (
            field.Index == 0
            || FieldNames.SaysIdentifier(field.Name)
            || field.Values.Take(1).Any(entry => StringFormats.IsUuid(entry.Span))
        );

    [MethodImpl(Inline)]
    private static bool IsCode(ReadOnlySpan<byte> text) =>
        (text is [(byte)'0', var second, ..] && Utf8Bytes.IsDigit(second))
        || (text is [(byte)'+', ..] && new ByteCursor(text[1..]).DigitsAhead >= ShortestPhoneNumber)
        || (text.Length > LongestInteger && new ByteCursor(text).DigitsAhead == text.Length);

    /// <summary>
    /// Padding is allowed in numbers but not in integers, so it would turn a field of integers into one of numbers.
    /// </summary>
    private static bool IsPadded(ReadOnlySpan<byte> text) => text is [(byte)' ', ..] or [.., (byte)' '];

    private void Merge(int present, long[] misfits, Misfit?[] firstMisfits, List<ulong>? hashes)
    {
        Present += present;
        for (int index = 0; index < misfits.Length; index++)
        {
            _misfits[index] += misfits[index];
            _firstMisfits[index] ??= firstMisfits[index];
        }
        hashes?.ForEach(hash => _seen!.Add(Hash.Mix(hash)));
    }
}
