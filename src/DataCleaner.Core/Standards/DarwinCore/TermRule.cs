namespace DataCleaner.Standards.DarwinCore;

/// <summary>
/// A rule of Darwin Core. It runs only on records that have a value for its term, and is reported against that term.
/// </summary>
/// <param name="IsBroken">False where TDWG's prerequisites are not met.</param>
internal sealed record TermRule(string Name, Term Term, string Message, Func<DarwinCoreRecord, bool> IsBroken);
