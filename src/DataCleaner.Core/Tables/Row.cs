namespace DataCleaner.Tables;

internal enum RowKind : byte
{
    Record,
    Header,

    /// <summary>
    /// A row of a <see cref="TallHeader"/>. It gains and loses fields with the table, and is otherwise a remark.
    /// </summary>
    HeaderPart,
    EmptyLine,

    /// <summary>A title or any other line that is skipped above the header.</summary>
    Preamble,

    /// <summary>The Ctrl+Z or NULs at the end of a file.</summary>
    Filler,

    /// <summary>A comment, a rule or a skipped footer. No check looks into it, and no fix changes it.</summary>
    Remark,
}

[Flags]
internal enum QuoteNotes : byte
{
    None = 0,

    /// <summary>A value opens with a quote that was read as text.</summary>
    Stray = 1,

    /// <summary>A quoted value spans lines that look like complete records.</summary>
    Suspect = 2,

    /// <summary>
    /// The way that a quote was read depends on text outside its own field, which an edit could change.
    /// </summary>
    DependsOnOtherFields = 4,
}

/// <summary>A record or another line of a batch: a margin, the fields, a margin and the line ending.</summary>
internal struct Row
{
    public int Start;
    public int End;
    public int FieldCount;

    /// <summary>How many lines of the batch are above this row.</summary>
    public int LinesAbove;

    /// <summary>How many records of the batch are above this row.</summary>
    public int RecordsAbove;

    public RowKind Kind;
    public QuoteNotes Quotes;

    /// <summary>Bytes before <see cref="Start"/> that belong to no field, such as Markdown's outer pipe.</summary>
    public byte Lead;

    /// <summary>Bytes after <see cref="End"/> that belong to no field, such as a last delimiter.</summary>
    public byte Trail;

    public readonly int LineStart => Start - Lead;

    /// <summary>Where the line ending starts.</summary>
    public readonly int LineEnd => End + Trail;

    public readonly bool IsRecord => Kind == RowKind.Record;

    public readonly bool HasFields => Kind <= RowKind.HeaderPart;

    /// <summary>Whether checks and fixes pass over its text.</summary>
    public readonly bool IsLeftAlone => Kind is RowKind.Remark or RowKind.HeaderPart;
}

/// <summary>Where a value lies in its batch, quotes included. <see cref="Field"/> is -1 outside any field.</summary>
internal readonly record struct Cell(int Row, int Field, int Start, int End)
{
    public int? FieldNumber => Field < 0 ? null : Field + 1;
}
