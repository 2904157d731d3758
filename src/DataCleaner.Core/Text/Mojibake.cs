namespace DataCleaner.Text;

/// <summary>Undoes UTF-8 that was read in a single-byte code page.</summary>
internal static class Mojibake
{
    // In order of likelihood, which breaks ties. Latin-1 is Windows-1252 with controls in place of some signs.
    private static readonly Misreading[] Misreadings =
    [
        new(CodePages.Western),
        new(1250),
        new(1251),
        new(10000),
        new(437),
    ];

    public static string Repair(string text)
    {
        while (FindRepairs(text) is { Count: > 0 } repairs)
            text = Splice.Apply(text, repairs);
        return text;
    }

    /// <summary>What undoes one misreading, in the code page that explains the most. Nothing, when in doubt.</summary>
    public static List<Splice> FindRepairs(string text)
    {
        List<Splice> best = [];
        int nonAscii = 0,
            bestLength = 0;
        foreach (char character in text)
            nonAscii += character >= 0x80 ? 1 : 0;
        foreach (Misreading misreading in Misreadings)
        {
            if (bestLength == nonAscii || misreading.FindRuns(text) is not { } runs)
                continue;
            Evidence[] evidence = [.. runs.Select(run => MojibakeEvidence.Weigh(text, run))];

            // One sure run vouches for the doubtful ones, if together they account for all that is not ASCII.
            bool explainsAll = runs.Sum(run => run.End - run.Start) == nonAscii && evidence.Contains(Evidence.Sure);
            List<Splice> repairs =
            [
                .. runs.Where(
                    (_, i) => evidence[i] == Evidence.Sure || (explainsAll && evidence[i] == Evidence.Doubtful)
                ),
            ];
            int length = repairs.Sum(run => run.End - run.Start);
            if (length > bestLength)
                (best, bestLength) = (repairs, length);
        }
        return best;
    }

    private sealed class Misreading
    {
        private const int HighestCharacter = 0x2600;

        /// <summary>The byte that was shown as each character; 0 for none.</summary>
        private readonly byte[] _byteOf = new byte[HighestCharacter];
        private readonly bool _isMacRoman;

        public Misreading(int codePage)
        {
            _isMacRoman = codePage == 10000;
            for (int control = 0x80; control < 0xA0 && codePage == CodePages.Western; control++)
                _byteOf[control] = (byte)control;
            string upperHalf = CodePages.UpperHalf(codePage);
            for (int i = 0; i < upperHalf.Length; i++)
            {
                if (upperHalf[i] is >= '\u0080' and < (char)HighestCharacter)
                    _byteOf[upperHalf[i]] = (byte)(0x80 + i);
            }
        }

        /// <summary>Each stretch whose bytes would be valid UTF-8, with what it would say; null if there is none.</summary>
        [MethodImpl(Hot)]
        public List<Splice>? FindRuns(string text)
        {
            List<Splice>? runs = null;
            for (int start = 0; start < text.Length; start++)
            {
                int end = start;
                while (end < text.Length && ByteOf(text[end]) >= 0xC2 && SequenceAt(text, end) is > 1 and int length)
                    end += length;
                if (end == start)
                    continue;
                byte[] bytes = new byte[end - start];
                for (int i = 0; i < bytes.Length; i++)
                    bytes[i] = ByteOf(text[start + i]);
                (runs ??= []).Add(new Splice(start, end, Utf8Text.Decode(bytes)));
                start = end - 1;
            }
            return runs;
        }

        [MethodImpl(Hot)]
        private int SequenceAt(string text, int start)
        {
            Span<byte> bytes = stackalloc byte[4];
            for (int i = 0; i < bytes.Length; i++)
                bytes[i] = start + i < text.Length ? ByteOf(text[start + i]) : (byte)0;
            return Utf8Text.SequenceLength(bytes);
        }

        // Tables for Mac Roman differ on whether 0xBD is omega or the ohm sign.
        [MethodImpl(Inline)]
        private byte ByteOf(char character) =>
            character switch
            {
                '\u03A9' or '\u2126' when _isMacRoman => 0xBD,
                '\uFB01' or '\uFB02' when _isMacRoman => (byte)(0xDE + character - '\uFB01'),
                '\uF8FF' when _isMacRoman => 0xF0,
                _ => character < HighestCharacter ? _byteOf[character] : (byte)0,
            };
    }
}
