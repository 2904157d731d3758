namespace DataCleaner.Knowledge;

/// <summary>The compiled files of the Data folder, read in place from the assembly's image.</summary>
internal static unsafe class EmbeddedData
{
    /// <summary>The memory stays valid for as long as the assembly is loaded.</summary>
    public static byte* Open(string name, out int length)
    {
        using var stream = (UnmanagedMemoryStream)typeof(EmbeddedData).Assembly.GetManifestResourceStream(name)!;
        length = (int)stream.Length;
        return stream.PositionPointer;
    }

    public static string ReadText(string name) => Encoding.UTF8.GetString(Open(name, out int length), length);
}
