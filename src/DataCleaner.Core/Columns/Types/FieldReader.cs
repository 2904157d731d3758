namespace DataCleaner.Columns.Types;

/// <summary>The names are output.</summary>
internal enum FieldType
{
    Empty,
    Boolean,
    Integer,
    Number,
    Date,
    Time,
    DateTime,
    Text,
}

/// <param name="Fits">Whether the value is of the field's kind, in any notation.</param>
/// <param name="Magnitude">A number, or a date in days.</param>
/// <param name="IsUsual">Whether it is written as the field's values mostly are.</param>
/// <param name="IsWhole">False for a number that is written with a fraction.</param>
internal readonly record struct ValueReading(bool Fits, double Magnitude = 0, bool IsUsual = true, bool IsWhole = true);

/// <summary>Reads values as their field has them. This one serves text, where everything fits.</summary>
internal class FieldReader(FieldType type, long fitting)
{
    public FieldType Type => type;

    /// <summary>How many cells are of the type.</summary>
    public long Fitting => fitting;

    public bool IsNumeric => type is FieldType.Integer or FieldType.Number;

    public bool IsDate => type is FieldType.Date or FieldType.DateTime;

    public bool IsOrdered => IsNumeric || IsDate || type == FieldType.Time;

    /// <summary>The commonest notation.</summary>
    public virtual string? Format => null;

    /// <summary>What reasons call its values.</summary>
    public virtual string Plural => "text";

    public static FieldReader For(Column column) =>
        column.Filled == 0
            ? new FieldReader(FieldType.Empty, 0)
            : (FieldReader?)BooleanReader.Learn(column)
                ?? (FieldReader?)DateReader.Learn(column)
                ?? (FieldReader?)NumberReader.Learn(column)
                ?? new FieldReader(FieldType.Text, column.Filled);

    public virtual ValueReading Read(ReadOnlySpan<byte> text) => new(true);

    /// <summary>A value that fits but is not usual, in the usual notation; null where that would take a guess.</summary>
    public virtual string? Rewrite(ReadOnlySpan<byte> text) => null;

    /// <summary>A magnitude as a reason shows it.</summary>
    public virtual string Show(double magnitude) => magnitude.ToString("G10", CultureInfo.InvariantCulture);
}
