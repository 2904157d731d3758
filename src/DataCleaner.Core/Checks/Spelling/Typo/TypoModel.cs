using DataCleaner.Checks.Findings;
using DataCleaner.Columns;
using DataCleaner.Editing;
using DataCleaner.Knowledge.Spelling;
using DataCleaner.Standards;
using DataCleaner.Standards.DarwinCore;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Checks.Spelling.Typo;

/// <param name="Odds">That the text is a typo, of this term or another.</param>
/// <param name="IfWrong">How likely it is one of this term.</param>
internal sealed record LikelyTypo(TextCount Target, double Odds, double IfWrong);

/// <summary>
/// Weighs two explanations of a rare term against each other: that it is a common term mistyped, and that it is right
/// and only happens to look like one. The first grows with how often the common term was typed and how many typos the
/// field has. The second grows with how many unrelated rare terms the field has, and with how familiar the term is.
/// </summary>
internal sealed class TypoModel
{
    private const int MostRareSurveyed = 1500,
        MostCommonSurveyed = 20,
        MostCategories = 300,
        ShortestLongWord = 6,
        ClearMajority = 15;

    // Before any is seen, a field is taken to have one typo in this many cells.
    private const double CellsPerTypo = 400,
        TyposPerSwap = 4,
        MostForName = 20;

    // How likely a right term is made to look like another, if no list knows it: plain words hardly are, names often.
    private const double LikePlainWord = 0.0001,
        LikeOtherWord = 0.002,
        LikeName = 0.02,
        LikeFamiliar = 0.3;

    // From this rate of typos on, values with two of them are expected.
    private const double CarelessRate = 0.02;

    private readonly NearIndex _targets;
    private readonly HashSet<string> _shapes = [];
    private readonly double _typoRate,
        _rateInNames,
        _strangers;

    // Codes such as NH and NY, among which nearness means nothing.
    private readonly bool _isCrowded;

    // A short list of categories, as against names.
    private readonly bool _isClosed;

    /// <param name="terms">Those of the field, commonest first.</param>
    /// <param name="targets">What they may be typos of.</param>
    /// <param name="unseen">How many more cells have terms that are not listed.</param>
    public TypoModel(List<TextCount> terms, NearIndex targets, long unseen)
    {
        _targets = targets;
        List<TextCount> established = terms
            .Take(MostCommonSurveyed)
            .Union(Spread(terms.FindAll(term => term.Count > 1), MostCommonSurveyed))
            .Where(term => term.Count > 1)
            .ToList()
            .FindAll(term => IsEstablished(term, terms[0].Count));
        _isCrowded = established.Count(HasEqualNeighbour) is >= 2 and int crowded && crowded * 4 > established.Count;
        _shapes.UnionWith(established.Select(term => ValueShape.Of(term.Text)));

        IsBlind =
            _isCrowded
            && terms.Count > MostCategories
            && established.Count(term => Lexicon.Familiarity(term.Text) == 0) * 2 > established.Count;

        List<TextCount> rare = IsBlind
            ? []
            : terms.FindAll(term =>
                term.Count <= 2 || (term.Count * 20 <= terms[0].Count && terms.Count <= MostRareSurveyed)
            );
        (double typos, double swaps, double strangers, double strangerCells) = (0, 0, 0, unseen);
        List<TextCount> surveyed = Spread(rare, MostRareSurveyed);
        foreach (TextCount term in surveyed)
        {
            double share = (double)rare.Count / surveyed.Count;
            bool isFamiliar = Lexicon.Familiarity(term.Text) > Lexicon.Familiar;
            List<TypingEdit> edits = isFamiliar
                ? []
                : [.. EditsOf(term.Text, targets.Near(term.Text, 3 * term.Count)).Select(each => each.Edit)];
            swaps += edits.Exists(edit => edit.IsSwap) ? share * term.Count : 0;
            if (edits.Exists(edit => !edit.KeepsLetters))
            {
                typos += share * term.Count;
            }
            else if (term.Count <= 2)
            {
                (strangers, strangerCells) = (
                    strangers + (isFamiliar ? 0 : share),
                    strangerCells + (share * term.Count)
                );
            }
        }

        // The first typo that is found says nothing of the others.
        long cells = terms.Sum(term => term.Count);
        _typoRate = (1 + Math.Max(0, typos - 1)) / (CellsPerTypo + (cells - strangerCells + unseen) / 2);
        _typoRate = Math.Max(_typoRate, 1 / (2 * CellsPerTypo));

        // Names have variants that look like any typo but a swap, so only swaps tell how carelessly they were typed.
        _rateInNames = _typoRate * Math.Min(1, (TyposPerSwap * Math.Max(0, swaps - 1) + 1) / Math.Max(1, typos));
        _strangers = 1 + strangers + unseen;
        _isClosed = strangerCells <= (cells < 100 ? 0.2 : 0.1) * cells;
    }

