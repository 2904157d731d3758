using DataCleaner.Auditing;

namespace DataCleaner.Checks.Findings;

/// <summary>
/// Leaves out the cases that a baseline accepts or the settings ignore. Use it on the caller's thread only.
/// </summary>
internal interface ICaseFilter
{
    /// <summary>
    /// Whether the case is to be reported. Ask once for each case, since those that are not are counted.
    /// </summary>
    /// <param name="cells">How many cells the case represents.</param>
    bool Admits(Check check, Case one, long cells = 1);

    bool HasLeftOut(AuditCheck check);
}
