namespace DataCleaner.Formats.Workbooks.Mending.References;

/// <summary>Something that would be left wrong by a change. The message is a clause, such as "X refers to Y".</summary>
internal sealed class ObstacleException(string message) : Exception(message)
{
    /// <summary>For an obstacle that was met where its subject is not known.</summary>
    public ObstacleException Of(string subject) => new($"{subject} {Message}");
}
