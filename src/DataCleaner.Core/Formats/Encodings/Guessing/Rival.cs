namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>
/// A code page that decodes a file differently from the guess, and how much less likely it is, in bits.
/// </summary>
internal sealed record Rival(LegacyEncoding Encoding, double Behind);
