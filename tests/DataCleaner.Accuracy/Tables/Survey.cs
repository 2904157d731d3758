namespace DataCleaner.Accuracy.Tables;

/// <summary>Answers to a questionnaire. They tend to agree with each other, and "None" is a real answer.</summary>
internal static class Survey
{
    private const string Header =
        "respondent_id,age,sex,zip,language,education,occupation,household_size,income,pets,"
        + "feels_safe,likes_area,would_recommend,commute_minutes,comment";

    private static readonly string[] Scale = ["Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree"];

    private static readonly string[] Languages = Lists.Items(
        """
        English; Spanish; Chinese; Vietnamese; Tagalog; Arabic; French; Korean; Russian; Portuguese; German; Hindi
        Polish; Italian; Urdu; Persian; Japanese; Haitian Creole; Hmong; Navajo; Danish; Javanese
        """
    );

    private static readonly string[] Occupations = Lists.Items(
        """
        teacher; retired; student; registered nurse; software developer; accountant; sales assistant; truck driver
        electrician; receptionist; social worker; mechanic; librarian; carpenter; pharmacist; chef; lawyer; plumber
        graphic designer; waiter; banker; painter; farmer; writer; baker; printer; preacher; framer; phlebotomist
        """
    );

    private static readonly string[] Subjects = Lists.Items(
        """
        The library; Public transport; The swimming pool; Street lighting; The recycling service; Parking downtown
        The playground near our house; The community center; Snow removal; The farmers' market; The city's website
        """
    );

    private static readonly string[] Opinions = Lists.Items(
        """
        has improved a great deal; is too expensive; could be better; needs more attention from the council
        is excellent; was a disappointment; is the main reason that we stay in this neighborhood; works well enough
        """
    );

    private static readonly string[] Qualifiers = Lists.Items(
        """
        in my opinion; especially in winter; compared with last year; at least on weekends; as my neighbors also say
        although I can only speak for my own family; for now; according to everyone I have talked to about it
        """
    );

    public static Table Generate() => Table.Generate("survey", Header, 700, Record);

    private static string[] Record(Dice dice, int index)
    {
        int mood = dice.Skewed(3, 4, 2, 1, 0);
        string Answer() => dice.Percent(96) ? Scale[dice.Percent(85) ? mood : dice.Below(5)] : "";
        return
        [
            $"R{index + 1:0000}",
            dice.Percent(95) ? $"{(dice.Percent(2) ? dice.Between(85, 101) : dice.Between(18, 80))}" : "",
            dice.Percent(1) ? "X" : dice.Any("F", "M"),
            dice.Skewed(Towns.All)[2],
            dice.Percent(55) ? "English" : dice.Skewed(Languages),
            dice.Skewed("High school", "Bachelor's degree", "Some college", "Master's degree", "Doctorate", "None"),
            dice.Percent(90) ? dice.Skewed(Occupations) : "",
            $"{dice.Skewed(2, 1, 3, 4, 5, 6, 7, 9)}",
            dice.Percent(85) ? $"{500 * (dice.LongTail(40, 900) + dice.Below(60))}" : "",
            dice.Skewed("None", "Dog", "Cat", "Fish", "Bird", "Rabbit", "Rat"),
            Answer(),
            Answer(),
            Answer(),
            dice.Percent(75) ? $"{5 * dice.LongTail(2, 24) - dice.Any(0, 0, 5, 10)}" : "",
            dice.Percent(45) ? $"{dice.Any(Subjects)} {dice.Any(Opinions)}, {dice.Any(Qualifiers)}." : "",
        ];
    }
}
