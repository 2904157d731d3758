using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Removes gremlins so that words neither fuse nor split.</summary>
/// <param name="only">If given, just these go, and they go even where a word or an emoji needs them.</param>
public sealed class GremlinCleaner(Dialect dialect, IReadOnlyCollection<int>? only = null) : ValueCleaner
{
    private const int NonJoiner = 0x200C,
        Joiner = 0x200D,
        MongolianVowelSeparator = 0x180E,
        EmojiStyle = 0xFE0F,
        BlackFlag = 0x1F3F4;

    private readonly GremlinFinder _finder = new(dialect, includesLineEnding: false);

    internal override string Reason => "Gremlin";

    internal override bool CleansPreamble => true;

    internal override List<int> Sift(Batch batch) => _finder.Find(batch);

    internal bool DropsCrOfEnding(Batch batch, int row) =>
        _finder.EndsWithGremlin(batch, row) && (only is null || only.Contains(Characters.CarriageReturn));

    internal override bool Clean(EditableValue value)
    {
        string text = value.Text;
        var splices = new List<Splice>();
        bool followsVisible = false,
            isInFlag = false;

        // The first spacing gremlin since the last visible character, which becomes a space if another follows.
        int separator = -1;
        for (int index = 0; index < text.Length;)
        {
            int start = index,
                codePoint = Utf8Text.Next(text, ref index);
            isInFlag = codePoint == BlackFlag || (isInFlag && codePoint is >= 0xE0020 and <= 0xE007F);
            bool isGremlin = _finder.IsGremlin(codePoint, Utf8Text.At(text, index) == '\n');
            bool isUnwanted =
                isGremlin
                && (
                    only?.Contains(codePoint)
                    ?? !(isInFlag || IsNeeded(codePoint, Utf8Text.Before(text, start), Utf8Text.At(text, index)))
                );
            bool isDoubtful = isUnwanted && !value.MayChange(start);
            if (isUnwanted && !isDoubtful)
            {
                separator =
                    separator < 0 && followsVisible && Characters.IsWhiteSpace(codePoint) ? splices.Count : separator;
                splices.Add(new Splice(start, index));
            }
            else if (isDoubtful || !isGremlin || Characters.IsWhiteSpace(codePoint))
            {
                followsVisible = isDoubtful || !Characters.IsInvisible(codePoint);
                if (followsVisible && separator >= 0)
                    splices[separator] = splices[separator] with { Text = " " };
                separator = -1;
            }
        }
        return value.Apply(splices);
    }

    private static bool IsNeeded(int gremlin, int before, int after)
    {
        if (gremlin == Joiner && (IsPictograph(before) || before == EmojiStyle) && IsPictograph(after))
            return true;

        // A joiner may end a word, as in Malayalam, or start one, to show a letter's joined form.
        Script left = Scripts.Of(before),
            right = Scripts.Of(after);
        bool shapesWord =
            (left is Script.Arabic or Script.Indic && right != Script.Latin)
            || (gremlin == Joiner && right == Script.Arabic && left == Script.None)
            || (left > Script.Latin && right > Script.Latin);
        return gremlin is NonJoiner or Joiner
            ? shapesWord
            : gremlin == MongolianVowelSeparator && left == Script.Indic && right == Script.Indic;
    }

    private static bool IsPictograph(int codePoint) =>
        codePoint is (>= 0x2190 and <= 0x2BFF) or (>= 0x1F000 and <= 0x1FAFF);
}
