namespace DataCleaner.Accuracy.Tables;

/// <summary>A herbarium. Names and places have long tails, and each collector mostly stays in one country.</summary>
internal static class Specimens
{
    private const int Count = 1800;

    private static readonly string[][] Species = Lists.Rows(
        """
        Betulaceae|Betula pendula|silver birch; Fagaceae|Quercus robur|pedunculate oak; Pinaceae|Pinus sylvestris|Scots pine
        Fagaceae|Fagus sylvatica|European beech; Ericaceae|Calluna vulgaris|heather; Rosaceae|Sorbus aucuparia|rowan
        Betulaceae|Alnus glutinosa|black alder; Ericaceae|Vaccinium myrtillus|bilberry; Cyperaceae|Carex nigra|common sedge
        Salicaceae|Salix caprea|goat willow; Asteraceae|Achillea millefolium|yarrow; Fabaceae|Trifolium repens|white clover
        Pinaceae|Picea abies|Norway spruce; Betulaceae|Corylus avellana|hazel; Rosaceae|Prunus spinosa|blackthorn
        Poaceae|Poa annua|annual meadow-grass; Ranunculaceae|Ranunculus acris|meadow buttercup; Rosaceae|Rosa canina|dog rose
        Betulaceae|Betula pubescens|downy birch; Fagaceae|Quercus petraea|sessile oak; Salicaceae|Populus tremula|aspen
        Fabaceae|Trifolium pratense|red clover; Urticaceae|Urtica dioica|stinging nettle; Oleaceae|Fraxinus excelsior|ash
        Plantaginaceae|Plantago lanceolata|ribwort plantain; Juncaceae|Juncus effusus|soft rush; Asteraceae|Bellis perennis|daisy
        Campanulaceae|Campanula rotundifolia|harebell; Poaceae|Festuca rubra|red fescue; Salicaceae|Salix alba|white willow
        Droseraceae|Drosera rotundifolia|round-leaved sundew; Ranunculaceae|Caltha palustris|marsh marigold
        Lamiaceae|Mentha aquatica|water mint; Cyperaceae|Carex flava|large yellow-sedge; Rosaceae|Rubus idaeus|raspberry
        Fabaceae|Lotus corniculatus|bird's-foot trefoil; Ericaceae|Vaccinium vitis-idaea|cowberry; Taxaceae|Taxus baccata|yew
        Violaceae|Viola canina|heath dog-violet; Caprifoliaceae|Succisa pratensis|devil's-bit scabious
        Cyperaceae|Carex flacca|glaucous sedge; Pinaceae|Pinus nigra|black pine; Fagaceae|Quercus rubra|red oak
        Pinaceae|Abies alba|silver fir; Poaceae|Poa alpina|alpine meadow-grass; Betulaceae|Betula nana|dwarf birch
        Salicaceae|Salix × fragilis|crack willow; Fabaceae|Vicia cracca|tufted vetch; Apocynaceae|Vinca minor|lesser periwinkle
        """
    );

    // Country, its code, locality, latitude, longitude and elevation.
    private static readonly string[][] Places = Lists.Rows(
        """
        Germany|DE|Göttingen|51.53|9.93|150; Sweden|SE|Uppsala|59.86|17.64|15; Germany|DE|Freiburg im Breisgau|47.99|7.85|280
        France|FR|Fontainebleau|48.40|2.70|80; United Kingdom|GB|Cambridge|52.21|0.12|10; Austria|AT|Innsbruck|47.27|11.40|570
        Switzerland|CH|Zürich|47.38|8.54|410; Poland|PL|Kraków|50.06|19.94|220; Germany|DE|Hamburg|53.55|9.99|10
        France|FR|Besançon|47.24|6.02|250; Sweden|SE|Umeå|63.83|20.26|15; United Kingdom|GB|Aviemore|57.19|-3.83|210
        Norway|NO|Lillehammer|61.12|10.47|180; Germany|DE|Tübingen|48.52|9.06|340; Spain|ES|León|42.60|-5.57|840
        Czechia|CZ|Brno|49.20|16.61|240; France|FR|Grenoble|45.19|5.72|210; Germany|DE|Frankfurt (Oder)|52.35|14.55|40
        Austria|AT|Linz|48.31|14.29|270; Finland|FI|Jyväskylä|62.24|25.75|90; Italy|IT|Bolzano|46.50|11.35|260
        Switzerland|CH|Davos|46.80|9.84|1560; Denmark|DK|Silkeborg|56.17|9.55|30; Ireland|IE|Killarney|52.06|-9.51|50
        France|FR|Lyon|45.76|4.84|170; Norway|NO|Tromsø|69.65|18.96|10; Poland|PL|Białowieża|52.70|23.87|160
        Slovenia|SI|Bled|46.37|14.11|500; Slovakia|SK|Poprad|49.06|20.30|670; Switzerland|CH|Zermatt|46.02|7.75|1610
        Germany|DE|Homburg|49.32|7.34|230; Austria|AT|Lienz|46.83|12.77|670; Switzerland|CH|Fribourg|46.81|7.16|610
        France|FR|Laon|49.56|3.62|100; Iceland|IS|Akureyri|65.68|-18.09|10; Greece|GR|Ioannina (Ιωάννινα)|39.67|20.85|480
        """
    );

