namespace DataCleaner.Checks;

public sealed record TableField(string? Path, int FieldNumber, string Field, string Header);
