namespace DataCleaner.Pipeline;

/// <summary>Runs a user's script block on one value.</summary>
/// <param name="fields">The names of the table's fields, if it is known.</param>
internal sealed class ValueScript(ScriptBlock block, IReadOnlyList<string> fields, SessionState session)
{
    private readonly RecordMistakes _mistakes = new(block, fields, session);

    /// <summary>
    /// Refuses a list, or a method that was not called, because it would be written as meaningless text.
    /// </summary>
    public static string AsText(object? replacement, string value) =>
        PipedRecords.Unwrap(replacement) is PSMethodInfo or Array or System.Collections.IDictionary
            ? throw new TableException(
                ErrorId.BadMap,
                $"-Map gives a list or a method for '{value}', and not one value. A method needs its parentheses: $_.ToLower()."
            )
            : ValueText.Of(replacement);

    /// <returns>Null if the block gives nothing, which leaves the value as it is.</returns>
    public string? Run(string value)
    {
        string? result = Invoke(value);
        return result is "" && value.Length > 0 && _mistakes.UnsetVariable is { } name
            ? throw new TableException(
                ErrorId.BadMap,
                $"The script block of -Map would empty '{value}', and uses ${name}, which has no value. The value to change is $_. Nothing was written."
            )
            : result;
    }

    private string? Invoke(string value)
    {
        try
        {
            object watched = _mistakes.Watch(value);
            List<PSVariable> variables = [new("_", watched), new("ErrorActionPreference", ActionPreference.Stop)];
            List<PSObject> results =
            [
                .. block.InvokeWithContext(null, variables, watched).Where(result => result is not null),
            ];
            _mistakes.RefuseMissingProperty(value);
            return results switch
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
            _mistakes.RefuseMissingProperty(value);
            throw new TableException(
                ErrorId.BadMap,
                $"The script block of -Map failed on '{value}'. {error.Message}",
                error
            );
        }
    }
}
