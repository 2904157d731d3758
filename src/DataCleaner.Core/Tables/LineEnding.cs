namespace DataCleaner.Reading;

public enum LineEnding
{
    LF,
    CRLF,
    CR,
}
