namespace DataCleaner;

/// <summary>What the two targets spell differently, apart from vectors (see <see cref="Text.Bits"/>).</summary>
internal static class Polyfills
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

#if NET
    /// <summary>Whether this is the build for PowerShell 7.</summary>
    public static bool IsModern => true;

    /// <summary>
    /// Has .NET optimise a method at once. Otherwise it first runs a slow version that counts its branches, and it
    /// would do the same to a copy that was inlined into a caller. Such a method is never precompiled, so it slows every
    /// first call: keep it for code that runs for each byte or cell.

    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>It follows a container's limit and the heap's.</summary>
    public static long AvailableMemory() => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Null if the bytes are not ASCII. For short values this is quicker than decoding UTF-8.</summary>
    public static string? AsciiString(ReadOnlySpan<byte> bytes) =>
        Ascii.IsValid(bytes) ? Encoding.Latin1.GetString(bytes) : null;

    [MethodImpl(Inline)]
    public static bool IsAscii(ReadOnlySpan<byte> bytes) => Ascii.IsValid(bytes);
#else
    public const MethodImplOptions Hot = 0;

    public static bool IsModern => false;

    public static void RegisterCodePages()
    {
        // .NET Framework has every code page built in, and PowerShell 7 registers them itself.
    }

    public static long AvailableMemory() => Environment.Is64BitProcess ? 2L << 30 : 512 << 20;

    public static string? AsciiString(ReadOnlySpan<byte> _) => null;

    public static bool IsAscii(ReadOnlySpan<byte> bytes)
    {
        int all = 0;
        foreach (byte value in bytes)
            all |= value;
        return all < 0x80;
    }

    public static unsafe string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
            return bytes.IsEmpty ? "" : encoding.GetString(start, bytes.Length);
    }

    public static unsafe int GetChars(this Encoding encoding, ReadOnlySpan<byte> bytes, Span<char> chars)
    {
        fixed (byte* source = bytes)
        fixed (char* target = chars)
            return bytes.IsEmpty ? 0 : encoding.GetChars(source, bytes.Length, target, chars.Length);
    }

    public static unsafe int GetBytes(this Encoding encoding, ReadOnlySpan<char> chars, Span<byte> bytes)
    {
        fixed (char* source = chars)
        fixed (byte* target = bytes)
            return chars.IsEmpty ? 0 : encoding.GetBytes(source, chars.Length, target, bytes.Length);
    }

    public static void Replace(this Span<byte> bytes, byte old, byte wanted)
    {
        foreach (ref byte value in bytes)
            value = value == old ? wanted : value;
    }

    public static int Count(this ReadOnlySpan<byte> bytes, byte wanted)
    {
        int count = 0;
        foreach (byte value in bytes)
            count += value == wanted ? 1 : 0;
        return count;
    }
#endif
}
