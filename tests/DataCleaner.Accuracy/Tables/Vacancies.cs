namespace DataCleaner.Accuracy.Tables;

/// <summary>Job filings. Work is usually in the employer's own town, and pay is by the year or by the hour.</summary>
internal static class Vacancies
{
    private const string Header =
        "employer,employer_city,employer_state,case_number,job_title,occupation_code,work_city,work_state,"
        + "pay_unit,pay_from,pay_to,received,decided,start_date,end_date,full_time,duties";

    // Title, occupation code and yearly pay in thousands.
    private static readonly string[][] Jobs = Lists.Rows(
        """
        Software Developer|15-1252|120; Registered Nurse|29-1141|85; Accountant|13-2011|75; Data Scientist|15-2051|110
        Mechanical Engineer|17-2141|95; Management Analyst|13-1111|95; Physical Therapist|29-1123|95
        Civil Engineer|17-2051|90; Database Administrator|15-1242|100; Graphic Designer|27-1024|58
        Electrical Engineer|17-2071|105; Financial Manager|11-3031|150; Pharmacist|29-1051|130; Chemist|19-2031|82
        Market Research Analyst|13-1161|72; Architect|17-1011|90; Statistician|15-2041|100; Veterinarian|29-1131|115
        Software Developer II|15-1252|135; Chemical Engineer|17-2041|110; Economist|19-3011|115; Physicist|19-2012|150
        Biochemist|19-1021|105; Anesthesiologist|29-1211|340; Software Developer I|15-1252|95; Chief Executive|11-1011|420
        """
    );

    private static readonly string[] Employers =
    [
        .. from trade in Lists.Items("Technologies Inc.; Health System; Engineering LLC; Consulting Group; University")
        from name in Lists.Items("Northfield; Clearwater; Ironwood; Silverline; Brightwell; Stonebridge; Fairmont")
        select $"{name} {trade}",
        .. Lists.Items(
            "Southfield Technologies Inc.; Fairmount University; Lee & Park LLP; Zentrix Labs; Q2 Analytics"
        ),
    ];

    private static readonly string[] Duties = Lists.Items(
        """
        Prepare reports; Supervise junior staff; Meet with clients; Review technical documents; Maintain records
        Train new employees; Plan and schedule projects; Analyze results; Ensure compliance with regulations; Manage budgets
        """
    );

    public static Table Generate() => Table.Generate("vacancies", Header, 1500, Record);

    private static string[] Record(Dice dice, int index)
    {
        string employer = dice.Skewed(Employers);
        string[] office = new Dice(employer).Any(Towns.All[..40]),
            site = dice.Percent(92) ? office : dice.Skewed(Towns.All),
            job = dice.Skewed(Jobs);
        bool isHourly = dice.Percent(15);
        decimal pay = Lists.Number(job[2]) * 10 * dice.Around(100, 30) / (isHourly ? 2080 : 1);
        DateOnly received = dice.Day(2024, 1),
            start = received.AddDays(dice.Between(30, 180));
        return
        [
            employer,
            .. office[..2],
            $"J-{received:yy}{received.DayOfYear:000}-{(index * 7919 % 900_000) + 100_000}",
            .. job[..2],
            .. site[..2],
            isHourly ? "Hour" : "Year",
            $"{pay:0.00}",
            dice.Percent(60) ? $"{pay * dice.Between(100, 140) / 100:0.00}" : "",
            $"{received:yyyy-MM-dd}",
            $"{received.AddDays(dice.Between(5, 25)):yyyy-MM-dd}",
            $"{start:yyyy-MM-dd}",
            $"{start.AddYears(dice.Skewed(3, 1, 2)).AddDays(-1):yyyy-MM-dd}",
            dice.Percent(97) ? "Y" : "N",
            string.Join(". ", dice.Shuffled([.. Duties])[..(dice.Percent(1) ? 10 : dice.Between(1, 4))])
                + "."
                + index switch
                {
                    400 => " Write quarterly forecasts.",
                    900 => " Arrange maintenance contracts.",
                    _ => "",
                },
        ];
    }
}
