namespace DataCleaner.Accuracy.Tables;

/// <summary>A small inventory with only six genera, so each check has little evidence.</summary>
internal static class Trees
{
    private static readonly string[][] Genera = Lists.Rows(
        "Betula|Betulaceae; Quercus|Fagaceae; Acer|Sapindaceae; Fagus|Fagaceae; Tilia|Malvaceae; Alnus|Betulaceae"
    );

    private static readonly string[] Landmarks = Lists.Items(
        """
        pond; main gate; playground; bandstand; tennis courts; war memorial; rose garden; old boathouse; visitor centre
        bridge over the stream; groundskeeper's cottage; entrance from the station; cricket pavilion; southern car park
        """
    );

    public static Table Generate() =>
        Table.Generate(
            "trees",
            "tag,genus,family,height_m,girth_cm,condition,inspected,value,location",
            200,
            (dice, index) =>
                [
                    $"T{index + 101}",
                    .. dice.Skewed(Genera),
                    $"{dice.Around(180, 140) / 10m:0.0}",
                    $"{dice.Around(150, 130)}",
                    dice.Skewed("good", "fair", "excellent", "poor", "dead"),
                    $"{new DateOnly(2024, 5, 6).AddDays(index / 12):d MMM yyyy}",
                    $"£{dice.Around(4200, 3800):N0}",
                    $"{dice.Any("Near", "Behind", "Beside", "North of", "Directly opposite")} the {dice.Skewed(Landmarks)}",
                ]
        );
}
