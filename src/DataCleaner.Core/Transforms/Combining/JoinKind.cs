namespace DataCleaner.Checks;

public enum JoinKind
{
    Left,
    Inner,
    Anti,
    Full,
}
