using DataCleaner.Matching.Names;

namespace DataCleaner.Tests;

public sealed class NearNameTests
{
    [Theory]
    [InlineData("Bank of Ireland", "Bank of Iceland")]
    [InlineData("Austria", "Australia")]
    [InlineData("Embassy of Austria", "Embassy of Australia")]
    [InlineData("Vienna, Austria", "Vienna, Australia")]
    [InlineData("First National Bank", "Second National Bank")]
    [InlineData("Moulton", "Malton")]
    [InlineData("Moulton Primary School", "Malton Primary School")]
    [InlineData("Bolton", "Boston")]
    [InlineData("Bolton Wanderers", "Boston Wanderers")]
    [InlineData("Grand Hotel Central", "Grand Hostel Central")]
    [InlineData("National Bank of Kenya", "National Bank of Egypt")]
    [InlineData("Smith Plumbing Services", "Jones Plumbing Services")]
    [InlineData("Kung Fu Panda", "Kung Fu Panda 2")]
    [InlineData("South Florida", "Florida")]
    [InlineData("Lime", "Limelight")]
    [InlineData("Jane Smith", "John Smith")]
    [InlineData("Mary Wilson", "Mark Wilson")]
    [InlineData("Daniel Jones", "Danielle Jones")]
    [InlineData("Slovakia", "Slovenia")]
    [InlineData("University of Gambia", "University of Zambia")]
    [InlineData("Guinea", "Guinea-Bissau")]
    [InlineData("Sudan", "South Sudan")]
    [InlineData("Virginia", "West Virginia")]
    [InlineData("Vitamin A", "Vitamin C")]
    [InlineData("Hepatitis B vaccine", "Hepatitis C vaccine")]
    [InlineData("Acme Import Company", "Acme Export Company")]
    [InlineData("Report for June 2020", "Report for July 2020")]
    [InlineData("2007 Tour de France", "2008 Tour de France")]
    [InlineData("John Smith Jr.", "John Smith Sr.")]
    [InlineData("Route Sixty", "Route Sixteen")]
    [InlineData("Quercus rubra", "Quercus robur")]
    [InlineData("Department of Biology", "Department of Geology")]
    [InlineData("Hypertension", "Hypotension")]
    [InlineData("Princeton", "Princetown")]
    [InlineData("Mexico", "New Mexico")]
    [InlineData("Malton Primary School", "Melton Primary School")]
    [InlineData("Malton Road", "Melton Road")]
    [InlineData("Malton", "Melton")]
    [InlineData("Maria Garcia", "Mario Garcia")]
    [InlineData("1.5 mg", "15 mg")]
    [InlineData("Aspirin 7.5 mg", "Aspirin 75 mg")]
    [InlineData("Bolt 1/2 inch", "Bolt 12 inch")]
    [InlineData("-5 C", "5 C")]
    [InlineData("under <5 years", "under 5 years")]
    [InlineData("O-", "O+")]
    [InlineData("Grade A+", "Grade A")]
    [InlineData("C++ Developer", "C# Developer")]
    [InlineData("C# Developer", "C Developer")]
    [InlineData("Size XL", "Size XXL")]
    [InlineData("Non-smoker", "Smoker")]
    [InlineData("Mrs John Patel", "Mr John Patel")]

    public void Another_thing_is_no_match(string name, string listed) =>
        Assert.InRange(Confidence(name, listed), 0, Evidence.LeastToSuggest - 0.01);

    [Theory]
    [InlineData("1st National Bank", "First National Bank")]
    [InlineData("Henry the Eighth", "Henry VIII")]
    [InlineData("Thirks", "Thirsk")]
    [InlineData("Whitbey", "Whitby")]
    [InlineData("Quercus robor", "Quercus robur")]
    [InlineData("Katherine Zeta-Jones", "Catherine Zeta-Jones")]
    [InlineData("Jon Okonkwo", "John Okonkwo")]
    [InlineData("Chris Okonkwo", "Christopher Okonkwo")]
    [InlineData("Bill Gates", "William Gates")]
    [InlineData("Intl. Paper Co", "International Paper Company")]
    [InlineData("Univ. of Calif.", "University of California")]
    [InlineData("Acme Tech", "Acme Technologies")]
    [InlineData("Gen Motors", "General Motors")]
    [InlineData("Leeds Medical Centre", "Leeds Medical Center")]
    [InlineData("Labour Party", "Labor Party")]
    [InlineData("Kenyan general election, 2007", "2007 Kenya general elections")]
    [InlineData("1998-99 Leeds season", "1998–1999 Leeds season")]
    [InlineData("Bank of Irland", "Bank of Ireland")]
    [InlineData("Mohammed Okonkwo", "Muhammad Okonkwo")]
    [InlineData("St. Mary's Hospital", "Saint Marys Hospital")]
    [InlineData("Mt Pleasant", "Mount Pleasant")]
    [InlineData("Massachusets", "Massachusetts")]
    [InlineData("Cincinatti", "Cincinnati")]
    [InlineData("Philipines", "Philippines")]
    [InlineData("Phillipines", "Philippines")]
    [InlineData("Martin Luther King", "Martin Luther King Jr.")]
    [InlineData("IBM", "International Business Machines")]
    [InlineData("Micro Soft", "Microsoft")]
    [InlineData("Wal-Mart Stores", "Walmart")]
    [InlineData("Jon Smith", "John Smith")]
    [InlineData("Steven Spielberg", "Stephen Spielberg")]
    [InlineData("Aspirin 7,5mg", "Aspirin 7.5 mg")]
    [InlineData("Paper 1,000 sheets", "Paper 1000 sheets")]
    [InlineData("Okonkwo PS-5", "Okonkwo PS 5")]
    [InlineData("C++ Develper", "C++ Developer")]

    public void Another_spelling_is_a_match(string name, string listed) =>
        Assert.InRange(Confidence(name, listed), Evidence.LeastToSuggest, 1);

    [Theory]
    [InlineData("Fagus sylvatica purpurea", "Fagus sylvatica")]
    [InlineData("Daniela Reyes", "Daniel Reyes")]
    [InlineData("Kayden Okonkwo", "Jayden Okonkwo")]
    [InlineData("Siemens SA", "Siemens AG")]

    [InlineData("Jon Okonkwo", "John Okonkwo")]
    public void An_added_word_or_another_real_name_is_never_sure(string name, string listed) =>
        Assert.InRange(Confidence(name, listed), Evidence.LeastToSuggest, Evidence.LeastToApply - 0.01);

    [Fact]
    public void The_list_shows_which_words_tell_entries_apart()
    {
        const string Name = "1998 Okonkwo Falcons football team",
            Listed = "1998 Okonkwo Falcons baseball team";
        string[] siblings =
        [
            "1990 Quist football",
            "1990 Quist baseball",
            "1991 Vance football",
            "1991 Vance baseball",
        ];
        Assert.InRange(Confidence(Name, Listed), Evidence.LeastToSuggest, 1);
        Assert.InRange(Confidence(Name, Listed, siblings), 0, Evidence.LeastToReport);
    }

    private static double Confidence(string name, string listed, params string[] others)
    {
        string[] list = [listed, "Other Things", "Something Else", .. others];
        NearName near = new NearNames(list.Select(entry => new[] { entry }), default).Find([name]);
        return near.Index == 0 ? near.Confidence : 0;
    }
}
