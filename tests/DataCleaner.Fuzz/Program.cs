using DataCleaner.Tests;
using SharpFuzz;

Action<byte[]>? target = args.FirstOrDefault() switch
{
    "reader" => Invariants.ReadsAlikeOnEveryPath,
    "rewriter" => Invariants.RewritesFaithfully,
    "meta" => Invariants.ReadsArchiveWithMeta,
    _ => null,
};
if (target is null)
{
    Console.Error.WriteLine(
        "Give reader, rewriter or meta, and to replay inputs, their files. See docs/architecture.md."
    );
    return 2;
}

foreach (string file in args.Skip(1))
    target(File.ReadAllBytes(file));
if (args.Length == 1)
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        target(bytes.ToArray());
    });
}
return 0;
