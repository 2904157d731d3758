using DataCleaner.Formats.Delimited;

namespace DataCleaner.Pipeline;

/// <summary>Compiles the reader on another core while PowerShell finishes the import.</summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    public void OnImport() => Task.Run(WarmUp.Run);
}
