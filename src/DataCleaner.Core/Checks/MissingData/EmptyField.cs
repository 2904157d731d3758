namespace DataCleaner.Checks;

public sealed record EmptyField(string? Path, int FieldNumber, string Field);
