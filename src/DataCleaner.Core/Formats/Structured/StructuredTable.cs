using DataCleaner.Editing;
using DataCleaner.Formats.Containers;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Encodings;
using DataCleaner.Reading;
using DataCleaner.Tables;
using DataCleaner.Tables.Records;
using DataCleaner.Text;

namespace DataCleaner.Formats.Structured;

/// <summary>
/// A file that names its own fields, and has types, nulls and nesting that a table cannot hold: JSON or Parquet.
/// </summary>
public abstract class StructuredTable : Table
{
    /// <summary>Commas, so that the text of a row looks as it would in a CSV.</summary>
    private static readonly Dialect Commas = new(",") { Quoting = Quoting.None };

    private bool _warnedOfHalfCharacter,
        _warnedOfInvalidBytes;

    private protected StructuredTable(string path, SourceFile file, ReadOptions options, IRunHost host)
        : base(path, host) => (File, Options) = (file, options);

    public abstract string FormatName { get; }

    public override Dialect Dialect => Commas;

    /// <summary>A cleaned copy is delimited text, unless its name says otherwise.</summary>
    public override string FileName
    {
        get
        {
            string name = File.TableFileName;
            name = name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name;
            return (name.LastIndexOf('.') is > 0 and int dot ? name[..dot] : name) + ".csv";
        }
    }

    internal SourceFile File { get; }

    internal virtual DetectedEncoding Encoding => new(Transcoder.Utf8.Encoding, []);

    /// <summary>For each field.</summary>
    internal abstract ValueKinds[] Kinds { get; }

    internal override bool HasNames => true;

    internal override IReadOnlyList<string> HeaderCells => Fields.Headers;

    /// <summary>The records that are read, which are fewer than the file has with -SkipLast.</summary>
    internal long RecordCount => Math.Max(0, StoredRecords - Options.SkipLast);

    private protected ReadOptions Options { get; }

    private protected abstract long StoredRecords { get; }

    public sealed override void Read(BatchExaminer examine) => ReadFields(examine, null);

    internal sealed override void ReadFields(BatchExaminer examine, int[]? needed)
    {
        if (Fields.Count == 0)
            return;
        using (var header = new Batch(Dialect) { FirstRecord = 1 })
        {
            BatchBuilder.Add(header, RowKind.Header, Fields.Headers, 0);
            examine(header)?.Invoke();
        }

        // Rows may stop after the last field that is needed.
        needed = needed is { Length: > 0 } ? needed : Fields.All();
        bool[] isNeeded = new bool[needed.Max() + 1];
        Array.ForEach(needed, field => isNeeded[field] = true);
        ReadRecords(
            batch => batch.Text.Substitutions.Count == 0 ? examine(batch) : (() => WarnOfBytes(batch)) + examine(batch),
            isNeeded
        );
        ThrowIfChanged();
    }

    internal Batch NewBatch() =>
        new(Dialect)
        {
            TypedFields = Array.ConvertAll(Kinds, kinds =>
                (kinds & ValueKinds.Typed) != 0 && (kinds & ValueKinds.Untyped) == 0
            ),
        };

    /// <summary>What a copy of the table has lost, in whatever format it is.</summary>
    internal IEnumerable<string> LossWarnings(Fix fix, string path)
    {
        const ValueKinds Blanks = ValueKinds.Null | ValueKinds.EmptyText;
        if (Naming(fix, kinds => (kinds & ValueKinds.Nested) != 0) is { } nested)
        {
            yield return $"The nested values of {Name} were flattened in '{path}': each member of an object is now a "
                + $"field, and each array is text. This affects {nested}.";
        }
        if (Naming(fix, kinds => (kinds & Blanks) == Blanks) is { } blank)
            yield return $"{Name} has both nulls and empty strings in {blank}. In '{path}' they are the same.";
    }

    internal override void ThrowIfChanged()
    {
        if (File.HasChanged)
            throw Changed();
    }

    internal override void ReleaseFile() => File.Dispose();

    internal TableException Changed() => File.Changed();

    protected override void Close() => File.Dispose();

    /// <param name="isNeeded">For each field up to the last that is needed. The others may be left empty.</param>
    private protected abstract void ReadRecords(BatchExaminer examine, bool[] isNeeded);

    private protected void ReportSize()
    {
        Host.Verbose(
            $"{Name}: {FormatName}, {Visible.Count(Fields.Count, "field")}, {Visible.Count(StoredRecords, "record")}."
        );
        if (Options.Entry is not null && !File.IsZip)
            Host.Warn(OptionWarnings.ForNeedlessEntry(this, Options.Entry));
        if (Fields.Count == 0)
            Host.Warn($"{Name} is empty.");
        else if (StoredRecords < Options.SkipLast)
            Host.Warn($"{Name} has fewer records than -SkipLast skips, so none was read. Give a smaller number.");
    }

    private protected void WarnOfSharedNames()
    {
        int field = Array.FindIndex(Fields.All(), field =>
            Characters.TrimInvisible(Fields.Headers[field]) is { Length: > 0 } name && name != Fields.Names[field]
        );
        if (field >= 0)
        {
            Host.Warn(
                $"The name '{Visible.Shorten(Fields.Headers[field], 40)}' is taken by another field of {Name}, so "
                    + "this one is "
                    + $"called '{Visible.Shorten(Fields.Names[field], 44)}'. Names ignore case, and a nested name "
                    + "is joined to its parent's by a dot."
            );
        }
    }

    private protected void WarnOfInvalidBytes(long line)
    {
        if (!_warnedOfInvalidBytes)
            Host.Warn(InvalidBytes(line));
        _warnedOfInvalidBytes = true;
    }

    private protected virtual string InvalidBytes(long line) =>
        EncodingWarnings.InvalidBytes(Name, Encoding.Encoding, line);

    private string? Naming(Fix fix, Func<ValueKinds, bool> matches) =>
        Array.FindAll(fix.KeptFields, field => matches(Kinds[field])) is { Length: > 0 } fields
            ? Visible.List([.. fields.Select(field => $"'{Visible.Shorten(Fields.NameOf(field), 40)}'")], 5)
            : null;

    private void WarnOfBytes(Batch batch)
    {
        foreach (Substitution odd in batch.Text.Substitutions)
        {
            bool isHalf = odd is { OriginalLength: 2, Original: >= 0xD800 and <= 0xDFFF };
            if (!odd.IsInvalid || (isHalf ? _warnedOfHalfCharacter : _warnedOfInvalidBytes))
                continue;
            long line = batch.LineOf(batch.RowAt(odd.Offset)) ?? 0;
            _warnedOfHalfCharacter |= isHalf;
            if (isHalf)
            {
                Host.Warn(
                    $"{Name} has an incomplete character (half of a surrogate pair) on line {line}, "
                        + "which was read as U+FFFD. Find-Mojibake "
                        + "lists such values."
                );
            }
            else
            {
                WarnOfInvalidBytes(line);
            }
        }
    }
}
