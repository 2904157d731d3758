using DataCleaner.Formats;
using DataCleaner.Formats.Common;
using DataCleaner.Formats.Delimited;
using DataCleaner.Formats.Delimited.Writing;
using DataCleaner.Storage;
using DataCleaner.Writing;

namespace DataCleaner.Standards.Rejecting;

/// <summary>
/// Writes both the valid records and the rejects, or neither. Both files are complete on disk before either is renamed,
/// and the rejects are renamed first, so that even a killed process loses no record.
/// </summary>
public sealed class PairSaver(InvalidRecordFix fix, SaveTarget rejectTarget, ExportOptions export)
{
    public ChangeSummary Save(SaveTarget target, Action<Change>? listChange = null)
    {
        ChangeSummary summary = null!;
        SaveRejects(rejects =>
        {
            bool isCommitted = false;
            void Commit(AtomicFile kept)
            {
                CommitBoth(rejects, kept, target);
                isCommitted = true;
            }

            summary = new TableSaver(fix, target, export) { Commit = Commit }.Save(listChange);

            // A file with nothing to remove is not replaced.
            if (!isCommitted)
                rejects.Commit(fix.Table.Host.Warn);
        });
        return summary;
    }

    /// <summary>For valid records that go to no file. The table stays open for them.</summary>
    public void SaveRejects() => SaveRejects(rejects => rejects.Commit(fix.Table.Host.Warn));

    private void SaveRejects(Action<AtomicFile> commit) =>
        new TableSaver(fix.Rejects, rejectTarget, export) { Commit = commit }.Save();

    private void CommitBoth(AtomicFile rejects, AtomicFile kept, SaveTarget target)
    {
        bool hadTarget = File.Exists(target.Path);
        using AtomicFile? oldRejects =
            rejectTarget.MayReplace && File.Exists(rejectTarget.Path) ? CopyOldRejects() : null;

        // Windows cannot replace a file that is open.
        fix.Table.ReleaseFile();
        rejects.Commit(fix.Table.Host.Warn);
        try
        {
            kept.Commit(fix.Table.Host.Warn);
        }
        // If the original file is gone, the rejects may be the only copy of those records.
        catch (TableException) when (!hadTarget || File.Exists(target.Path))
        {
            if (oldRejects is null)
                Guard(() => File.Delete(FileSystem.RealPath(rejectTarget.Path)));
            oldRejects?.Commit();
            throw;
        }
    }

    private AtomicFile CopyOldRejects()
    {
        var copy = new AtomicFile(rejectTarget, compresses: false);
        try
        {
            Guard(() =>
            {
                using FileStream old = File.OpenRead(rejectTarget.Path);
                byte[] block = new byte[64 << 10];
                for (int read; (read = old.Read(block, 0, block.Length)) > 0;)
                    copy.Write(block, read);
            });
            copy.Close();
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (FileSystem.IsFailure(error))
        {
            throw new TableException(
                ErrorId.WriteFailed,
                $"'{rejectTarget.Path}' cannot be changed, so the valid records were not written. {error.Message}",
                error
            );
        }
    }
}
