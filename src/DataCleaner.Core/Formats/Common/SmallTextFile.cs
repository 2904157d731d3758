using DataCleaner.Text;

namespace DataCleaner.Formats.Common;

/// <summary>Reads a file that a person writes, such as a schema or settings, into one string.</summary>
public static class SmallTextFile
{
    /// <param name="kind">What messages call the file, such as "settings file".</param>
    /// <param name="badContent">The id of the error for a file that is too large or is not UTF-8.</param>
    public static string Read(string path, string kind, int mostBytes, ErrorId badContent)
    {
        string name = $"The {kind} '{path}'";
        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            var bytes = new MemoryStream();
            byte[] block = new byte[64 << 10];
            for (int read; bytes.Length <= mostBytes && (read = file.Read(block, 0, block.Length)) > 0;)
                bytes.Write(block, 0, read);
            if (bytes.Length > mostBytes)
            {
                throw new TableException(
                    badContent,
                    $"{name} is over the limit of {mostBytes >> 20} MiB. Check that it is the right file."
                );
            }

            // Windows PowerShell's > writes UTF-16, with a byte order mark.
            bytes.Position = 0;
            using var reader = new StreamReader(bytes, Utf8Text.Strict, detectEncodingFromByteOrderMarks: true);
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException error)
        {
            throw new TableException(badContent, $"{name} is not UTF-8. Save it again in that encoding.", error);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException(
                ErrorId.PathNotFound,
                $"{name} does not exist. Check the name and the current location.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new TableException(ErrorId.ReadFailed, $"{name} cannot be read. {error.Message}", error);
        }
    }
}
