using CsCheck;

namespace DataCleaner.Tests;

internal static class Property
{
    /// <summary>Pieces of text that the reader's rules turn on.</summary>
    public static readonly string[] Awkward =
    [
        ",",
        ",",
        "\t",
        "\t",
        ";",
        "\"",
        "\"",
        "\"\"",
        "\n",
        "\n",
        "\r\n",
        "\r",
        " ",
        " ",
        "a",
        "bc",
        "12",
        "é",
        "東",
        "😀",
        "\u00A0",
        "\u200B",
        "\0",
        "Ã©",
        ":",
        "a longer run of plain text",
    ];

    /// <summary>Pieces that the dialects of other programs turn on.</summary>
    public static readonly string[] Markup =
    [
        "\\",
        "\\\"",
        "\\N",
        "\\n",
        "\\\n",
        "C:\\",
        "'",
        "'x,y',",
        "|",
        " | ",
        "#",
        "\n# a \"note\n",
        "\n#Fields: a b\n",
        "\n--,----\n",
        "\n+---+\n",
        "\n(2 rows)\n",
        "(2 rows)",
        "\n\n",
        "\u001A",
        "\n\0\0",
        "\uFEFF",
        ";;",
        "  ",
        "\nTotal,12\n",
    ];

    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    public static Gen<string> TextOf(string[] pieces, int most) => OneOf(pieces).Array[0, most].Select(string.Concat);

    /// <summary>Checks the same cases on every run. CsCheck seeds only its first case, so it is called in only to shrink a failure.</summary>
    public static void Holds<T>(this Gen<T> gen, int cases, Action<T> assert)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < cases; i++)
        {
            string seed = random.ToString();
            T sample = gen.Generate(random, null, out _);
            try
            {
                assert(sample);
            }
            catch (Exception)
            {
                gen.Sample(
                    assert,
                    seed: seed,
                    iter: 3000,
                    threads: 1,
                    print: value =>
                        Visible.Text(
                            (object?)value switch
                            {
                                byte[] bytes => Convert.ToHexString(bytes),
                                (byte[] bytes, ReadOptions options) => $"{Encoding.UTF8.GetString(bytes)} {options}",
                                _ => CsCheck.Check.Print(value),
                            }
                        )
                );
                throw;
            }
        }
    }

    /// <summary>For a property that a documented error satisfies too. It must not hold just by refusing the cases.</summary>
    /// <param name="attempt">Gives the error that refused the case, if one did.</param>
    public static void HoldsUnlessRefused<T>(
        this Gen<T> gen,
        int cases,
        double leastAccepted,
        Func<T, TableException?> attempt
    )
    {
        int accepted = 0;
        gen.Holds(cases, sample => accepted += attempt(sample) is null ? 1 : 0);
        Assert.InRange(accepted, Math.Max(1, (int)(cases * leastAccepted)), cases);
    }

    public static ErrorId ErrorOf(Func<object> work) => Assert.Throws<TableException>(work).Id;
}
