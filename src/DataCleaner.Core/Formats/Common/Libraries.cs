using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace DataCleaner.Formats.Common;

/// <summary>
/// Loads the adapters, and through them the third-party libraries, when a format first needs one. The engine has no
/// reference to either, so they cost nothing at import and cannot clash with another module's copies.
/// </summary>
internal static class Libraries
{
    private const string AdaptersName = "DataCleaner.Adapters";

    private static readonly Assembly Engine = typeof(Libraries).Assembly;

    /// <summary>Makes an instance of a class of the adapters.</summary>
    /// <param name="name">Its name within the namespace DataCleaner.Adapters, such as "Parquet.Codecs".</param>
    public static T Create<T>(string name)
        where T : class =>
        (T)Activator.CreateInstance(Load(AdaptersName).GetType($"{AdaptersName}.{name}", true)!, nonPublic: true)!;

    /// <summary>The module's own copy of an assembly.</summary>
    public static Assembly Load(string name)
    {
        string path =
            Find(name)
            ?? throw new TableException(
                ErrorId.ReadFailed,
                $"The file {name}.dll is missing from the DataCleaner module. Install the module again."
            );
#if NET
        return Context.LoadFromAssemblyPath(path);
#else
        // .NET Framework then looks for the assembly's references in the same folder.
        return Assembly.LoadFrom(path);
#endif
    }

    /// <summary>A precompiled engine has a folder of its own, and shares the libraries of the plain one.</summary>
    private static string? Find(string? name)
    {
        string folder = Path.GetDirectoryName(Engine.Location)!;
        string[] paths = [Path.Combine(folder, $"{name}.dll"), Path.Combine(folder, "..", "net8.0", $"{name}.dll")];
        return paths.Select(Path.GetFullPath).FirstOrDefault(File.Exists);
    }

#if NET
    private static readonly PrivateContext Context = new();

    private sealed class PrivateContext() : AssemblyLoadContext("DataCleaner")
    {
        // The engine is shared, so that both sides mean the same interfaces. Null leaves the name to the framework.
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == Engine.GetName().Name ? Engine
            : Find(assemblyName.Name) is { } path ? LoadFromAssemblyPath(path)
            : null;
    }
#endif
}