    /// <summary>In a long list of made-up terms, where even the common ones are near each other, nearness shows nothing.</summary>
    public bool IsBlind { get; }

    /// <param name="mayBeName">Names are spelled in many ways, so nearness says less of them.</param>
    /// <param name="countHere">How often a target counts in this field, if not as often as it is listed.</param>
    public LikelyTypo? Judge(string text, long count, bool mayBeName = false, Func<TextCount, long>? countHere = null)
    {
        if (IsBlind)
            return null;

        List<(TextCount Term, TypingEdit Edit)> edits =
        [
            .. EditsOf(text, _targets.Near(text, count == 1 ? 1 : 2 * count)),
        ];
        if (edits.Count == 0 && text.Length >= 5 && (_isClosed || _typoRate > CarelessRate))
            edits = [.. EditsOf(text, [.. _targets.Further(text, 5 * count)])];
        if (edits.Count == 0)
            return null;

        double[] odds =
        [
            .. edits.Select(each =>
                OddsOf(
                    count,
                    each.Term with
                    {
                        Count = countHere?.Invoke(each.Term) ?? each.Term.Count,
                    },
                    each.Edit,
                    mayBeName
                )
            ),
        ];
        int best = Array.IndexOf(odds, odds.Max());
        (TextCount target, TypingEdit edit) = edits[best];

        // The shorter a word, the likelier it was meant as one that the table lacks.
        double isInTable =
            edit.KeepsLetters || _isClosed
                ? 1
                : 1 - Math.Min(0.3, 3000 * ChanceOfNearness(edit.Common.Length) * (edit.Distance * edit.Distance));
        // Targets that differ only in case or punctuation are no rivals.
        double agreeing = odds.Where(
                (_, nth) => Fingerprint.InOrder(edits[nth].Term.Text) == Fingerprint.InOrder(target.Text)
            )
            .Sum();

        // Easthampton and East Hampton are both right, and so may be two spellings of a name.
        bool mayBothBeRight =
            edit.Distance > 0
            && (Lexicon.Familiarity(edit.Rare) > Lexicon.Familiar || mayBeName)
            && edit.Rare.Any(char.IsLetter)
            && (!edit.KeepsLetters || WordCount(edit.Rare) != WordCount(edit.Common));

        // Of two unknown spellings, the one that is only a little commoner may be the wrong one.
        bool isUndecided =
            !edit.KeepsLetters
            && Lexicon.Familiarity(edit.Common) <= Lexicon.Familiar
            && (target.Count < 5 * count || (HasLookAlikes && !edit.IsSwap));
        return odds[best] > 0
            ? new(
                target,
                odds.Sum(),
                agreeing
                    / odds.Sum()
                    * isInTable
                    * (
                        isUndecided || (mayBeName && mayBothBeRight) ? Evidence.Likely
                        : mayBothBeRight ? IfBothMayBeRight
                        : 1
                    )
            )
            : null;
    }

    /// <summary>Whether most of what looks mistyped in a long list of terms is not: Trogidae and Trogiidae are both families.</summary>
    private bool HasLookAlikes => _rateInNames * 2 < _typoRate && _targets.Terms.Count > MostCategories;

    /// <summary>The more typos a list of categories has, the smaller the share of look-alikes that are right.</summary>
    private double IfBothMayBeRight =>
        _isClosed && _targets.Terms.Count <= MostCategories && _typoRate > CarelessRate
            ? Evidence.Certain
            : Evidence.Likely;

    /// <summary>Whether a term is rare enough, beside the commonest, for a look to be worth it.</summary>
    public static bool MayBeTypo(long count, long most) => count == 1 || count * (count == 2 ? 2 : 5) <= most;

    /// <summary>How likely an unrelated word of this length is one edit from a given one.</summary>
    private static double ChanceOfNearness(int length) =>
        length switch
        {
            <= 2 => 4e-2,
            3 => 3e-3,
            4 => 3e-4,
            5 => 4e-5,
            6 => 1e-5,
            7 => 4e-6,
            _ => 2e-6,
        };

    private static int WordCount(string text) => Words.In(text).Count();

    private static List<TextCount> Spread(List<TextCount> terms, int most) =>
        terms.Count <= most
            ? terms
            : [.. Enumerable.Range(0, most).Select(nth => terms[(int)((long)nth * terms.Count / most)])];

