using DataCleaner.Editing;
using DataCleaner.Formats.Delimited.Detection;
using DataCleaner.Formats.Encodings;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Delimited.Writing;

/// <summary>
/// How freely quotes are added. The next level is tried only if the file did not read back correctly at the previous
/// one.
/// </summary>
internal enum Caution
{
    FewestQuotes,
    MoreQuotes,
    MostQuotes,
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

    /// <summary>
    /// Whether <see cref="Layout"/> differs from the source's. The file then changes even with no edit, and extra
    /// quotes may be added to help detection find the new layout.
    /// </summary>
    bool MakesNewLayout { get; }

    /// <summary>What the user can do about a character that the encoding lacks.</summary>
    string EncodingAdvice { get; }

    /// <summary>A header that is rendered before the table's rows, if it needs one.</summary>
    Batch? MakeHeader();

    /// <summary>Called on any thread.</summary>
    /// <param name="shape">If given, records where each field was meant to end.</param>
    /// <returns>
    /// Whether the meaning of some quote depends on other text, so that the file must be read back to check it.
    /// </returns>
    bool Render(Batch batch, EditList edits, Caution caution, TextBuffer output, Shape? shape);
}
