using DataCleaner.Text;

namespace DataCleaner.Reading;

/// <summary>How a table's text is divided into records and fields.</summary>
public sealed record Dialect
{
    internal Dialect(string delimiter) => Delimiter = delimiter;

    public string Delimiter
    {
        get;
        internal init
        {
            field = value;
            DelimiterBytes = Utf8Text.Encode(value);
            IsTab = value == "\t";
        }
    }

    /// <summary>The ending of the first record.</summary>
    public LineEnding LineEnding { get; internal init; }

    public Quoting Quoting { get; internal init; }

    internal byte[] DelimiterBytes { get; private init; } = [];

    internal bool IsTab { get; private init; }

    /// <summary>False for a list of one field, in which the delimiter is only nominal and commas are data.</summary>
    internal bool Splits { get; init; } = true;

    internal byte Quote { get; init; } = (byte)'"';

    /// <summary>The fields of a complete record; 0 until the header is read.</summary>
    internal int FieldCount { get; init; }

    /// <summary>A program that quotes its header quotes properly, so its quotes are trusted.</summary>
    internal bool HeaderIsQuoted { get; init; }

    internal bool LoneCrEndsLines { get; init; }

    /// <summary>For text whose records were already cut at a separator of the user's.</summary>
    internal bool LineBreaksAreData { get; init; }

    internal bool HasQuotes => Quoting != Quoting.None;

    /// <summary>Whether a quoted value that runs over complete records may be two stray quotes.</summary>
    internal bool DoubtsLongQuotes => HasQuotes && !HeaderIsQuoted && !(IsTab && Quoting == Quoting.Rfc4180);

    internal bool AllowsSpaceAroundQuotes => !IsTab && DelimiterBytes[0] != ' ';
}
