using DataCleaner.Editing;
using DataCleaner.Tables;
using DataCleaner.Tables.Filters;
using DataCleaner.Text;

namespace DataCleaner.Cleaners;

/// <summary>
/// Whether a gremlin is safe to remove by default, and if not, why. Users see these names in the output.
/// </summary>
internal enum GremlinKind
{
    Removable,

    /// <summary>Its script or its emoji needs it.</summary>
    Needed,

    /// <summary>Part of a garbled letter that can be repaired.</summary>
    Mojibake,

    /// <summary>It may represent a letter or a symbol, or separate two things.</summary>
    Meaningful,

    /// <summary>In the file's true encoding it may be a letter.</summary>
    Encoding,
}

/// <param name="End">For an escape sequence, the index at which the sequence ends.</param>
internal readonly record struct JudgedGremlin(int Start, int End, int CodePoint, GremlinKind Kind);

/// <summary>
/// Removes gremlins without joining or splitting words. This is the only place that decides which are safe to remove.
/// </summary>
/// <param name="only">If given, only these characters are removed, even where they have a meaning.</param>
public sealed class GremlinCleaner(Table table, IReadOnlyCollection<int>? only = null) : ValueCleaner
{
    private const int Substitute = 0x1A;

    private readonly DividingControls _dividers = table.DividingControls;

    internal GremlinFinder Finder { get; init; } = new(table.Dialect, includesLineEnding: false);

    internal override string Reason => "Gremlin";

    internal override bool CleansPreamble => true;

    internal override List<int> FindCandidates(Batch batch) => Finder.Find(batch);

    internal bool DropsCrOfEnding(Batch batch, int row) =>
        Finder.EndsWithGremlin(batch, row) && (only is null || only.Contains(Characters.CarriageReturn));

    /// <summary>Every gremlin of a value, in order.</summary>
    internal List<JudgedGremlin> Judge(EditableValue value)
    {
        string text = value.Text;
        Garbling garbling = Mojibake.Examine(text);
        List<JudgedGremlin> judged = JudgeEach(value, garbling);
        if (garbling.CanRepair && !Mojibake.SurvivesIn(text, Splice.Apply(text, Removals(text, judged))))
        {
            return judged.ConvertAll(gremlin =>
                gremlin.Kind == GremlinKind.Removable ? gremlin with { Kind = GremlinKind.Mojibake } : gremlin
            );
        }
        return judged;
    }

    internal override bool Clean(EditableValue value)
    {
        List<JudgedGremlin> judged = Judge(value);
        if (only is not null)
            judged = judged.ConvertAll(gremlin => gremlin with { Kind = AsNamed(gremlin, value) });
        foreach (JudgedGremlin gremlin in judged)
        {
            value.Spared |= gremlin.Kind switch
            {
                GremlinKind.Mojibake => Spared.Mojibake,
                GremlinKind.Meaningful => Spared.MeaningfulGremlin,
                GremlinKind.Encoding => Spared.DoubtfulBytes,
                _ => Spared.Nothing,
            };
        }
        return value.Apply(Removals(value.Text, judged));
    }

    private GremlinKind AsNamed(JudgedGremlin gremlin, EditableValue value) =>
        !only!.Contains(gremlin.CodePoint) ? GremlinKind.Needed
        : value.IsDoubtful(gremlin.Start) ? GremlinKind.Encoding
        : GremlinKind.Removable;

    private List<JudgedGremlin> JudgeEach(EditableValue value, Garbling garbling)
    {
        string text = value.Text;
        var judged = new List<JudgedGremlin>();
        bool isInFlag = false;
        bool? hasRightToLeft = null,
            hasShifts = null;
        int before = -1,
            afterAt = 0,
            previous = -1;
        for (int index = 0, codePoint; index < text.Length; previous = codePoint)
        {
            int start = index;
            codePoint = Utf8Text.Next(text, ref index);
            isInFlag = codePoint == ScriptNeeds.BlackFlag || (isInFlag && ScriptNeeds.IsFlagTag(codePoint));
            if (!Finder.IsGremlin(codePoint, Utf8Text.At(text, index) == '\n'))
            {
                before = codePoint;
                continue;
            }

            afterAt = afterAt > start ? afterAt : EndOfGremlins(text, index);
            int after = Utf8Text.At(text, afterAt);
            bool isEscape = codePoint == TerminalEscapes.Escape;
            bool isNeeded =
                isInFlag
                || (ScriptNeeds.IsDirectionMark(codePoint) && (hasRightToLeft ??= ScriptNeeds.HasRightToLeft(text)))
                || (codePoint != previous && ScriptNeeds.IsNeeded(codePoint, before, after));
            bool isMeaningful = isEscape
                ? hasShifts ??= TerminalEscapes.HasEncodingShift(text)
                : MayMeanSomething(codePoint, before, after) || Mojibake.MayEndLetter(text, start);
            GremlinKind kind =
                value.IsDoubtful(start) ? GremlinKind.Encoding
                : garbling.Covers(start) ? (garbling.CanRepair ? GremlinKind.Mojibake : GremlinKind.Meaningful)
                : isNeeded ? GremlinKind.Needed
                : isMeaningful ? GremlinKind.Meaningful
                : GremlinKind.Removable;
            judged.Add(
                new JudgedGremlin(start, isEscape ? TerminalEscapes.EndOf(text, start) : index, codePoint, kind)
            );
        }
        return judged;
    }

    private bool MayMeanSomething(int gremlin, int before, int after) =>
        Characters.IsC1(gremlin)
        || _dividers.Contains(gremlin)
        || gremlin switch
        {
            // The four separators, a hyphen or minus sign in a number, and the mark of a lost letter.
            >= 0x1C and <= 0x1F => before > ' ' && after > ' ',
            Characters.SoftHyphen => after is >= '0' and <= '9',
            Substitute => Characters.IsLetter(before) && Characters.IsLetter(after),
            _ => false,
        };

    private static int EndOfGremlins(string text, int index)
    {
        for (int next = index; index < text.Length && Characters.IsGremlin(Utf8Text.Next(text, ref next));)
            index = next;
        return index;
    }

    /// <summary>
    /// In a run of gremlins between visible characters, the first that is white space becomes a space, so that the
    /// words stay apart.
    /// </summary>
    private static List<Splice> Removals(string text, List<JudgedGremlin> judged)
    {
        var splices = new List<Splice>();
        bool followsVisible = false;
        int separator = -1;
        for (int index = 0, next = 0; index < text.Length;)
        {
            while (next < judged.Count && judged[next].Start < index)
                next++;
            JudgedGremlin? gremlin = next < judged.Count && judged[next].Start == index ? judged[next] : null;
            int codePoint = Utf8Text.Next(text, ref index);
            if (gremlin is { Kind: GremlinKind.Removable } unwanted)
            {
                if (separator < 0 && followsVisible && Characters.IsWhiteSpace(codePoint))
                    separator = splices.Count;
                splices.Add(new Splice(unwanted.Start, index = unwanted.End));
            }
            else if (gremlin?.Kind != GremlinKind.Needed || Characters.IsWhiteSpace(codePoint))
            {
                followsVisible = gremlin is { Kind: not GremlinKind.Needed } || !Characters.IsInvisible(codePoint);
                if (followsVisible && separator >= 0)
                    splices[separator] = splices[separator] with { Text = " " };
                separator = -1;
            }
        }
        return splices;
    }
}
