namespace DataCleaner.ReferenceData;

/// <summary>
/// What the other sources lack, from our own files in the Additions folder. A line has a code, a heading, and the
/// items to file under it. A line that starts with # is a comment.
/// </summary>
internal static class Additions
{
    public static IEnumerable<(string Code, string Heading, string[] Items)> Read(string file) =>
        from line in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Additions", file))
        where line.Length > 0 && line[0] != '#'
        let cells = line.Split('\t')
        select (cells[0], cells[1], cells[2].Split('|'));
}
