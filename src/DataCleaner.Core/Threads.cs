using System.Runtime.ExceptionServices;

namespace DataCleaner;

internal static class Threads
{
    /// <summary>Works on each index, on every core. A failure comes out as itself.</summary>
    public static void For(int count, Action<int> work, CancellationToken cancellation)
    {
        try
        {
            if (count == 1)
                work(0);
            else
                Parallel.For(0, count, new ParallelOptions { CancellationToken = cancellation }, work);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Capture(errors.InnerException!).Throw();
        }
    }
}
