namespace DataCleaner.Auditing;

public enum Severity
{
    Info,
    Warning,
    Error,
}