    /// <summary>Short capitals, or letters with digits.</summary>
    private static bool IsCode(string text) =>
        !text.Contains(" ")
        && (text.Any(char.IsDigit) ? text.Count(char.IsLower) < 4 : text.Length <= 4 && !text.Any(char.IsLower));

    /// <summary>Whether a term is probably correct. A common code is, even if it is near another.</summary>
    private bool IsEstablished(TextCount term, long most) =>
        (IsCode(term.Text) && term.Count * 20 >= most)
        || !_targets
            .Near(term.Text, 5 * term.Count)
            .Exists(near => TypingEdit.Between(term.Text, near.Term.Text, 1) is not null);

    private bool HasEqualNeighbour(TextCount term) =>
        _targets
            .Near(term.Text, Math.Max(2, term.Count / 5))
            .Exists(near =>
                near.Distance > 0
                && near.Term.Count < 5 * term.Count
                && TypingEdit.Between(term.Text, near.Term.Text, 1) is not null
            );

    /// <summary>A code that has the shape of the others is one more code, however near it is.</summary>
    private IEnumerable<(TextCount Term, TypingEdit Edit)> EditsOf(
        string text,
        List<(TextCount Term, int Distance)> near
    )
    {
        // Short words such as "in" and "on" crowd a field too, but that says nothing about its long words.
        bool isAmongCodes = _isCrowded && !near.Exists(each => IsLongEverydayWord(each.Term.Text));
        return near.Where(each =>
                !((isAmongCodes || IsCode(each.Term.Text)) && each.Distance > 0 && _shapes.Contains(ValueShape.Of(text)))
            )
            .Select(each => (each.Term, Edit: TypingEdit.Between(text, each.Term.Text, each.Distance)!))
            .Where(each => each.Edit is not null);
    }

    /// <summary>The dictionary also has martin and nelson, so a word that is a name too must be a very common one.</summary>
    private static bool IsLongEverydayWord(string text) =>
        text.Length >= ShortestLongWord
        && EnglishWords.Lookup(text.AsSpan()) is { IsOrdinary: true } word
        && word.Level <= (word.IsProperName ? 20 : 50);

    private double OddsOf(long count, TextCount target, TypingEdit edit, bool mayBeName)
    {
        // In a field of names, Province and University are still words with one spelling.
        bool isWord =
            target.Count >= ClearMajority * count
            && IsLongEverydayWord(edit.Common)
            && Lexicon.Familiarity(edit.Rare) < Lexicon.Obscure
            && (edit.IsCommonMistake || edit.Common.Length > ShortestLongWord + 1);
        mayBeName &= !isWord;

        // However busy one person is, that makes a namesake no less likely.
        double ratio = Math.Min(
            (double)target.Count / count,
            mayBeName && !edit.KeepsLetters ? MostForName : double.MaxValue
        );

        // Case matters only in a list of categories, and in a short code it may mean something.
        if (edit.Distance == 0)
        {
            return _isClosed && ratio >= 10 && _targets.Terms.Count <= MostCategories
                ? (
                    target.Text.Length > 3 ? 30
                    : _targets.Terms.Count <= 3 ? 4
                    : 0
                )
                : 0;
        }

        // Where only a space differs, the words are familiar either way, unless the common spelling is the odd one.
        double familiar = Lexicon.Familiarity(edit.Rare);
        if (edit.KeepsLetters && familiar > 0 && ratio < 5)
            return 0;
        if (edit.KeepsLetters && familiar <= Lexicon.Familiarity(edit.Common))
            familiar = 0;

        bool isPlainlyWrong = !edit.KeepsLetters && !mayBeName && familiar == 0 && Lexicon.IsPlainEnglish(edit.Common);
        if (target.Count < 2 && !isPlainlyWrong)
            return 0;

        // A typo is seldom made twice, and seldom as often as the right spelling.
        double typos =
            (mayBeName || (HasLookAlikes && !isPlainlyWrong && !edit.KeepsLetters) ? _rateInNames : _typoRate)
            * ratio
            * edit.Likelihood
            / Math.Sqrt(count)
            * (isPlainlyWrong ? 1 : Math.Min(1, ratio / 5));
        int length = edit.KeepsLetters ? target.Text.Length : edit.Common.Length;
        double byChance = _strangers * ChanceOfNearness(length) * (edit.Distance > 1 ? 10 : 1),
            byDesign = Math.Max(
                familiar * LikeFamiliar,
                isPlainlyWrong ? LikePlainWord
                    : mayBeName && !edit.IsSwap && !edit.KeepsLetters ? LikeName
                    : LikeOtherWord
            );
        return typos / (byChance + byDesign);
    }
}
