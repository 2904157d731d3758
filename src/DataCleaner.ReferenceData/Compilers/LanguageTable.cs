using System.Text.Json.Nodes;
using DataCleaner.Knowledge.Codes;
using Column = DataCleaner.Knowledge.Codes.SpokenLanguage.Column;

namespace DataCleaner.ReferenceData;

internal static class LanguageTable
{
    public static CodeTable<Column> Build(Cldr cldr)
    {
        var table = new CodeTable<Column>();
        table.AddAdditions("languages.tsv");
        foreach ((string key, string name) in cldr.Names("languages", "en").Where(pair => !pair.Key.Contains("-menu-")))
        {
            // The key is a code, a tag such as en-GB, or either of those followed by -alt- and a reason.
            string code = key.Split('-')[0];
            Enum column =
                key == code ? Column.Name
                : key.StartsWith(code + "-alt-", StringComparison.Ordinal)
                && !key.EndsWith("-long", StringComparison.Ordinal)
                && !name.Contains(',')
                    ? NameForm.OtherName
                : NameForm.Part;
            table.Add(code, column, name);
        }
        foreach (string code in table.Codes)
        {
            table.Add(code, code.Length == 2 ? Column.Alpha2 : Column.Alpha3, code);
            table.Add(code, Column.NativeName, cldr.Names("languages", code).GetValueOrDefault(code, ""));
            table.Add(code, NameForm.ForeignName, table[code, Column.NativeName]);
        }

        HashSet<string> taken = [.. table.Codes.SelectMany(code => table[code, Column.Alpha3].Append(code))];
        foreach ((string old, JsonNode? alias) in cldr.Supplemental("aliases", "metadata", "alias", "languageAlias"))
        {
            string replacement = alias.Text("_replacement"),
                code = replacement.Split('-')[0];
            if (old.Length > 3 || taken.Contains(old) || !table.Contains(code))
                continue;
            Enum column = alias.Text("_reason") switch
            {
                "overlong" when replacement == code && table[code, Column.Alpha3].Length == 0 => Column.Alpha3,
                "deprecated" or "legacy" => NameForm.RetiredCode,
                _ => NameForm.OtherCode,
            };
            table.Add(code, column, old);
        }
        return table;
    }
}
