using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.Tests;

public class EnglishWordsTests
{
    [Theory]
    [InlineData("the", 10)]
    [InlineData("HOUSE", 10)]
    [InlineData("color", 10)]
    [InlineData("colour", 10)]
    [InlineData("don’t", 10)]
    [InlineData("house's", 10)]
    [InlineData("ﬁle", 10)]
    [InlineData("aardvark", 20)]
    [InlineData("zyzzyva", 80)]
    public void A_word_has_the_level_of_the_smallest_list_that_holds_it(string word, int level) =>
        Assert.Equal(level, EnglishWords.Lookup(word).Level);

    [Theory]
    [InlineData("cafe")]
    [InlineData("CAFÉ")]
    [InlineData("cafe\u0301")]
    public void Accents_are_ignored(string word) =>
        Assert.Equal(EnglishWords.Lookup("café").Bits, EnglishWords.Lookup(word).Bits);

    [Theory]
    [InlineData("quarterly", "Ordinary")]
    [InlineData("Portuguese", "ProperName")]
    [InlineData("blvd", "Abbreviation")]
    [InlineData("Oberlin", "ProperName, PlaceName")]
    [InlineData("Gelnhausen", "PlaceName")]
    [InlineData("alinement", "Ordinary, Variant")]
    public void A_word_has_its_kinds(string word, string kinds) =>
        Assert.Equal(kinds, EnglishWords.Lookup(word).Kinds.ToString());

    [Theory]
    [InlineData("quaterly")]
    [InlineData("losangeles")]
    [InlineData("two words")]
    [InlineData("house1")]
    [InlineData("дом")]
    [InlineData("\uD800")]
    [InlineData("'s")]
    [InlineData("")]
    public void Anything_else_is_unknown(string text)
    {
        Assert.False(EnglishWords.Lookup(text).IsKnown);
        Assert.Equal(WordInfo.NoLevel, EnglishWords.Lookup(text).Level);
    }

    [Theory]
    [InlineData("Portugese", true)]
    [InlineData("accomodate", true)]
    [InlineData("accommodate", false)]
    [InlineData("quaterly", false)]
    public void A_word_of_only_the_largest_list_is_doubtful(string word, bool expected) =>
        Assert.Equal(expected, EnglishWords.Lookup(word).IsDoubtful);

    [Fact]
    public void A_long_text_is_unknown_and_near_nothing()
    {
        string text = new('ß', 5000);
        Assert.False(EnglishWords.Lookup(text).IsKnown);
        Assert.Empty(EnglishWords.Near(text, 95));
        Assert.Equal(PlaceKinds.None, Places.Lookup(text));
    }

    [Theory]
    [InlineData("quaterly", "quarterly")]
    [InlineData("Portugese", "Portuguese")]
    [InlineData("SWIMNING", "SWIMMING")]
    [InlineData("Commmittee", "Committee")]
    [InlineData("goverNment1", "goverNment")]
    [InlineData("Univrrsity", "University")]
    [InlineData("Ebcause", "Because")]
    [InlineData("Overnment", "Government")]
    [InlineData("Xgovernment", "Government")]
    [InlineData("résumméd", "résuméd")]
    [InlineData("h0spital", "hospital")]
    public void The_commonest_near_word_is_first_and_takes_the_style_of_the_text(string text, string expected) =>
        Assert.Equal(expected, Respelling.OfWord(text, EnglishWords.Near(text, 60)[0]));

    [Fact]
    public void Near_finds_what_trying_every_edit_finds()
    {
        const string Letters = "abcdefghijklmnopqrstuvwxyz";
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            string word = string.Concat(
                Enumerable.Range(0, random.Next(1, 7)).Select(_ => "aeeilnorsstt"[random.Next(12)])
            );
            IEnumerable<string> edits = Enumerable
                .Range(0, word.Length + 1)
                .Select(at => (Head: word[..at], Tail: word[at..]))
                .SelectMany(cut =>
                    Letters
                        .SelectMany(letter => new[] { letter + cut.Tail, letter + string.Concat(cut.Tail.Skip(1)) })
                        .Append(string.Concat(cut.Tail.Skip(1)))
                        .Append(string.Concat(cut.Tail.Take(2).Reverse().Concat(cut.Tail.Skip(2))))
                        .Select(tail => cut.Head + tail)
                );
            List<NearWord> near = EnglishWords.Near(word, 70);
            Assert.Equal(
                edits
                    .Distinct()
                    .Where(edit => edit != word && EnglishWords.Lookup(edit).Level <= 70)
                    .Order(StringComparer.Ordinal),
                near.Select(found => found.Key).Where(key => !key.Contains('\'')).Order(StringComparer.Ordinal)
            );
            Assert.All(near, found => Assert.Equal(found.Key, Respelling.OfWord(word, found)));
        }
    }
}
