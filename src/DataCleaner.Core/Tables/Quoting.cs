namespace DataCleaner.Reading;

public enum Quoting
{
    Auto,
    Rfc4180,
    None,

#pragma warning disable CA1720 // Users type this name, and it means the quote.
    Single,
#pragma warning restore CA1720
    Backslash,
}
