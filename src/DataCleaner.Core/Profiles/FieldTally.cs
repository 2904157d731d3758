namespace DataCleaner.Checks;

public sealed record FieldTally(string? Path, string Field, string Value, long Count, double Percent, long? FirstLine);
