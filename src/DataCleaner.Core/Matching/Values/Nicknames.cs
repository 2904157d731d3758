namespace DataCleaner.Matching.Values;

/// <summary>Common English given names, each with the short forms that no rule of spelling would find.</summary>
internal static class Nicknames
{
    private const string Families =
        "abigail abby|albert bert|alexander sandy sasha|alexandra sandra sasha|amanda mandy|andrew andy drew"
        + "|anne annie nancy|anthony tony|barbara barbie babs|benjamin benny|catherine cathy kate katie"
        + "|charles charlie chuck|christine tina|christopher kit|cynthia cindy|daniel danny|david dave|deborah debbie"
        + "|donald donnie|dorothy dot dolly|edward ted eddie ned|eleanor nell ellie|eugene gene|frances fanny"
        + "|elizabeth liz lizzie beth betty betsy libby lisa|francis frank|frederick freddie|gerald jerry"
        + "|henry harry hank|jacob jake|james jim jimmy jamie|jennifer jenny|john jack johnny|jonathan jonny"
        + "|joseph joe joey|judith judy|katherine kathy kate katie kitty|kathleen kathy kate|kenneth kenny"
        + "|lawrence larry|margaret maggie meg peggy marge|mary molly polly|matthew matty|michael mike mick mickey"
        + "|nathaniel nate|nicholas nick|patricia patty trish tricia|patrick paddy|rebecca becky"
        + "|richard dick rick ricky|robert bob bobby robbie|ronald ronnie|samuel sammy|sandra sandy|sarah sally"
        + "|stephen steve|susan sue susie|theodore ted teddy|thomas tom tommy|timothy timmy|victoria vicky tori"
        + "|virginia ginny|william bill billy willy liam|zachary zack";

    private static readonly HashSet<ulong> Pairs = [],
        Names = [];

    static Nicknames()
    {
        foreach (string family in Families.Split('|'))
        {
            ulong[] keys = Array.ConvertAll(family.Split(' '), name => Word.KeyOf(name.AsSpan()));
            Names.UnionWith(keys);
            for (int nth = 1; nth < keys.Length; nth++)
                Pairs.Add(keys[0] + keys[nth]);
        }
    }

    public static bool AreOneName(Word left, Word right) => Pairs.Contains(left.Key + right.Key);

    /// <param name="word">In lower case.</param>
    public static bool IsGivenName(string word) => Names.Contains(Word.KeyOf(word.AsSpan()));
}
