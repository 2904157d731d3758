using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using DataCleaner.Benchmarks;

if (args is ["peer", var peer, var table, var output, var code])
{
    Console.WriteLine(JsonSerializer.Serialize(Peers.Run(peer, table, output, code)));
    return 0;
}
if (args is not [var manifest, var baseline, var folder, var scale, var filter, .. var pwsh])
{
    Console.Error.WriteLine("Run this with build.ps1 Bench.");
    return 2;
}

var tables = new Tables(folder, double.Parse(scale, System.Globalization.CultureInfo.InvariantCulture));
Contenders With(string build) => new(pwsh, build, tables, Path.Combine(folder, "out.txt"));
var report = new Report(With(manifest), baseline == "" ? null : With(baseline), tables, name =>
    Regex.IsMatch(name, filter, RegexOptions.IgnoreCase)
);
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, {RuntimeInformation.FrameworkDescription}; "
        + $"wide is {new FileInfo(tables.PathOf("wide")).Length / 1e6:0} MB, quoted {new FileInfo(tables.PathOf("quoted")).Length / 1e6:0} MB."
);
if (!Qsv.IsInstalled)
    Console.WriteLine("The peer qsv is skipped, because it is not on the PATH.");
bool isRight = report.SideBySide();
report.SingleChecks();
report.Cold();
report.ColdAudit();
isRight &= report.Growth();
report.LargeAudits();
isRight &= report.SmallHeap();
isRight &= report.AcceptedCases();
report.MemoryPerValue();
report.SimilarRecords();
return isRight ? 0 : 1;
