using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Writing;

/// <summary>How freely quotes are added. Each step up is taken only when the file of the step before did not read back the same.</summary>
internal enum Caution
{
    FewestQuotes,
    MoreQuotes,
    MostQuotes,
}

/// <summary>Rows, summed up in a way that changes if a reader divides them differently, and does not depend on the batches.</summary>
internal struct Shape
{
    public long Rows { get; private set; }

    public ulong Checksum { get; private set; }

    /// <summary>Whether the reading of some quote depends on other rows, so that only reading the file back can tell.</summary>
    public bool NeedsProof { get; set; }

    [MethodImpl(Inline)]
    public void AddRow(int fields, int length)
    {
        Rows++;
        Checksum += Hash.Mix(((ulong)fields << 32) | (uint)length);
    }

    public void Add(Shape other)
    {
        Rows += other.Rows;
        Checksum += other.Checksum;
        NeedsProof |= other.NeedsProof;
    }
}

/// <summary>Turns edited batches into the text of a file.</summary>
internal interface IRenderer
{
    Transcoder Transcoder { get; }

    byte[] Bom { get; }

    /// <summary>How the file is meant to be read.</summary>
    Layout Layout { get; }

    /// <summary>The options that a user would read it with.</summary>
    ReadOptions ReadOptions { get; }

    /// <summary>Whether more quotes may be spent to lead detection to <see cref="Layout"/>.</summary>
    bool QuotesForDetection { get; }

    /// <summary>Called on any thread.</summary>
    Shape Render(Batch batch, EditList edits, Caution caution, TextBuffer output);
}
