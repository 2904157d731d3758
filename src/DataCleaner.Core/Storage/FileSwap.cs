namespace DataCleaner.Storage;

/// <summary>The steps that put a file in place. Tests make each of them fail.</summary>
internal class FileMoves
{
    public static FileMoves Real { get; } = new();

    /// <summary>Windows can lose the target on the way, unless it is given a name to keep it under.</summary>
    public virtual bool ReplacesInOneStep => !FileSystem.IsWindows;

    public virtual void Move(string from, string to) => File.Move(from, to);

    public virtual void Replace(string from, string to, string? backup, bool ignoresMetadata) =>
        File.Replace(from, to, backup, ignoresMetadata);

    public virtual void Delete(string path) => File.Delete(path);
}

/// <summary>Replaces a file so that, whichever step fails, some name holds a whole table.</summary>
internal sealed class FileSwap(FileMoves moves, string replacement, string target, bool keepsBackup)
{
    private readonly string? _backup = keepsBackup || !moves.ReplacesInOneStep ? UnusedBackupPath(target) : null;

    /// <summary>Set when neither file could be given the target's name, so that the replacement must not be removed.</summary>
    public bool IsStranded { get; private set; }

    /// <returns>Whether the target's permissions were carried over.</returns>
    /// <exception cref="IOException">The target is as it was.</exception>
    /// <exception cref="TableException">The target is gone; the message says where the tables are.</exception>
    public bool Run()
    {
        bool keptPermissions = true;
        try
        {
            Replace(ignoresMetadata: false);
        }
        catch (Exception error) when (FileSystem.IsFailure(error) && !moves.ReplacesInOneStep)
        {
            // Many network shares cannot merge access lists.
            Replace(ignoresMetadata: true);
            keptPermissions = false;
        }
        if (!keepsBackup && _backup is not null)
            FileSystem.Attempt(() => moves.Delete(_backup));
        return keptPermissions;
    }

    private void Replace(bool ignoresMetadata)
    {
        try
        {
            moves.Replace(replacement, target, _backup, ignoresMetadata);
        }
        catch (Exception error) when (FileSystem.IsFailure(error))
        {
            bool hasBackup = File.Exists(_backup);
            if (File.Exists(target))
            {
                if (hasBackup)
                    FileSystem.Attempt(() => moves.Delete(_backup!));
                throw;
            }
            if (hasBackup && FileSystem.Attempt(() => moves.Move(_backup!, target)))
                throw;
            if (!FileSystem.Attempt(() => moves.Move(replacement, target)))
                throw Stranded(hasBackup, error);
        }
    }

    private TableException Stranded(bool hasBackup, Exception error)
    {
        IsStranded = !hasBackup;
        return new TableException(
            ErrorId.WriteFailed,
            $"'{target}' could not be replaced, nor put back. {error.Message.TrimEnd('.')}. "
                + (hasBackup ? $"The original is whole in '{_backup}'" : $"The new table is whole in '{replacement}'")
                + "; rename it before you write to that folder again.",
            error
        );
    }

    private static string UnusedBackupPath(string target)
    {
        string path = target + ".bak";
        for (int number = 2; File.Exists(path) || Directory.Exists(path); number++)
            path = $"{target}.{number}.bak";
        return path;
    }
}
