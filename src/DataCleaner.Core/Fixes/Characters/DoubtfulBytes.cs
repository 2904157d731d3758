using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Fixes;

/// <summary>Keeps a guessed encoding from costing a letter: what looks invisible in the guess may be visible in the truth.</summary>
internal sealed class DoubtfulBytes(Table table)
{
    private readonly bool _isGuessed = table is FileTable { Encoding.IsGuessed: true };
    private readonly bool _fileIsDoubtful = table is FileTable { EncodingIsDoubtful: true };

    /// <summary>Whether the text's non-ASCII characters may be something other than they seem.</summary>
    public bool AreIn(string text) =>
        _isGuessed && (_fileIsDoubtful ? text.Any(character => character >= 0x80) : WesternText.IsDoubtful(text));

    public bool AreIn(Batch batch, int start, int end) =>
        batch.Text.FindInvalid(start, end) >= 0 || (_isGuessed && AreIn(Utf8Text.Decode(batch.Text.Span[start..end])));
}
