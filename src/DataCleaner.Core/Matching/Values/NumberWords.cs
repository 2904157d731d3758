namespace DataCleaner.Matching.Values;

/// <summary>Reads a small number however it is written: "3", "three", "third" or "iii".</summary>
internal static class NumberWords
{
    public const int None = -1;

    private const int LargestRoman = 39,
        MostDigits = 2;

    private const string Cardinals =
            "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
            + "seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety",
        Ordinals =
            "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth "
            + "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth "
            + "seventieth eightieth ninetieth";

    private static readonly Dictionary<string, int> Numbers = List();

    /// <param name="word">In its normal form.</param>
    public static int Read(string word) =>
        word.Length <= MostDigits && word.All(NormalForm.IsDigit) ? int.Parse(word, CultureInfo.InvariantCulture)
        : Numbers.TryGetValue(word, out int number) ? number
        : None;

    private static Dictionary<string, int> List()
    {
        var numbers = new Dictionary<string, int>();
        foreach (string[] words in (string[][])[Cardinals.Split(' '), Ordinals.Split(' ')])
        {
            // After twenty, the lists go on in tens.
            for (int nth = 1; nth <= words.Length; nth++)
                numbers[words[nth - 1]] = nth <= 20 ? nth : (nth - 18) * 10;
        }

        string[] units = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
        for (int number = 1; number <= LargestRoman; number++)
            numbers[new string('x', number / 10) + units[number % 10]] = number;
        return numbers;
    }
}
