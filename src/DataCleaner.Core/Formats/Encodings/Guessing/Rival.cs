namespace DataCleaner.Formats.Encodings.Guessing;

/// <summary>A code page that reads a file differently from the guess, and by how many bits it is less likely.</summary>
internal sealed record Rival(LegacyEncoding Encoding, double Behind);
