namespace DataCleaner.Editing;

/// <summary>What a fix was asked to turn values into.</summary>
internal enum MadeType
{
    Text,
    Number,
    Date,
}
