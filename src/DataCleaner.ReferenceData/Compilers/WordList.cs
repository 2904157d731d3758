using System.Text.RegularExpressions;
using DataCleaner.Knowledge.Spelling;

namespace DataCleaner.ReferenceData;

/// <summary>Gathers all that the sources say of each key.</summary>
internal sealed class WordList
{
    private readonly Dictionary<string, WordInfo> entries = [];

    public IReadOnlyDictionary<string, WordInfo> Entries => entries;

    /// <summary>Reads SCOWL's files, which are named like <c>british_variant_1-words.35</c>.</summary>
    public void AddScowl(string folder)
    {
        var preferred = new HashSet<string>();
        var variants = new HashSet<string>();
        foreach (string path in Directory.GetFiles(folder).OrderBy(Path.GetExtension, StringComparer.Ordinal))
        {
            Match name = Regex.Match(Path.GetFileName(path), @"^(?<spelling>\w+)-(?<category>[a-z-]+)\.(?<level>\d+)$");
            if (!name.Success)
                continue;
            string category = name.Groups["category"].Value;
            int level = int.Parse(name.Groups["level"].Value, CultureInfo.InvariantCulture);
            WordKinds kinds = category switch
            {
                "upper" or "proper-names" => WordKinds.ProperName,
                "abbreviations" or "roman-numerals" => WordKinds.Abbreviation,
                _ => WordKinds.Ordinary,
            };
            foreach (string word in File.ReadLines(path))
            {
                if (word.EndsWith("'s", StringComparison.Ordinal) && category != "contractions")
                    continue;
                string key = SearchKey.OfWord(word);

                // The largest list is careless: it has "portuguese" as an ordinary word. It only adds new words.
                if (level == WordInfo.DoubtfulLevel && entries.GetValueOrDefault(key).Level < level)
                    continue;
                Add(key, new WordInfo(level, kinds, PlaceKinds.None));
                (name.Groups["spelling"].Value.Contains("variant") ? variants : preferred).Add(key);
            }
        }
        foreach (string key in variants.Except(preferred))
            Add(key, new WordInfo(WordInfo.NoLevel, WordKinds.Variant, PlaceKinds.None));
    }

    /// <summary>False if it cannot be stored.</summary>
    public bool AddWholeName(string name, PlaceKinds kinds) =>
        Add(SearchKey.OfName(name), new WordInfo(WordInfo.NoLevel, WordKinds.None, kinds));

    /// <summary>Adds the whole name, and each of its words.</summary>
    public void AddPlace(string name, PlaceKinds kinds)
    {
        if (!AddWholeName(name, kinds))
            return;
        foreach (string word in WordsOf(name).Where(word => word.Length > 1))
            Add(word, new WordInfo(WordInfo.NoLevel, WordKinds.PlaceName, PlaceKinds.None));
    }

    public static IEnumerable<string> WordsOf(string name) =>
        Regex.Matches(SearchKey.OfWord(name), "[a-z]+('[a-z]+)*").Select(word => Regex.Replace(word.Value, "'s$", ""));

    /// <summary>False if the key has digits, or letters of another script.</summary>
    private bool Add(string key, WordInfo info)
    {
        if (key.Length == 0 || !key.All(WordGraph.Alphabet.Contains))
            return false;
        WordInfo old = entries.GetValueOrDefault(key);
        entries[key] = new WordInfo(Math.Min(old.Level, info.Level), old.Kinds | info.Kinds, old.Places | info.Places);
        return true;
    }
}
