using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Tables;

/// <summary>How the header's line differs from a record's.</summary>
internal enum HeaderFit : byte
{
    Exact,

    /// <summary>It has no cell for the first field, which holds R's row names.</summary>
    LacksFirstField,
    EndsWithDelimiter,
}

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
            SplitsAtBlanks = value == Delimiters.Whitespace;
            DelimiterBytes = Utf8Text.Encode(SplitsAtBlanks ? " " : value);
            IsTab = value == "\t";
        }
    }

    /// <summary>The line ending of the header, or of the first record if there is no header.</summary>
    public LineEnding LineEnding { get; internal init; }

    public Quoting Quoting
    {
        get;
        internal init
        {
            field = value;
            Quote = value == Quoting.Single ? (byte)'\'' : Quote;
            HasEscapes |= value == Quoting.Backslash;
        }
    }

    internal byte[] DelimiterBytes { get; private init; } = [];

    internal bool IsTab { get; private init; }

    /// <summary>Whether any run of spaces and tabs is one delimiter.</summary>
    internal bool SplitsAtBlanks { get; private init; }

    /// <summary>False for a table of one field, in which the delimiter is not used and commas are data.</summary>
    internal bool Splits { get; init; } = true;

    internal byte Quote { get; init; } = (byte)'"';

    /// <summary>Whether a backslash escapes what follows it: see <see cref="Escapes"/>.</summary>
    internal bool HasEscapes { get; init; }

    /// <summary>The prefix of a comment line.</summary>
    internal byte[]? Comment { get; init; }

    /// <summary>Whether a comment such as <c>#Fields: a b</c> is the header.</summary>
    internal bool IsLog { get; init; }

    /// <summary>
    /// Null unless there is a separator line (rule) under the header. It holds that line's text if no record could be
    /// mistaken for it, and is otherwise empty.
    /// </summary>
    internal byte[]? Rule { get; init; }

    /// <summary>Whether a delimiter opens and closes each line, as in Markdown.</summary>
    internal bool IsFramed { get; init; }

    /// <summary>Whether each line ends with a delimiter that does not start another field.</summary>
    internal bool EndsWithDelimiter { get; init; }

    internal HeaderFit HeaderFit { get; init; }

    /// <summary>If given, only this ends a record, and any other line break is data.</summary>
    internal byte[]? RecordEnd { get; init; }

    /// <summary>The fields of a complete record; 0 until the header is read.</summary>
    internal int FieldCount { get; init; }

    /// <summary>A program that quotes its header quotes properly, so its quotes are trusted.</summary>
    internal bool HeaderIsQuoted { get; init; }

    internal bool LoneCrEndsLines { get; init; }

    /// <summary>For text whose records were already cut at a separator of the user's.</summary>
    internal bool LineBreaksAreData { get; init; }

    internal bool HasQuotes => Quoting != Quoting.None;

    /// <summary>Whether a quoted value that runs over complete records may be two stray quotes.</summary>
    internal bool DoubtsLongQuotes =>
        HasQuotes
        && !HeaderIsQuoted
        && !(IsTab && Quoting == Quoting.Rfc4180)
        && RecordEnd is null or [(byte)'\r', (byte)'\n'];

    /// <summary>Whether the text has any structure besides delimiters and quotes.</summary>
    internal bool IsMarkedUp =>
        SplitsAtBlanks
        || HasEscapes
        || IsFramed
        || EndsWithDelimiter
        || HeaderFit != HeaderFit.Exact
        || (Comment ?? Rule ?? RecordEnd) is not null;

    internal bool AllowsSpaceAroundQuotes => !IsTab && DelimiterBytes[0] != ' ';
}