    private static readonly string[] Collectors = Lists.Items(
        """
        K. Müller; A. Lindström; H. Schneider; C. Lefèvre; J. Whitfield; M. Gruber; R. Bühler; E. Wójcik; T. Hansen
        P. Novák; S. Moreau; L. Andersson; D. O'Connor; I. Fernández; B. Virtanen; K. Müller & H. Schneider; G. Rossi
        M. Huber; K. Möller; T. Hanssen; L. Anderson; Н. Иванова
        """
    );

    private static readonly string[] Habitats = Lists.Items(
        """
        deciduous woodland; grassland; roadside; heathland; coniferous forest; river bank; hedgerow; wet meadow; peat bog
        lake shore; limestone quarry; railway embankment; pasture; sand dunes; scree; orchard; fen; wetland; moorland; garden
        """
    );

    private static readonly string[] Remarks = Lists.Items(
        """
        Growing in partial shade; Locally abundant along the path; Flowers just opening; Leaves damaged by insects
        Several seedlings nearby; On a steep slope facing south; Duplicate sent to another herbarium; Fruit not yet ripe
        Soil damp and slightly acidic; Probably planted (near an old farmhouse); Label partly illegible; Heavily grazed by deer
        Colour faded in drying; Slope of about 30°; Hybrid? Compare with the next sheet
        """
    );

    public static Table Generate()
    {
        var dealer = new Dice("specimens");
        string[][] species = dealer.Deal(Species, Count),
            places = dealer.Deal(Places, Count);
        return Table.Generate(
            "specimens",
            "catalogNumber,family,genus,scientificName,vernacularName,country,countryCode,locality,decimalLatitude,"
                + "decimalLongitude,geodeticDatum,minimumElevationInMeters,maximumElevationInMeters,eventDate,year,month,"
                + "day,dateIdentified,recordedBy,habitat,individualCount,occurrenceRemarks",
            Count,
            (dice, index) => Record(dice, index, species[index], places[index])
        );
    }

    private static string[] Record(Dice dice, int index, string[] species, string[] place)
    {
        string Near(string degrees) => $"{Lists.Number(degrees) + (dice.Around(0, 900) / 10_000m):0.0000}";
        DateOnly day = new DateOnly(2023 - dice.LongTail(10, 130) + 10, 4, 1).AddDays(dice.Around(100, 100));
        decimal elevation = Lists.Number(place[5]) + (5 * dice.Below(20));
        return
        [
            $"HB-{index + 4001:000000}",
            species[0],
            species[1].Split(' ')[0],
            .. species[1..],
            .. place[..3],
            .. dice.Percent(90) ? [Near(place[3]), Near(place[4]), "WGS84"] : (string[])["", "", ""],
            .. dice.Percent(80) ? [$"{elevation}", $"{elevation + (10 * dice.Below(8))}"] : (string[])["", ""],
            $"{day:yyyy-MM-dd}",
            $"{day.Year}",
            $"{day.Month}",
            $"{day.Day}",
            dice.Percent(85) ? $"{day.AddDays(dice.Below(400)):yyyy-MM-dd}" : "",
            (dice.Percent(85) ? new Dice(place[0]) : dice).Skewed(Collectors),
            dice.Percent(90) ? dice.Skewed(Habitats) : "",
            dice.Percent(90) ? $"{dice.LongTail(1, 200)}" : "",
            dice.Percent(30) ? string.Join(". ", new[] { dice.Skewed(Remarks), dice.Any(Remarks) }.Distinct()) : "",
        ];
    }
}
