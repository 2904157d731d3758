namespace DataCleaner.Checks.Spelling;

/// <summary>A value or a word, and how often it occurs.</summary>
internal sealed record TextCount(string Text, long Count);
