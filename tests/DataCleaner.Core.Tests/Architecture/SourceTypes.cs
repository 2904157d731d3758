using System.Text.RegularExpressions;

namespace DataCleaner.Tests;

/// <param name="Folder">Relative to the project, with slashes; empty for the project's own folder.</param>
internal sealed record SourceType(string Namespace, string Name, string Folder)
{
    public string FullName => $"{Namespace}.{Name}";
}

/// <summary>Finds where each type is declared. Its namespace does not always tell, since released types keep theirs.</summary>
internal static class SourceTypes
{
    /// <summary>Types that are not nested are those declared at the start of a line.</summary>
    private static readonly Regex Declaration = new(
        @"^(?:public|internal) (?:\w+ )*?(?:(?:class|struct|enum|interface|record struct|record) (?<name>\w+)|delegate .*? (?<name>\w+)(?:<[^(]*>)?\()",
        RegexOptions.Multiline
    );

    public static IEnumerable<SourceType> In(string project)
    {
        string root = Path.Combine(RepositoryRoot(), "src", project);
        return from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let folder = Path.GetDirectoryName(Path.GetRelativePath(root, file)).Replace('\\', '/')
               where folder.Split('/')[0] is not ("obj" or "bin")
               let text = File.ReadAllText(file)
               let space = Regex.Match(text, "^namespace (.+);", RegexOptions.Multiline).Groups[1].Value
               from declaration in Declaration.Matches(text)
               select new SourceType(space, declaration.Groups["name"].Value, folder);
    }

    private static string RepositoryRoot()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "DataCleaner.sln")))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }
}
