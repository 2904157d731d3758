namespace DataCleaner;

/// <summary>The names are the error ids that scripts match on: add, never rename.</summary>
public enum ErrorId
{
    PathNotFound,
    NotATable,
    BadArchive,
    AmbiguousEntry,
    EntryNotFound,
    RecordTooLarge,
    TooManyFields,
    HeaderNotFound,
    PatternTimeout,
    ReadFailed,
    SourceChanged,
    FieldNotFound,
    AmbiguousField,
    PipedText,
    PathAndInput,
    MissingParameter,
    InvalidOption,
    DestinationExists,
    DestinationIsSource,
    DestinationForSeveral,
    InPlaceNeedsFile,
    InPlaceArchive,
    CannotEncode,
    CannotQuote,
    WriteFailed,
    DuplicateLookupKey,
    BadMap,
    IncompleteInput,
    StaleChange,
    OutOfMemory,
    BadSchema,
    SchemaMismatch,
    CheckNotFound,
    TooLargeForWorkbook,
    BadBaseline,
    BadSettings,
    WorkbookTooComplex,
    BadCondition,
    BadGroup,
}

/// <summary>A failure that the user can act on. The message names the file and says what to do.</summary>
public sealed class TableException(ErrorId id, string message, Exception? inner = null) : Exception(message, inner)
{
    public ErrorId Id { get; } = id;
}
