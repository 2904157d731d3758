using DataCleaner.Columns;

namespace DataCleaner.Matching.Records;

/// <summary>What a field says about the thing that a record describes.</summary>
internal enum Role
{
    Other,
    GivenName,
    FamilyName,

    /// <summary>The whole name of a person, an organisation or a place, or the title of a work.</summary>
    Name,
    Authors,
    Email,
    Phone,
    Address,

    /// <summary>A town, a postcode, a region or a coordinate.</summary>
    Place,
    Birth,
    Sex,

    /// <summary>A number or code that belongs to one thing, such as a tax number.</summary>
    Code,

    /// <summary>Where a work appeared: its journal, volume or pages.</summary>
    Edition,

    /// <summary>When something happened.</summary>
    Time,
    Amount,

    /// <summary>Given to a record when it is entered, so a second entry has another.</summary>
    Stamp,
}

/// <summary>What the name of a field suggests, in English and the commonest words of some other languages.</summary>
internal static class RoleNames
{
    // The first role that has one of a name's words wins, so "email address" is no address.
    private static readonly (Role Role, string Words)[] Signs =
    [
        (Role.Stamp, "created updated modified entered added timestamp imported inserted registered signup joined"),
        (Role.Email, "email mail emailaddress courriel correo"),
        (Role.Phone, "phone telephone tel mobile cell cellphone fax phonenumber telefon telefono"),
        (
            Role.Place,
            "zip zipcode postcode postal plz city town suburb state province county country region birthplace "
                + "lat latitude lon lng longitude ort stadt ville ciudad locality municipality district borough neighborhood"
        ),
        (Role.Address, "address addr street strasse straße adresse rue direccion housenumber houseno apartment apt"),
        (
            Role.Birth,
            "dob birth born birthdate birthday birthyear dateofbirth geburtsdatum naissance nacimiento yob age"
        ),
        (Role.GivenName, "firstname fname givenname given forename middlename vorname prenom prénom voornaam"),
        (Role.FamilyName, "surname lastname lname familyname nachname achternaam apellido apellidos"),
        (Role.Sex, "sex gender"),
        (Role.Authors, "author authors creator creators inventor coauthor"),
        (Role.Edition, "venue journal booktitle conference volume issue pages publisher edition"),
        (Role.Code, "id ssn nino vat ein doi isbn iban passport uuid guid"),
        (Role.Time, "date year time datum season"),
        (
            Role.Name,
            "name fullname title company companyname organisation organization business firm firma employer "
                + "restaurant customer client supplier vendor person contact institution nom nombre naam titel"
        ),
    ];

    private static readonly string[] Organisations = (
        "company companyname organisation organization business firm firma "
        + "employer restaurant institution site store shop"
    ).Split(' ');

    private static readonly string[] Events = (
        "order invoice transaction qty quantity amount visit booking appointment "
        + "inspection ticket case event shipment"
    ).Split(' ');

    private static readonly Dictionary<string, int> Ranks = Rank();

    public static Role Of(string name)
    {
        string[] words = FieldNames.WordsOf(name);
        int rank = Signs.Length;
        for (int nth = 0; nth < words.Length && !FieldNames.IsQuestion(name); nth++)
        {
            if (Ranks.TryGetValue(words[nth], out int own))
                rank = Math.Min(rank, own);
            if (nth > 0 && Ranks.TryGetValue(words[nth - 1] + words[nth], out int joined))
                rank = Math.Min(rank, joined);
        }
        return words is ["first"] ? Role.GivenName
            : words is ["last"] ? Role.FamilyName
            : words is ["job", "title", ..] ? Role.Other
            : rank < Signs.Length ? Signs[rank].Role
            : Role.Other;
    }

    public static bool SaysOrganisation(string name) => FieldNames.HasWord(name, Organisations);

    /// <summary>Whether a table with this field records things that happen to someone more than once.</summary>
    public static bool SaysEvent(string name) =>
        FieldNames.HasWord(name, Events) && !FieldNames.HasWord(name, "last", "first", "total", "count");

    private static Dictionary<string, int> Rank()
    {
        var ranks = new Dictionary<string, int>();
        for (int rank = 0; rank < Signs.Length; rank++)
        {
            foreach (string word in Signs[rank].Words.Split(' '))
                ranks[word] = rank;
        }
        return ranks;
    }
}
