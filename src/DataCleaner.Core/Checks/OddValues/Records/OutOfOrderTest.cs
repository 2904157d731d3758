using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A start after its end, or a minimum above its maximum.</summary>
internal sealed class OutOfOrderTest : RecordTest
{
    private const int MostDates = 24,
        Neighbours = 2,
        MostSampled = 4000;

    private static readonly string[][] Opposites =
    [
        ["start", "end"],
        ["start", "stop"],
        ["start", "finish"],
        ["begin", "end"],
        ["started", "ended"],
        ["min", "max"],
        ["minimum", "maximum"],
        ["low", "high"],
        ["lo", "hi"],
        ["lower", "upper"],
        ["from", "to"],
        ["first", "last"],
        ["earliest", "latest"],
        ["birth", "death"],
        ["born", "died"],
        ["von", "bis"],
        ["beginn", "ende"],
        ["début", "fin"],
        ["debut", "fin"],
        ["inicio", "fin"],
    ];

    private readonly List<(FieldModel First, FieldModel Second, string Reason)> _pairs = [];

    public OutOfOrderTest(FieldJudge[] judges)
    {
        FieldModel[] ordered =
        [
            .. judges.Select(judge => judge.Field).Where(field => field.Reader.IsNumeric || field.Reader.IsDate),
        ];
        var samples = new Dictionary<FieldModel, double[]>();
        double[] SampleOf(FieldModel field) =>
            samples.GetOrAdd(field, () =>
                [.. field.Sample.Take(MostSampled).Select(value => MagnitudeOf(field, value))]
            );

        var named = new HashSet<FieldModel>();
        foreach ((FieldModel first, FieldModel second) in NamedPairs(ordered))
        {
            (int compared, int broken) = Compare(SampleOf(first), SampleOf(second), 0);

            // A journey may as well start east of its end as west.
            if (broken <= Math.Max(compared >= 3 ? 1 : 0, compared / (first.Reader.IsDate ? 4 : 10)) && compared > 0)
                Add(first, second, compared, broken);
            named.UnionWith([first, second]);
        }

        FieldModel[] dates = [.. ordered.Where(field => field.Reader.IsDate).Take(MostDates)];
        IEnumerable<(FieldModel, FieldModel)> unnamed = dates
            .SelectMany((first, i) => dates.Skip(i + 1).Select(second => (first, second)))
            .Concat(
                ordered.SelectMany(
                    (first, i) =>
                        ordered
                            .Skip(i + 1)
                            .Take(Neighbours)
                            .Where(second => AreAlike(first, second))
                            .Select(second => (first, second))
                )
            );
        foreach (
            (FieldModel first, FieldModel second) in unnamed.Where(pair =>
                !(named.Contains(pair.Item1) && named.Contains(pair.Item2))
            )
        )
        {
            AddIfItHolds(first, second, SampleOf(first), SampleOf(second));
            AddIfItHolds(second, first, SampleOf(second), SampleOf(first));
        }
    }

    public override bool HasWork => _pairs.Count > 0;

    [MethodImpl(Hot)]
    public override Action? Judge(JudgedBatch batch)
    {
        foreach ((FieldModel first, FieldModel second, string reason) in _pairs)
        {
            for (int record = 0; record < batch.Count; record++)
            {
                if (
                    IsBroken(
                        first,
                        MagnitudeOf(first, batch[record, first.Column]),
                        MagnitudeOf(second, batch[record, second.Column])
                    )
                    && IsSound(batch, record, first)
                    && IsSound(batch, record, second)
                )
                {
                    batch.Add(
                        record,
                        second.Column,
                        new Oddity(
                            OddKind.OutOfOrder,
                            $"{first.Name} is {Oddity.Quoted(Utf8Text.Decode(batch[record, first.Column]))}, {reason}"
                        )
                    );
                }
            }
        }
        return null;
    }

    /// <summary>A bare year or month gives no day to compare.</summary>
    private static bool IsSound(JudgedBatch batch, int record, FieldModel field) =>
        !batch.IsOdd(record, field.Column)
        && (!field.Reader.IsDate || batch[record, field.Column].Length > 7 || field.MeanLength < 8);

    /// <summary>A date without a time may mean any hour of its day.</summary>
    [MethodImpl(Inline)]
    private static bool IsBroken(FieldModel field, double first, double second) =>
        first > second
        && !(field.Reader is DateReader { HasShortYears: true } && first - second > 20 * 365)
        && (!field.Reader.IsDate || second != Math.Floor(second) || first >= second + 1);

    [MethodImpl(Inline)]
    private static double MagnitudeOf(FieldModel field, ReadOnlySpan<byte> value) =>
        !value.IsEmpty && field.Reader.Read(value) is { Fits: true } reading ? reading.Magnitude : double.NaN;

    private static IEnumerable<(FieldModel, FieldModel)> NamedPairs(FieldModel[] fields)
    {
        ILookup<string, FieldModel> byName = fields.ToLookup(field => string.Concat(FieldNames.WordsOf(field.Name)));
        foreach (FieldModel first in fields)
        {
            string name = string.Concat(FieldNames.WordsOf(first.Name));
            IEnumerable<FieldModel> partners = Opposites
                .Where(pair => name.Contains(pair[0]))
                .SelectMany(pair => byName[name.Replace(pair[0], pair[1])])
                .Where(second => second.Reader.IsDate == first.Reader.IsDate);
            if (
                partners.FirstOrDefault() is { } second
                && (first.Reader.IsDate || !FieldNames.HasWord(first.Name, "day", "month", "hour", "minute", "time"))
            )
            {
                yield return (first, second);
            }
        }
    }

    private static bool AreAlike(FieldModel first, FieldModel second) =>
        first.Reader.IsNumeric
        && first.Type == second.Type
        && first.Distinct >= 10
        && second.Distinct >= 10
        && !(first.Name + second.Name).Any(char.IsDigit);

    /// <summary>Unrelated records must often break the order, or it says no more than that one field is the larger.</summary>
    private void AddIfItHolds(FieldModel first, FieldModel second, double[] firsts, double[] seconds)
    {
        (int compared, int broken) = Compare(firsts, seconds, 0);
        (int strangers, int byChance) = Compare(firsts, seconds, 1);
        bool isDate = first.Reader.IsDate;
        int ties = firsts.Where((value, i) => value == seconds[i]).Count();
        if (
            compared >= (isDate ? 30 : 100)
            && broken <= Math.Max(1, compared / 100)
            && byChance * (isDate ? 10 : 3) >= strangers
            && ties * 10 < compared * 9
        )
        {
            Add(first, second, compared, broken);
        }
    }

    private void Add(FieldModel first, FieldModel second, int compared, int broken)
    {
        bool sawAll = first.Table.RecordCount <= Math.Min(MostSampled, first.Sample.Length);
        string order = first.Reader.IsDate ? "no later" : "no greater";
        if (broken > 0 || !sawAll)
        {
            _pairs.Add(
                (
                    first,
                    second,
                    $"but in {Visible.Number(compared - broken)} of {Visible.Number(compared)} {(sawAll ? "" : "sampled ")}records it is {order} than {second.Name}"
                )
            );
        }
    }

    [MethodImpl(Hot)]
    private static (int Compared, int Broken) Compare(double[] firsts, double[] seconds, int shift)
    {
        (int compared, int broken) = (0, 0);
        for (int i = shift; i < firsts.Length; i++)
        {
            compared += double.IsNaN(firsts[i] + seconds[i - shift]) ? 0 : 1;
            broken += firsts[i] > seconds[i - shift] ? 1 : 0;
        }
        return (compared, broken);
    }
}
