using System.Diagnostics;
using System.IO.Compression;

namespace DataCleaner.Storage;

/// <summary>A file that is written beside its target and takes the target's name only when it is whole and on the disk.</summary>
internal sealed class AtomicFile : IDisposable
{
    private const string Suffix = ".datacleaner-tmp";

    private readonly SaveTarget _target;
    private readonly string _realPath;
    private readonly FileMoves _moves;
    private FileSwap? _swap;
    private FileStream? _file;
    private Stream? _stream;

    public AtomicFile(SaveTarget target, bool compresses, FileMoves? moves = null)
    {
        _moves = moves ?? FileMoves.Real;
        _target = target;
        _realPath = FileSystem.AsListed(FileSystem.RealPath(target.Path));
        string folder = Path.GetDirectoryName(_realPath) ?? "";
        using (var process = Process.GetCurrentProcess())
            TemporaryPath = Path.Combine(folder, $".{process.Id}-{Guid.NewGuid().ToString("N")[..12]}{Suffix}");
        Guard(() =>
        {
            if (
                _realPath.StartsWith("/dev/", StringComparison.Ordinal)
                && !_realPath.StartsWith("/dev/shm/", StringComparison.Ordinal)
            )
            {
                throw new IOException("It is a device, not a file.");
            }

            RemoveAbandoned(folder);
            _file = new FileStream(TemporaryPath, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1);
            _stream = compresses ? new GZipStream(_file, CompressionLevel.Optimal, leaveOpen: true) : _file;
            FileSystem.SetHidden(TemporaryPath, true);
            if (File.Exists(_realPath))
                FileSystem.CopyPermissions(_realPath, TemporaryPath);
        });
    }

    public string TemporaryPath { get; }

    public void Write(byte[] bytes, int count) => Guard(() => _stream!.Write(bytes, 0, count));

    /// <summary>Fills in bytes that were not known when their place was written. Not for a compressed file.</summary>
    public void Overwrite(long position, byte[] bytes) =>
        Guard(() =>
        {
            _file!.Position = position;
            _file.Write(bytes, 0, bytes.Length);
            _file.Seek(0, SeekOrigin.End);
        });

    public void Close() =>
        Guard(() =>
        {
            if (_stream != _file)
                _stream!.Dispose();
            _file!.Flush(flushToDisk: true);
            _file.Dispose();
        });

    public void Commit(Action<string>? warn = null) =>
        Guard(() =>
        {
            bool exists = File.Exists(_realPath);
            if (exists && !_target.MayReplace)
                throw Exists(_target.Path);
            FileSystem.SetHidden(TemporaryPath, exists && (File.GetAttributes(_realPath) & FileAttributes.Hidden) != 0);
            if (!exists)
            {
                _moves.Move(TemporaryPath, _realPath);
                return;
            }
            _swap = new FileSwap(_moves, TemporaryPath, _realPath, _target.KeepsBackup);
            if (!_swap.Run())
            {
                warn?.Invoke(
                    $"'{_target.Path}' was written, but may now have its folder's permissions in place of its own."
                );
            }
        });

    public void Dispose()
    {
        // On a full disk, closing can fail too; the first failure is the one to report.
        FileSystem.Attempt(() => _stream?.Dispose());
        FileSystem.Attempt(() => _file?.Dispose());
        if (_swap?.IsStranded != true)
            FileSystem.Attempt(() => File.Delete(TemporaryPath));
    }

    public static TableException Exists(string path) =>
        new(ErrorId.DestinationExists, $"'{path}' exists already. Give -Force to replace it.");

    /// <summary>A killed process cannot remove its temporary file, so the next write to the folder does.</summary>
    private static void RemoveAbandoned(string folder) =>
        FileSystem.Attempt(() =>
        {
            // A dot in the pattern would become a DOS wildcard, which not every file system knows.
            foreach (string path in Directory.GetFiles(folder, "*" + Suffix[1..]))
            {
                if (
                    Path.GetFileName(path).Split('.', '-') is ["", var id, _, "datacleaner", "tmp"]
                    && int.TryParse(id, out int processId)
                    && !IsRunning(processId)
                )
                {
                    // The lock protects a writer on another machine that shares the folder.
                    FileSystem.Attempt(() =>
                        new FileStream(
                            path,
                            FileMode.Open,
                            FileAccess.Read,
                            FileShare.None,
                            1,
                            FileOptions.DeleteOnClose
                        ).Dispose()
                    );
                }
            }
        });

    private static bool IsRunning(int processId)
    {
        try
        {
            Process.GetProcessById(processId).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (FileSystem.IsFailure(error))
        {
            Dispose();
            string cause =
                error is DirectoryNotFoundException
                    ? "Its folder does not exist."
                    : error.Message.Replace(TemporaryPath, _target.Path).TrimEnd('.') + ".";
            throw new TableException(
                ErrorId.WriteFailed,
                FileSystem.IsInUse(error)
                    ? $"'{_target.Path}' is open in another program, such as Excel. It was not written; close the file and try again."
                    : $"'{_target.Path}' cannot be written. {cause} That file was not created or changed. Check the folder, its permissions and its free space.",
                error
            );
        }
    }
}
