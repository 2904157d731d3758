namespace DataCleaner.Editing;

/// <summary>What a fix left alone because changing it was not safe. Each gets a warning.</summary>
[Flags]
internal enum Spared
{
    Nothing = 0,
    DoubtfulBytes = 1,
    Mojibake = 2,
    MeaningfulGremlin = 4,
    SurplusFields = 8,
    Escapes = 16,
}
