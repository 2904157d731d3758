namespace DataCleaner.Columns;

/// <summary>What a field's name says of its values.</summary>
internal static class FieldNames
{
    /// <summary>In lower case, parted at marks, at digits and where a capital follows a small letter.</summary>
    public static string[] WordsOf(string name)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool startsWord =
                i > 0
                && (
                    (char.IsLower(name[i - 1]) && char.IsUpper(name[i]))
                    || char.IsDigit(name[i - 1]) != char.IsDigit(name[i])
                );
            spaced
                .Append(startsWord ? " " : "")
                .Append(char.IsLetterOrDigit(name[i]) ? char.ToLowerInvariant(name[i]) : ' ');
        }
        return spaced.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries);
    }

    public static bool HasWord(string name, params string[] words) => WordsOf(name).Any(words.Contains);

    public static bool IsQuestion(string name) => name.Contains("?") ? name.Length > 20 : name.Length > 60;

    public static bool SaysRemarks(string name) =>
        IsQuestion(name)
        || WordsOf(name)
            .Any(word =>
                word.TrimEnd('s')
                    is "remark"
                        or "note"
                        or "comment"
                        or "description"
                        or "narrative"
                        or "context"
                        or "other"
                        or "title"
                        or "summary"
                        or "abstract"
                        or "detail"
                        or "reason"
                        or "explanation"
                        or "feedback"
                        or "message"
                        or "subject"
                        or "citation"
                        or "bemerkung"
                        or "kommentar"
                        or "remarque"
                        or "commentaire"
            );

    public static bool SaysPlace(string name) =>
        "city town county village place locality location municipality state province country region ort stadt ville ciudad"
            .Split(' ')
            .Any(place => WordsOf(name).Any(word => word == place || (place.Length > 5 && word.Contains(place))));

    public static bool SaysPerson(string name) =>
        HasWord(
            name,
            "surname",
            "firstname",
            "lastname",
            "author",
            "collector",
            "observer",
            "person",
            "player",
            "customer",
            "employee",
            "contact"
        ) || WordsOf(name) is [.., "by"] or ["first" or "last" or "full" or "given", "name"];

    public static bool SaysIdentifier(string name) =>
        WordsOf(name.IndexOf('(') is > 0 and int bracket ? name[..bracket] : name) is [.., var last] words
        && (
            words.Any(word =>
                word
                    is "id"
                        or "uuid"
                        or "guid"
                        or "barcode"
                        or "isbn"
                        or "sku"
                        or "ean"
                        or "upc"
                        or "fips"
                        or "zip"
                        or "phone"
            )
            || last is "key" or "code" or "no" or "nr" or "nummer" or "identifier" or "index" or "objectid" or "geoid"
            || last.EndsWith("code", StringComparison.Ordinal)
            || (last is "number" or "num" && words.Length > 1)
        );

    /// <summary>People spell their account names as they like.</summary>
    public static bool SaysHandle(string name) =>
        WordsOf(name) is [.., "username" or "handle" or "login" or "nickname"] or [.., "user" or "screen", "name"];
}
