namespace DataCleaner.Accuracy.Tables;

/// <summary>A daily log with day-first dates and decimal commas. Most days are dry, and a few bring storms.</summary>
internal static class Weather
{
    private const string Header =
        "reading,date,instrument,temp_min,temp_max,rain_mm,humidity,pressure_hpa,wind,sky,observer";

    private static readonly int[] MonthlyTenths = [5, 15, 50, 95, 140, 175, 195, 190, 145, 95, 50, 15];

    private static readonly string[] Winds = Lists.Items("W; SW; WSW; NW; S; WNW; E; SSW; N; NE; SE; ENE; NNW; ESE; NNE");

    public static Table Generate() => Table.Generate("weather", Header, 900, Record);

    private static string[] Record(Dice dice, int index)
    {
        static string Tenths(int tenths) => $"{tenths / 10m:0.0}".Replace('.', ',');
        DateOnly day = new DateOnly(2021, 3, 1).AddDays(index);
        int mean = dice.Around(MonthlyTenths[day.Month - 1], 100),
            rain = dice.Percent(40) ? dice.LongTail(10, 700) - dice.Below(10) : 0;
        return
        [
            $"{index + 1}",
            $"{day:dd.MM.yyyy}",
            "Station 12",
            Tenths(mean - dice.Between(10, 60)),
            Tenths(mean + dice.Between(10, 70)),
            dice.Percent(97) ? Tenths(rain) : "",
            dice.Percent(96) ? $"{dice.Around(rain > 0 ? 82 : 65, 18)}" : "",
            dice.Percent(97) ? Tenths(dice.Around(10_140, 330)) : "",
            dice.Skewed(Winds),
            rain == 0 ? dice.Skewed("partly cloudy", "overcast", "clear", "fog", "haze")
                : mean < 10 ? dice.Skewed("snow", "sleet")
                : dice.Skewed("rain", "showers", "drizzle", "thunderstorm", "hail"),
            dice.Percent(4) ? "Søren Dahl" : day.Year < 2022 ? "Jürgen Weiß" : "Agnès Béraud",
        ];
    }
}
