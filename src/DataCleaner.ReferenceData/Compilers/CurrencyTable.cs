using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DataCleaner.Knowledge.Codes;
using Column = DataCleaner.Knowledge.Codes.Currency.Column;

namespace DataCleaner.ReferenceData;

internal static class CurrencyTable
{
    public static CodeTable<Column> Build(Cldr cldr)
    {
        var table = new CodeTable<Column>(Column.IsFormer);
        table.AddAdditions("currencies.tsv");
        JsonObject mappings = cldr.Supplemental("codeMappings", "codeMappings");
        HashSet<string> current = [.. cldr.CurrencyUses().Where(use => !use.HasEnded).Select(use => use.Currency)];
        foreach ((string code, JsonNode? names) in cldr.Currencies())
        {
            table.Add(code, Column.Code, code);
            table.Add(code, NameForm.Alpha3, code);
            table.Add(code, Column.Name, names.Text("displayName"));
            table.Add(
                code,
                Column.Numeric,
                mappings[code].Text("_numeric") is { Length: > 0 } number ? number.PadLeft(3, '0') : ""
            );
            table.Add(code, Column.IsFormer, current.Contains(code) ? "" : "1");

            // A former currency's name ends in its years, which a table would leave out.
            foreach (string form in (string[])["displayName", "displayName-count-one", "displayName-count-other"])
                table.Add(code, NameForm.OtherName, Regex.Replace(names.Text(form), @" \(\d.*\)", ""));
            table.Add(
                code,
                NameForm.Symbol,
                new[] { names.Text("symbol"), names.Text("symbol-alt-narrow") }.Where(symbol => symbol != code)
            );
        }
        return table;
    }
}
