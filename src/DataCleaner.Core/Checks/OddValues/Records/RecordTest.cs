using DataCleaner.Profiling;
using DataCleaner.Reading;
using DataCleaner.Text;

namespace DataCleaner.Checks;

/// <summary>A kind of oddity that lies between fields or records. Like a <see cref="BatchExaminer"/>, each step runs on any thread, and what it returns in file order.</summary>
internal abstract class RecordTest
{
    /// <summary>Whether it needs a reading of its own before it can judge.</summary>
    public virtual bool MustCount => false;

    /// <summary>Asked when any counting is over.</summary>
    public abstract bool HasWork { get; }

    public virtual Action? Count(JudgedBatch batch) => null;

    public virtual void FinishCounting() { }

    public abstract Action? Judge(JudgedBatch batch);
}
