namespace DataCleaner.Matching.Values;

/// <summary>How much of each of two values the other accounts for, by the weights of their words.</summary>
/// <param name="Left">The share of the left value that the right one has too.</param>
/// <param name="Conflict">The share that is unaccounted for on both sides, as in "North Road" and "South Road".</param>
/// <param name="NumbersDiffer">Whether each has a number or a marker that the other lacks.</param>
internal readonly record struct Overlap(double Left, double Right, double Conflict, bool NumbersDiffer)
{
    private const int MostJoined = 3,
        MostInitials = 6;

    // A value that is part of the other counts for more than one that only overlaps it.
    private const double ShareOfFuller = 0.62,
        CostOfConflict = 0.5,
        WithOtherNumbers = 0.75;

    private static readonly Func<Word, Word, double> WordsAlike = WordSimilarity.Of;

    /// <summary>From 0 to 1.</summary>
    public double Similarity =>
        ((ShareOfFuller * Math.Max(Left, Right)) + ((1 - ShareOfFuller) * Math.Min(Left, Right)))
        * (1 - (CostOfConflict * Conflict))
        * (NumbersDiffer ? WithOtherNumbers : 1);

    public static Overlap Of(ReadOnlySpan<Word> left, ReadOnlySpan<Word> right)
    {
        Span<double> ours = stackalloc double[left.Length],
            theirs = stackalloc double[right.Length];
        Pair(left, right, ours, theirs, WordsAlike);
        return Of(left, right, ours, theirs);
    }

    /// <param name="ours">What <see cref="Pair"/> gave for the left words.</param>
    public static Overlap Of(ReadOnlySpan<Word> left, ReadOnlySpan<Word> right, Span<double> ours, Span<double> theirs)
    {
        (double leftShare, double leftLost, bool leftNumber) = Sum(left, ours);
        (double rightShare, double rightLost, bool rightNumber) = Sum(right, theirs);
        return new(leftShare, rightShare, Math.Min(leftLost, rightLost), leftNumber && rightNumber);
    }

    /// <summary>
    /// Pairs the words off in any order, and writes for each how well it is matched. The spans start as zeros.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Pair(
        ReadOnlySpan<Word> left,
        ReadOnlySpan<Word> right,
        Span<double> ours,
        Span<double> theirs,
        Func<Word, Word, double> compare
    )
    {
        int paired = 0;
        for (int i = 0; i < left.Length; i++)
        {
            for (int j = 0; j < right.Length && ours[i] == 0; j++)
            {
                if (theirs[j] == 0 && left[i].Key == right[j].Key)
                    (ours[i], theirs[j], paired) = (1, 1, paired + 1);
            }
        }
        if (paired == left.Length || paired == right.Length)
            return;

        PairRuns(left, right, ours, theirs);
        PairRuns(right, left, theirs, ours);
        for (int i = 0; i < left.Length; i++)
        {
            (int best, double most) = (-1, 0);
            for (int j = 0; j < right.Length && ours[i] == 0; j++)
            {
                if (theirs[j] == 0 && compare(left[i], right[j]) is var similarity && similarity > most)
                    (best, most) = (j, similarity);
            }
            if (best >= 0)
                ours[i] = theirs[best] = most;
        }
    }

    /// <summary>
    /// Pairs one word with several in a row that it joins, as "daycare" does, or that it has the initials of.
    /// </summary>
    [MethodImpl(Hot)]
    private static void PairRuns(
        ReadOnlySpan<Word> one,
        ReadOnlySpan<Word> many,
        Span<double> ours,
        Span<double> theirs
    )
    {
        for (int i = 0; i < one.Length; i++)
        {
            string text = one[i].Text;
            for (int j = 0; j + 1 < many.Length && ours[i] == 0; j++)
            {
                if (theirs[j] > 0 || many[j].Text[0] != text[0])
                    continue;
                int joined = Joined(text, many[j..], theirs[j..]),
                    run = joined > 0 ? joined : Initials(text, many[j..], theirs[j..]);
                if (run > 0)
                    theirs.Slice(j, run).Fill(ours[i] = joined > 0 ? 1 : WordSimilarity.Abbreviation);
            }
        }
    }

    private static int Joined(string text, ReadOnlySpan<Word> words, Span<double> matched)
    {
        ReadOnlySpan<char> rest = text.AsSpan();
        int count = 0;
        for (; count < words.Length && !rest.IsEmpty && matched[count] == 0; count++)
        {
            if (!rest.StartsWith(words[count].Text.AsSpan()) || (count >= MostJoined && words[count].Text.Length > 1))
                return 0;
            rest = rest[words[count].Text.Length..];
        }
        return rest.IsEmpty && count > 1 ? count : 0;
    }

    private static int Initials(string text, ReadOnlySpan<Word> words, Span<double> matched)
    {
        (int count, int found) = (0, 0);
        for (; text.Length <= MostInitials && count < words.Length && found < text.Length; count++)
        {
            bool fits = words[count].Text[0] == text[found] && !words[count].HasDigit;
            if (matched[count] > 0 || (!fits && !words[count].IsLight))
                return 0;
            found += fits ? 1 : 0;
        }
        return found == text.Length && found > 1 ? count : 0;
    }

    private static (double Share, double Lost, bool LosesNumber) Sum(ReadOnlySpan<Word> words, Span<double> matched)
    {
        (double total, double shared, double lost, bool losesNumber) = (double.Epsilon, 0, 0, false);
        for (int nth = 0; nth < words.Length; nth++)
        {
            // An initial that one side leaves out is a small loss.
            double weight =
                words[nth].Weight
                * (words[nth] is { Text.Length: 1, HasDigit: false } && words[nth].Text[0] < 0x80 ? 0.5 : 1);
            total += weight;
            shared += weight * matched[nth];
            lost += matched[nth] == 0 ? weight : 0;
            losesNumber |= matched[nth] == 0 && (words[nth].HasDigit || words[nth].IsMarker);
        }
        return (shared / total, lost / total, losesNumber);
    }
}
