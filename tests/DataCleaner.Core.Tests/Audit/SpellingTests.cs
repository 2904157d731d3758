using DataCleaner.Audit;

namespace DataCleaner.Tests;

public sealed class SpellingTests : IDisposable
{
    private static readonly string[] Verbs = ["send", "check", "review", "order", "answer", "prepare", "count"],
        Things = ["monthly report", "office plants", "customer letters", "annual budget", "paper supplies"],
        Genera = ["Eucalyptus", "Melaleuca", "Leptospermum", "Callistemon"],
        Epithets = ["viminalis", "ericifolia", "scoparium", "pallidus", "obliqua", "squarrosa", "lanigerum"],
        Cities = "Chicago Houston Phoenix Dallas Austin Denver Boston Seattle Portland Memphis Atlanta Detroit Baltimore Omaha Tulsa Oakland Tampa Miami Orlando Cleveland".Split(
            ' '
        );

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("send the quaterly report", "send the quarterly report")]
    [InlineData("Check the maintenacne plan", "Check the maintenance plan")]
    [InlineData("ORDER NECCESSARY PAPER", "ORDER NECESSARY PAPER")]
    public void A_misspelled_word_is_found_without_its_right_spelling(string written, string right) =>
        Assert.Equal([("Misspelling", right)], InTasks(written).Select(odd => (odd.Kind, odd.Suggested!)));

    [Theory]
    [InlineData("check the colour of the catalogue")]
    [InlineData("check the color of the catalog")]
    [InlineData("answer Mr Chevelier")]
    [InlineData("review the onboarding workflow")]
    [InlineData("send to https://example.org/quaterly")]
    [InlineData("order Eucalyptus viminalis")]
    public void Right_words_that_no_small_list_has_are_left_alone(string written) => Assert.Empty(InTasks(written));

    [Fact]
    public void Another_language_is_not_mended_into_English() =>
        Assert.Empty(
            Found(
                "titel",
                [
                    "Historie der Stadt",
                    "Geschichte des Landes",
                    "Der Professor und seine Familie",
                    "Literatur der Nation",
                    "Musik und Kultur",
                ]
            )
        );

    [Fact]
    public void One_word_of_a_value_that_occurs_once_is_compared_with_the_other_words()
    {
        IEnumerable<string> names = Enumerable.Range(0, 200).Select(i => $"{Genera[i % 4]} {Epithets[i % 7]} {i}");
        OddValue odd = Assert.Single(Found("specimen", [.. names, "Leptospemrum scoparium 200"]));
        Assert.Equal(("Typo", "Leptospermum scoparium 200"), (odd.Kind, odd.Suggested));
    }

    [Fact]
    public void A_place_is_compared_with_known_places()
    {
        OddValue odd = Assert.Single(Found("city", [.. Cities, "Philadelpia", "Oberlin", "Berlin"]));
        Assert.Equal(("Typo", "Philadelphia"), (odd.Kind, odd.Suggested));
        Assert.True(odd.Confidence < 0.9);
    }

    [Fact]
    public void Another_cell_of_the_record_makes_a_typo_sure()
    {
        OddValue odd = Assert.Single(
            Found("city,office", [.. Cities.Select(city => $"{city},{city} North"), "Philadelpia,Philadelphia West"])
        );
        Assert.Equal("Philadelphia", odd.Suggested);
        Assert.True(odd.Confidence >= 0.9);
    }

    [Theory]
    [InlineData("Cleaveland")]
    [InlineData("Willson")]
    [InlineData("T[homas]")]
    public void A_variant_of_a_name_is_never_sure(string name)
    {
        string[] names = ["Cleveland", "Wilson", "Thomas", "Fanshawe"];
        IEnumerable<string> titles = Enumerable
            .Range(0, 400)
            .Select(i => $"Letters on the {Things[i % 5]} by {names[i % 4]} {i}");
        Assert.DoesNotContain(
            Found("title", [.. titles, $"Letters by {name} 400"]),
            odd => odd is { Suggested: not null, Confidence: >= 0.9 }
        );
    }

    [Fact]
    public void A_namesake_of_a_busy_collector_is_never_sure()
    {
        string[] names = ["K. Müller", "T. Hansen", "A. Rossi"];
        List<OddValue> found = Found(
            "recordedBy",
            [.. Enumerable.Range(0, 1200).Select(i => names[i % 3]), "K. Möller", "T. Hanssen"]
        );
        Assert.DoesNotContain(found, odd => odd is { Suggested: not null, Confidence: >= 0.9 });
    }

    [Fact]
    public void A_letter_across_the_space_is_not_doubled()
    {
        IEnumerable<string> names = Enumerable.Range(0, 200).Select(i => $"{Genera[i % 4]} {Epithets[i % 7]} {i}");
        Assert.DoesNotContain(
            Found("specimen", [.. names, "Leptospermu mscoparium 200"]),
            odd => odd.Suggested?.Contains("mscoparium") == true
        );
    }

    [Fact]
    public void An_F_among_Y_and_N_is_not_taken_for_false()
    {
        OddValue odd = Assert.Single(
            Found("fatal", [.. Enumerable.Range(0, 200).Select(i => i % 3 == 0 ? "Y" : "N"), "F"])
        );
        Assert.Equal(("F", null), (odd.Value, odd.Suggested));
    }

    private List<OddValue> InTasks(string task) =>
        Found("task", [.. from verb in Verbs from thing in Things select $"{verb} the {thing}", task]);

    private List<OddValue> Found(string header, string[] lines) =>
        new OddValueQuery(
            _scratch.Piped(header.Split(','), lines.Select(line => line.Split(','))),
            Emptiness.Default
        ).Results();
}
