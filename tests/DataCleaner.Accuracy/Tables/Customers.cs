namespace DataCleaner.Accuracy.Tables;

/// <summary>A mailing list. A ZIP code decides its town, but a town's name does not decide its state.</summary>
internal static class Customers
{
    private const int Count = 2000;

    private static readonly string[] Streets = Lists.Items(
        """
        Main; Oak; Maple; Washington; Park; Lake; Cedar; Church; Highland; Lincoln; Walnut; Jefferson; River; Spring
        Franklin; Chestnut; Sunset; Willow; Meadow; Prospect; Market; Magnolia; Railroad; Orchard; Hickory; Sycamore
        North 5th; West 21st; Martin Luther King; Old Mill; Mountain View; Maine; Lark; Rover; Marker; Sprint; Wallow
        """
    );

    private static readonly string[] Companies = Lists.Items(
        """
        Harbor Logistics Inc.; Summit Medical Group; Prairie Insurance Company; Redwood Software LLC; Keystone Builders
        Lakeside Community College; Baker & Sons Plumbing; Northern Freight Inc.; Café Olé; Granite Financial Services
        Valley Veterinary Clinic; Pioneer Electric Cooperative; Blue Heron Books; Metro Dental Associates
        Riverside Manufacturing Inc.; Juniper Consulting (USA); Evergreen Landscaping; Coastal Medical Supply
        First Street Bakery; Summit Financial Group; Atlas Engineering LLC; O'Neill Hardware; 3 Rivers Printing
        Kwik Kleen Laundry; Harbour Lights Theatre; eMotion Studios; Why Not? Travel; A+ Tutoring; Studio 54 Salon
        """
    );

    private static readonly string[] Notes = Lists.Items(
        """
        Prefers to be contacted by email; Asked for a quarterly statement; Leave parcels with the front desk
        Referred by an existing customer; Moved here from another branch; Call before delivery (the gate is locked)
        Interested in the annual maintenance plan; Invoice goes to the accounting department; Closed on Mondays
        Still at this address? Check next time; Wants: 1) a catalog 2) a price list; Orders are usually < 10 units
        See https://example.com/account?view=notes; Speaks Portuguese and Spanish; Very happy with the service :)
        """
    );

    public static Table Generate()
    {
        var dealer = new Dice("customers");
        string[][] towns = dealer.Deal(Towns.All, Count);
        string[] firstNames = dealer.Deal(People.FirstNames, Count),
            lastNames = dealer.Deal(People.LastNames, Count);
        return Table.Generate(
            "customers",
            "customer_id,first_name,last_name,company,email,phone,street,city,state,zip,joined,segment,newsletter,notes",
            Count,
            (dice, index) =>
                [
                    $"C{100_000 + (index * 7) + dice.Below(7)}",
                    firstNames[index],
                    lastNames[index],
                    dice.Percent(55) ? dice.Skewed(Companies) : "",
                    dice.Percent(92) ? Email(dice, firstNames[index][..1] + lastNames[index]) : "",
                    dice.Percent(85) ? $"({dice.Between(201, 989)}) 555-01{dice.Digits(2)}" : "",
                    Street(dice),
                    .. towns[index],
                    $"{dice.Day(2012, 12):MM/dd/yyyy}",
                    dice.Skewed("Consumer", "Small Business", "Corporate", "Education", "Government", "Nonprofit"),
                    dice.Skewed("No", "Yes"),
                    dice.Percent(15) ? dice.Skewed(Notes) : "",
                ]
        );
    }

    private static string Email(Dice dice, string name) =>
        string.Concat(name.Where(char.IsAsciiLetter)).ToLowerInvariant()
        + $"{dice.Below(1000)}@example.{dice.Skewed("com", "org", "net")}";

    private static string Street(Dice dice) =>
        dice.Percent(3)
            ? $"PO Box {dice.Between(1, 999)}"
            : $"{dice.Between(1, 4999)} {dice.Skewed(Streets)} {dice.Skewed("Street", "Avenue", "Road", "Drive", "Lane")}"
                + (dice.Percent(10) ? $", Apt {dice.Between(1, 30)}" : "");
}
