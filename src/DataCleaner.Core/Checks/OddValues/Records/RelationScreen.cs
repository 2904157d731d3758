using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Picks, from the sample, the pairs of fields in which records that share a key agree far more than by chance.</summary>
internal static class RelationScreen
{
    private const int MostFields = 600,
        FirstLook = 24,
        MostTwins = 2000,
        FewestKeys = 2;
    private const double LeastAgreement = 0.2;

    /// <returns>The most telling first.</returns>
    public static List<(int Key, int Value)> Run(FieldJudge[] judges)
    {
        int[] fields =
        [
            .. Enumerable.Range(0, judges.Length).Where(field => Varies(judges[field].Field)).Take(MostFields),
        ];
        if (fields.Length < 2)
            return [];
        TableValues table = judges[0].Field.Table;
        int[][] columns = table.ForEachColumn(field =>
            Array.BinarySearch(fields, field) < 0
                ? []
                : Array.ConvertAll(
                    judges[field].Field.Sample,
                    value => judges[field].SoundEntryOf(judges[field].Field.IdOf(value))
                )
        );
        return
        [
            .. table
                .ForEachColumn(key =>
                    columns[key].Length > 0 && MayBeKey(judges[key].Field) ? Screen(key, fields, columns, judges) : []
                )
                .SelectMany(pairs => pairs)
                .OrderByDescending(pair => pair.Promise)
                .Select(pair => (pair.Key, pair.Value)),
        ];
    }

    private static bool Varies(FieldModel field) =>
        field.Distinct >= FewestKeys && field.SingleShare < 0.9 && field.Real >= 8;

    /// <summary>Measurements, dates, remarks and answers are shared by chance, and name nothing.</summary>
    private static bool MayBeKey(FieldModel field) =>
        field.Reader is NumberReader numbers
            ? numbers is { IsAlwaysWhole: true, Unit: null }
            : field.Type == FieldType.Text && !field.IsProse && !FieldNames.IsQuestion(field.Name);

    [MethodImpl(Hot)]
    private static List<(int Key, int Value, double Promise)> Screen(
        int key,
        int[] fields,
        int[][] columns,
        FieldJudge[] judges
    )
    {
        var twins = new List<(int Record, int Earlier)>();
        var lastWith = new Dictionary<int, int>();
        for (int record = 0; record < columns[key].Length && twins.Count < MostTwins; record++)
        {
            if (columns[key][record] >= 0 && lastWith.TryGetValue(columns[key][record], out int earlier))
                twins.Add((record, earlier));
            lastWith[columns[key][record]] = record;
        }

        var pairs = new List<(int, int, double)>();
        foreach (int value in fields)
        {
            if (value != key && Compare(twins, columns[value]) is var (agreement, chance))
            {
                double lift = (agreement - chance) / (1 - chance);
                pairs.Add(
                    (key, value, (lift * lift * Math.Log(1 + judges[value].Field.Distinct)) + (agreement < 1 ? 1 : 0))
                );
            }
        }
        return pairs;
    }

    [MethodImpl(Hot)]
    private static (double Agreement, double Chance)? Compare(List<(int Record, int Earlier)> twins, int[] values)
    {
        int compared = 0,
            agreeing = 0,
            byChance = 0,
            stranger = -1;
        foreach ((int record, int earlier) in twins)
        {
            if (values[record] < 0 || values[earlier] < 0)
                continue;
            agreeing += values[record] == values[earlier] ? 1 : 0;
            byChance += values[record] == stranger ? 1 : 0;
            stranger = values[earlier];
            if (
                (++compared == FirstLook && agreeing < 2)
                || (compared == 8 * FirstLook && (agreeing - byChance) * 8 < compared - byChance)
            )
            {
                return null;
            }
        }
        double agreement = (double)agreeing / compared,
            chance = (double)byChance / compared;
        bool isPromising =
            compared >= 4 && chance < 1 && (agreement - chance) / (1 - chance) >= (chance < 0.1 ? LeastAgreement : 0.4);
        return isPromising ? (agreement, chance) : null;
    }
}
