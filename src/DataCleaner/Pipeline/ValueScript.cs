namespace DataCleaner.Pipeline;

/// <summary>Runs a user's script block on one value.</summary>
internal static class ValueScript
{
    /// <summary>A list, or a method that was not called, would be written as text that no one means.</summary>
    public static string AsText(object? replacement, string value) =>
        PipedRecords.Unwrap(replacement) is PSMethodInfo or Array or System.Collections.IDictionary
            ? throw new TableException(
                ErrorId.BadMap,
                $"-Map gives a list or a method for '{value}', and not one value. A method needs its parentheses: $_.ToLower()."
            )
            : ValueText.Of(replacement);

    /// <returns>Null if the block gives nothing, which leaves the value as it is.</returns>
    public static string? Run(ScriptBlock block, string value)
    {
        try
        {
            List<PSVariable> variables = [new("_", value), new("ErrorActionPreference", ActionPreference.Stop)];
            return block.InvokeWithContext(null, variables, value).Where(result => result is not null).ToList() switch
            {
                [] => null,
                [var only] => AsText(only, value),
                var several => throw new TableException(
                    ErrorId.BadMap,
                    $"The script block of -Map gave {several.Count} results for '{value}'. Make it give one."
                ),
            };
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw new TableException(
                ErrorId.BadMap,
                $"The script block of -Map failed on '{value}'. {error.Message}",
                error
            );
        }
    }
}
