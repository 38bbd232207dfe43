using System.Collections.Concurrent;

namespace SolarController.Analysis;

/// <summary>Lets the stages of a pass run on separate cores.</summary>
internal static class ReadAhead
{
    private const int ChunkLength = 256;
    private const int MostChunksAhead = 4;

    /// <summary>
    /// The same items in the same order, made on a thread of their own. The source must not change an item that it has
    /// given. Its exceptions reach the reader, and it never outlives the enumeration.
    /// </summary>
    public static IEnumerable<T> Of<T>(IEnumerable<T> source)
    {
        using var ready = new BlockingCollection<T[]>(MostChunksAhead);
        using var abandoned = new CancellationTokenSource();
        Task maker = Task.Factory.StartNew(
            () => Make(source, ready, abandoned.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        try
        {
            foreach (T[] chunk in ready.GetConsumingEnumerable())
            {
                foreach (T item in chunk)
                {
                    yield return item;
                }
            }

            maker.GetAwaiter().GetResult();
        }
        finally
        {
            abandoned.Cancel();
            Task.WaitAny(maker);
        }
    }

    private static void Make<T>(IEnumerable<T> source, BlockingCollection<T[]> ready, CancellationToken abandoned)
    {
        try
        {
            foreach (T[] chunk in source.Chunk(ChunkLength))
            {
                ready.Add(chunk, abandoned);
            }
        }
        finally
        {
            ready.CompleteAdding();
        }
    }
}
