using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Text;
using DataCleaner.Host;

// Runs a script as pwsh would, in whichever PowerShell this was built with. It needs no console.
Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true });

// The SDK's own modules lie where only the first runspace looks, and those of the pwsh that started this are another version's.
string own = Path.Combine(AppContext.BaseDirectory, "runtimes", OperatingSystem.IsWindows() ? "win" : "unix", "lib");
Environment.SetEnvironmentVariable("PSModulePath", Path.Combine(Directory.GetDirectories(own, $"net{Environment.Version.Major}.0")[0], "Modules"));
var state = InitialSessionState.CreateDefault();
if (OperatingSystem.IsWindows())
    state.ExecutionPolicy = Microsoft.PowerShell.ExecutionPolicy.Bypass;
using Runspace runspace = RunspaceFactory.CreateRunspace(new PlainHost(), state);
runspace.Open();
using var shell = PowerShell.Create();
shell.Runspace = runspace;
switch (args.SkipWhile(argument => argument is not ("-File" or "-EncodedCommand")).ToArray())
{
    case ["-EncodedCommand", var encoded]:
        shell.AddScript(Encoding.Unicode.GetString(Convert.FromBase64String(encoded)));
        break;
    case ["-File", var script, .. var arguments]:
        shell.AddCommand(Path.GetFullPath(script));
        Array.ForEach(arguments, argument => shell.AddArgument(argument));
        break;
    default:
        Console.Error.WriteLine("Give -File and its arguments by position, or -EncodedCommand.");
        return 2;
}

try
{
    shell.AddCommand("Out-Default").Invoke();
}
catch (RuntimeException error)
{
    Console.Error.WriteLine($"{error.Message} {error.ErrorRecord.ScriptStackTrace}");
    return 1;
}
foreach (ErrorRecord error in shell.Streams.Error)
    Console.Error.WriteLine(error);
return 0;
