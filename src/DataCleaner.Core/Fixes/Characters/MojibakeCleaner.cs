using DataCleaner.Reading;
using DataCleaner.Text;
using DataCleaner.Writing;

namespace DataCleaner.Fixes;

/// <summary>Undoes one round of misdecoding; <see cref="CleaningFix"/> repeats it until the value is stable.</summary>
public sealed class MojibakeCleaner : ValueCleaner
{
    internal override string Reason => "Mojibake";

    internal override bool CleansPreamble => true;

    internal override List<int> Sift(Batch batch) => MojibakeFinder.Sift(batch);

    internal override bool Clean(EditableValue value) =>
        value.Apply(
            Mojibake
                .FindRepairs(value.Text)
                .FindAll(repair => Enumerable.Range(repair.Start, repair.End - repair.Start).All(value.MayChange))
        );
}
