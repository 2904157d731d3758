using DataCleaner.Checks.Findings;
using DataCleaner.Text;

namespace DataCleaner.Pipeline;

/// <summary>Builds every error record, and the errors that are about how a cmdlet was called.</summary>
internal static class Errors
{
    public static ErrorRecord RecordOf(TableException error, object? target, AdviceFilter advice) =>
        new(
            new TableException(error.Id, Visible.Text(advice.Fit(error.Message)), error.InnerException),
            error.Id.ToString(),
            CategoryOf(error.Id),
            target
        );

    public static TableException Of(Exception known) =>
        known as TableException
        ?? new(
            ErrorId.OutOfMemory,
            "There is not enough memory. Choose fewer fields or a smaller lookup, pass results on instead of keeping them, or give the process more memory.",
            known
        );

    public static TableException PipedText(string cmdlet) =>
        new(
            ErrorId.PipedText,
            "Get-Content passes on lines of text, and drops the encoding and line endings that need to be checked. "
                + $"Pass the file itself: {cmdlet} -Path <file>."
        );

    public static TableException TextIsNoRecord() =>
        new(
            ErrorId.PipedText,
            "Export-Table writes records, but text was piped in. Read a file with Import-Table, or make objects with Select-Object."
        );

    public static TableException Formatted() =>
        new(
            ErrorId.PipedText,
            "The output of Format-Table and Format-List is for the screen, and has no records. "
                + "Choose fields with Select-Object instead."
        );

    public static TableException PathAndInput(string cmdlet, string path, string? meant) =>
        new(
            ErrorId.PathAndInput,
            $"'{path}' was taken as -Path, but input is piped in as well. "
                + (
                    meant is null
                        ? "Give one or the other."
                        : $"Name the parameter that you meant: ... | {cmdlet} -{meant} {CommandText.Argument(path)}"
                )
                + (
                    cmdlet == "Update-FieldValue"
                        ? ". To change a file by a list of results, give them in parentheses: -Map (...)"
                        : ""
                )
        );

    public static TableException Missing(string what) => new(ErrorId.MissingParameter, $"Give {what}.");

    public static TableException Conflict(string first, string second) =>
        new(ErrorId.InvalidOption, $"{first} and {second} cannot be used together. Leave one out.");

    public static TableException InPlaceNeedsFile() =>
        new(
            ErrorId.InPlaceNeedsFile,
            "-InPlace changes a file, but records were piped in. Pass the file itself, or give -Destination."
        );

    public static TableException IncompleteInput(string path) =>
        new(
            ErrorId.IncompleteInput,
            $"'{path}' was not replaced, because an earlier command in the pipeline failed or was only a trial run, "
                + "so records may be missing. "
                + "Fix that error, or write to a new file."
        );

    public static TableException ResultsOverTable(string path) =>
        new(
            ErrorId.DestinationIsSource,
            $"The piped objects are about '{path}', and writing them there would destroy that table. Give another name."
        );

    private static ErrorCategory CategoryOf(ErrorId id) =>
        id switch
        {
            ErrorId.PathNotFound
            or ErrorId.FieldNotFound
            or ErrorId.EntryNotFound
            or ErrorId.HeaderNotFound
            or ErrorId.CheckNotFound => ErrorCategory.ObjectNotFound,
            ErrorId.NotATable
            or ErrorId.BadArchive
            or ErrorId.CannotEncode
            or ErrorId.CannotQuote
            or ErrorId.DuplicateLookupKey
            or ErrorId.BadMap
            or ErrorId.BadGroup
            or ErrorId.BadSchema
            or ErrorId.BadBaseline
            or ErrorId.BadSettings
            or ErrorId.SchemaMismatch
            or ErrorId.StaleChange
            or ErrorId.IncompleteInput => ErrorCategory.InvalidData,
            ErrorId.RecordTooLarge or ErrorId.TooLargeForWorkbook or ErrorId.TooManyFields or ErrorId.OutOfMemory => ErrorCategory.LimitsExceeded,
            ErrorId.PatternTimeout => ErrorCategory.OperationTimeout,
            ErrorId.ReadFailed or ErrorId.SourceChanged => ErrorCategory.ReadError,
            ErrorId.WriteFailed => ErrorCategory.WriteError,
            ErrorId.DestinationExists => ErrorCategory.ResourceExists,
            _ => ErrorCategory.InvalidArgument,
        };
}
