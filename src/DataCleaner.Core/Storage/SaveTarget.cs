namespace DataCleaner.Storage;

/// <summary>Where a table is written.</summary>
public sealed record SaveTarget(string Path, bool MayReplace, bool IsInPlace = false, bool KeepsBackup = false);
