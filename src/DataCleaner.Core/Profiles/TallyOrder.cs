namespace DataCleaner.Checks;

public enum TallyOrder
{
    Count,
    Value,
}
