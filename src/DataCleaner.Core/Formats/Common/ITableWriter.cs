using DataCleaner.Editing;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Formats.Common;

/// <summary>Writes one fixed table to one file, in one format.</summary>
internal interface ITableWriter
{
    /// <summary>
    /// Whether it copies whatever the fix leaves alone, so that a fix with no edits gives the same file.
    /// </summary>
    bool PreservesSource { get; }

    /// <param name="listChange">If given, receives each change once.</param>
    /// <param name="commit">
    /// Puts the finished file in place. Call it once, after closing the file, unless the file is changed in place and
    /// would stay the same.
    /// </param>
    /// <returns>The totals of the edits that were written.</returns>
    FixTotals Write(Action<Change>? listChange, Action<AtomicFile> commit);

    /// <summary>Where the file differs from what the user probably expects.</summary>
    IEnumerable<string> Warnings();
}
