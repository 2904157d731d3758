namespace DataCleaner.Pipeline;

/// <summary>Resolves paths against PowerShell's current location, which is not the process's.</summary>
internal static class Paths
{
    public static string Literal(this SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem"
                ? full
                : throw new TableException(
                    ErrorId.PathNotFound,
                    $"'{path}' is in the {provider.Name} provider. Name a file."
                );
        }
        catch (Exception error) when (error is SessionStateException or ArgumentException or NotSupportedException)
        {
            throw new TableException(ErrorId.PathNotFound, $"'{path}' is not a path. {error.Message}", error);
        }
    }

    /// <summary>
    /// Resolves the path of a file to write. Tab completion escapes brackets, and those escapes are removed.
    /// </summary>
    public static string Target(this SessionState session, string path) =>
        session.Literal(path) is var literal && File.Exists(literal)
            ? literal
            : session.Literal(path.Replace("`[", "[").Replace("`]", "]"));

    /// <summary>The file of exactly that name if there is one, else the files that it matches as a wildcard.</summary>
    public static IReadOnlyList<string> Expand(this SessionState session, string path)
    {
        string literal = session.Literal(path);
        if (File.Exists(literal) || Directory.Exists(literal))
            return [literal];
        string unescaped = session.Target(path);
        if (File.Exists(unescaped) || Directory.Exists(unescaped) || !WildcardPattern.ContainsWildcardCharacters(path))
            return [unescaped];
        string[] files;
        try
        {
            files = [.. session.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)];
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException or ArgumentException)
        {
            files = [];
        }
        return files.Length > 0
            ? files
            : throw new TableException(
                ErrorId.PathNotFound,
                $"No file matches '{path}'. Check the name and the current location."
            );
    }
}
