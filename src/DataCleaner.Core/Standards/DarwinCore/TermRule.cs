namespace DataCleaner.Standards.DarwinCore;

/// <summary>
/// A rule of Darwin Core. It is asked only of a record that has a value for its term, of which it is told.
/// </summary>
/// <param name="IsBroken">False where TDWG's prerequisites are not met.</param>
internal sealed record TermRule(string Name, Term Term, string Message, Func<DarwinCoreRecord, bool> IsBroken);
