using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using DataCleaner.Benchmarks;

if (args is ["peer", var peer, var table, var output, var code])
{
    Console.WriteLine(JsonSerializer.Serialize(Peers.Run(peer, table, output, code)));
    return 0;
}
if (args is not [var manifest, var folder, var scale, var filter, .. var pwsh])
{
    Console.Error.WriteLine("Run this with build.ps1 Bench.");
    return 2;
}

var tables = new Tables(folder, double.Parse(scale, System.Globalization.CultureInfo.InvariantCulture));
var report = new Report(new Contenders(pwsh, manifest, tables, Path.Combine(folder, "out.txt")), tables, name =>
    Regex.IsMatch(name, filter, RegexOptions.IgnoreCase)
);
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {RuntimeInformation.FrameworkDescription}; "
        + $"wide is {new FileInfo(tables.PathOf("wide")).Length / 1e6:0} MB, quoted {new FileInfo(tables.PathOf("quoted")).Length / 1e6:0} MB."
);
bool isRight = report.SideBySide();
report.Cold();
isRight &= report.Growth();
isRight &= report.SmallHeap();
report.MemoryPerValue();
return isRight ? 0 : 1;
