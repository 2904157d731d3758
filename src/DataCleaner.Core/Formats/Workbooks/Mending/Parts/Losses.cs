namespace DataCleaner.Formats.Workbooks.Mending.Parts;

/// <summary>Counts what goes with the removed or changed cells, for the warnings.</summary>
internal sealed class Losses
{
    public int Comments { get; set; }

    public int Pictures { get; set; }

    public int Merges { get; set; }

    /// <summary>Merged ranges whose value goes from a removed record to the next one.</summary>
    public int MovedValues { get; set; }
}
