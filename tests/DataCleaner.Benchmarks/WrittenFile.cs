using System.Security.Cryptography;

namespace DataCleaner.Benchmarks;

internal static class WrittenFile
{
    /// <summary>
    /// Two hashes: of the lines in any order and with any line ending, for a peer that sorts, and then of the bytes.
    /// Both leave out quotes, because the peers write fewer of them.
    /// </summary>
    public static string Hashes(string path)
    {
        byte[] bytes = File.ReadAllBytes(path);
        int length = 0;
        foreach (byte value in bytes)
        {
            bytes[length] = value;
            length += value == '"' ? 0 : 1;
        }

        ReadOnlySpan<byte> text = bytes.AsSpan(0, length);
        long lines = 0;
        foreach (Range line in text.Split((byte)'\n'))
        {
            var hash = new HashCode();
            hash.AddBytes(text[line].TrimEnd((byte)'\r'));
            lines += hash.ToHashCode();
        }
        return $"{lines:X} {Convert.ToHexString(SHA256.HashData(text))}";
    }
}
