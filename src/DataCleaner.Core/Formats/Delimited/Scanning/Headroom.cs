namespace DataCleaner.Formats.Delimited.Scanning;

/// <summary>
/// Makes memory run out on the caller's thread, while the others still have a little. A heap that fills to the brim
/// with small objects can fail a thread of PowerShell's own, and that ends the process.
/// </summary>
internal sealed class Headroom
{
    // In small pieces: one large object can fail for want of a free region, with plenty of room left.
    private const int Bytes = 4 << 20,
        Piece = 64 << 10;

    private long _nextLook;

    /// <exception cref="OutOfMemoryException">The heap has a limit, and is close to it.</exception>
    public void Require()
    {
        long used = GC.GetTotalMemory(forceFullCollection: false);
        if (used < _nextLook)
            return;
        long nearlyFull = Polyfills.AvailableMemory() / 4 * 3;
        _nextLook = Math.Max(used + (Bytes / 2), nearlyFull);
        if (used >= nearlyFull)
            GC.KeepAlive(Enumerable.Range(0, Bytes / Piece).Select(_ => new byte[Piece]).ToArray());
    }
}
