using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>Latitude 0 with longitude 0, which is what programs write for no place.</summary>
internal sealed class NullIslandTest(FieldJudge[] judges) : RecordTest
{
    private static readonly Oddity Nowhere = new(
        OddKind.OutOfRange,
        "0, 0 lies in the open sea, and usually stands for no position"
    );

    private readonly List<int[]> _pairs = CoordinatePairs
        .In([.. judges.Select(judge => judge.Field.Name)])
        .FindAll(pair =>
            CoordinatePairs.IsLatitude(judges[pair[0]].Field.Name)
            && pair.All(field => MayHaveZero(judges[field].Field))
        );

    public override bool HasWork => _pairs.Count > 0;

    [MethodImpl(Hot)]
    public override Action? Judge(JudgedBatch batch)
    {
        foreach (int[] pair in _pairs)
        {
            for (int record = 0; record < batch.Count; record++)
            {
                if (IsZero(batch[record, pair[0]], pair[0]) && IsZero(batch[record, pair[1]], pair[1]))
                    batch.Found[(record, pair[0])] = batch.Found[(record, pair[1])] = Nowhere;
            }
        }
        return null;
    }

    private static bool MayHaveZero(FieldModel field) =>
        field.Reader.IsNumeric && (!field.Gathered.IsComplete || field.Magnitudes.CountBetween(0, 0) > 0);

    [MethodImpl(Inline)]
    private bool IsZero(ReadOnlySpan<byte> text, int field) =>
        text is [(byte)'0', ..] or [_, (byte)'0', ..]
        && text[^1] == '0'
        && judges[field].Field.Reader.Read(text) is { Fits: true, Magnitude: 0 };
}
