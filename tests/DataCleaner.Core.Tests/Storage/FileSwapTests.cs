using DataCleaner.Storage;

namespace DataCleaner.Tests;

public sealed class FileSwapTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Whichever_steps_fail_some_name_holds_a_whole_table()
    {
        for (int run = 0; run < 4 << 6; run++)
        {
            using var scratch = new Scratch();
            string target = scratch.PathOf("t.csv");
            var moves = new FailingMoves(run >> 2, inOneStep: (run & 1) != 0);
            TableException? error = Replace(target, moves, keepsBackup: (run & 2) != 0, scratch.Warn);
            string[] files = Directory.GetFiles(scratch.Folder);

            if (error is null)
            {
                Assert.Equal("new", File.ReadAllText(target));
                Assert.True((run & 2) == 0 || File.ReadAllText(target + ".bak") == "old");
            }
            else if (File.Exists(target))
            {
                Assert.Equal("old", File.ReadAllText(target));
            }
            else
            {
                Assert.Contains(files, file => error.Message.Contains($"whole in '{file}'"));
            }
        }
    }

    [Fact]
    public void Permissions_are_not_dropped_unseen()
    {
        Assert.Null(Replace(_scratch.PathOf("t.csv"), new FailingMoves(1, inOneStep: false), false, _scratch.Warn));
        Assert.Contains("permissions", Assert.Single(_scratch.Warnings));
        Assert.Single(Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void A_file_that_is_held_open_is_to_be_closed()
    {
        var moves = new FailingMoves(3, inOneStep: false, unchecked((int)0x8007_0020));
        Assert.Contains("close the file", Replace(_scratch.PathOf("t.csv"), moves, true, _scratch.Warn)!.Message);
    }

    [Fact]
    public void The_name_keeps_its_case()
    {
        File.WriteAllText(_scratch.PathOf("T.csv"), "");
        bool isCaseBlind = File.Exists(_scratch.PathOf("t.csv"));
        Assert.Equal(_scratch.PathOf(isCaseBlind ? "T.csv" : "t.csv"), FileSystem.AsListed(_scratch.PathOf("t.csv")));
    }

    [Fact]
    public void The_temporary_file_is_hidden_and_the_table_is_not()
    {
        using var file = new AtomicFile(new SaveTarget(_scratch.PathOf("t.csv"), false), compresses: false);
        Assert.True(File.GetAttributes(file.TemporaryPath).HasFlag(FileAttributes.Hidden));
        file.Close();
        file.Commit();
        Assert.False(File.GetAttributes(_scratch.PathOf("t.csv")).HasFlag(FileAttributes.Hidden));
    }

    [Theory]
    [InlineData(0xA000_000C, true)]
    [InlineData(0x9000_601A, false)]
    [InlineData(0x8000_0013, false)]
    public void A_symbolic_link_is_a_link_and_cloud_or_deduplicated_files_are_not(uint tag, bool isLink) =>
        Assert.Equal(isLink, ReparsePoints.IsLink(tag));

    private static TableException? Replace(string target, FileMoves moves, bool keepsBackup, Action<string> warn)
    {
        File.WriteAllText(target, "old");
        using var file = new AtomicFile(new SaveTarget(target, true, true, keepsBackup), compresses: false, moves);
        file.Write(Scratch.Bytes("new"), 3);
        file.Close();
        return (TableException?)Record.Exception(() => file.Commit(warn));
    }

    /// <summary>Replaces in two steps, as Windows does. Each bit of <paramref name="failures"/> makes one step fail.</summary>
    private sealed class FailingMoves(int failures, bool inOneStep, int code = 0) : FileMoves
    {
        private int _step;

        public override bool ReplacesInOneStep => inOneStep;

        public override void Move(string from, string to) => Step(() => File.Move(from, to));

        public override void Delete(string path) => Step(() => File.Delete(path));

        public override void Replace(string from, string to, string? backup, bool ignoresMetadata)
        {
            if (backup is null)
                Delete(to);
            else
                Move(to, backup);
            Move(from, to);
        }

        private void Step(Action step)
        {
            if (((failures >> _step++) & 1) != 0)
                throw new IOException("It failed.", code);
            step();
        }
    }
}
