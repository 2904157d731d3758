using System.Runtime.ExceptionServices;

namespace DataCleaner;

/// <summary>Ways to work on every core. A failure on any thread comes out as itself.</summary>
internal static class Threads
{
    private const int TasksPerCore = 6;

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

    /// <summary>Hands out the indexes one by one and not in ranges, for work that a few of them hold most of.</summary>
    public static void ForEach(int count, Action<int> work, bool isWorthThreads, CancellationToken cancellation)
    {
        int next = -1;
        For(
            isWorthThreads ? Environment.ProcessorCount : 1,
            _ =>
            {
                for (int index; (index = Interlocked.Increment(ref next)) < count;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(index);
                }
            },
            cancellation
        );
    }

    /// <summary>Works on each index on any thread, and runs what that returns on this thread, in order.</summary>
    public static void InOrder(int count, Func<int, Action?> work, CancellationToken cancellation)
    {
        var started = new Queue<Task<Action?>>();
        try
        {
            for (int done = 0; done < count; done++)
            {
                cancellation.ThrowIfCancellationRequested();
                while (count > 1 && started.Count < Math.Min(count - done, TasksPerCore * Environment.ProcessorCount))
                {
                    int index = done + started.Count;
                    started.Enqueue(Task.Run(() => work(index), CancellationToken.None));
                }
                (count > 1 ? started.Dequeue().GetAwaiter().GetResult() : work(0))?.Invoke();
            }
        }
        finally
        {
            // The caller may free what they use. Any failure of theirs comes after the one that is being thrown.
            foreach (Task task in started)
                Task.WaitAny([task], CancellationToken.None);
        }
    }
}
