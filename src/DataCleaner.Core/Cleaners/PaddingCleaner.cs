using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Cleaners;

/// <summary>Trims values, and on request squeezes their inner runs of spaces. Inner line breaks always stay.</summary>
public sealed class PaddingCleaner(bool allWhitespace = false, bool collapses = false) : ValueCleaner
{
    private readonly PaddingFinder _finder = new(allWhitespace, collapses);

    internal override string Reason => "PadWhitespace";

    internal override List<int> FindCandidates(Batch batch) => _finder.FindCandidates(batch);

    internal override bool Clean(EditableValue value)
    {
        string text = value.Text;
        Garbling? garbling = allWhitespace ? Mojibake.Examine(text) : null;
        bool IsPadding(int index)
        {
            if (!_finder.IsPadding(text[index]))
                return false;
            Spared spared =
                value.IsDoubtful(index) ? Spared.DoubtfulBytes
                : garbling?.Covers(index) == true ? Spared.Mojibake
                : Mojibake.MayEndLetter(text, index) ? Spared.MeaningfulGremlin
                : Spared.Nothing;
            value.Spared |= spared;
            return spared == Spared.Nothing;
        }

        int start = 0,
            end = text.Length;
        while (start < end && IsPadding(start))
            start++;
        while (end > start && IsPadding(end - 1))
            end--;

        var splices = new List<Splice>();
        if (start > 0)
            splices.Add(new Splice(0, start));
        for (int index = start; collapses && index < end; index++)
        {
            int runStart = index;
            while (index < end && text[index] is not ('\r' or '\n') && IsPadding(index))
                index++;
            if (index - runStart > 1)
                splices.Add(new Splice(runStart, index, " "));
        }
        if (end < text.Length)
            splices.Add(new Splice(end, text.Length));
        if (garbling?.CanRepair != true || Mojibake.SurvivesIn(text, Splice.Apply(text, splices)))
            return value.Apply(splices);
        value.Spared |= Spared.Mojibake;
        return false;
    }
}
