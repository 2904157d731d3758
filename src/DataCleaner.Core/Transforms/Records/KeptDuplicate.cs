namespace DataCleaner.Fixes;

public enum KeptDuplicate
{
    First,
    Last,
    Fullest,
}
