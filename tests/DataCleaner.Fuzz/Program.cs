using DataCleaner.Tests;
using SharpFuzz;

// Instrumented code crashes outside the fuzzer's call, so the target is looked up only there.
if (args is [var fuzzed])
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        FuzzTarget.All[fuzzed].Try(bytes.ToArray());
    });
    return 0;
}
if (args is not [var name, .. var rest] || !FuzzTarget.All.TryGetValue(name, out FuzzTarget? target))
{
    Console.Error.WriteLine($"Give one of {string.Join(", ", FuzzTarget.All.Keys)}. See docs/architecture.md.");
    return 2;
}
int refused = 0;
if (rest is not ["--seed", var folder])
{
    int failed = Array.FindAll(rest, Fails).Length;
    Console.WriteLine($"Of {rest.Length} inputs, {failed} failed, and {refused} were refused and so not checked.");
    return failed > 0 || refused == rest.Length ? 1 : 0;
}

Directory.CreateDirectory(folder);
foreach ((int index, byte[] seed) in target.Seeds.Index())
    File.WriteAllBytes(Path.Combine(folder, $"{index}"), seed);
return 0;

bool Fails(string file)
{
    try
    {
        if (target.Try(File.ReadAllBytes(file)) is { } refusal)
        {
            Console.WriteLine($"{file}: {refusal.Id}");
            refused++;
        }
        return false;
    }
    catch (Exception error)
    {
        Console.WriteLine($"{file}\n{error}\n");
        return true;
    }
}
