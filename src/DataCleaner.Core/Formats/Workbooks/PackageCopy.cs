using DataCleaner.Formats.Containers;
using DataCleaner.Storage;

namespace DataCleaner.Formats.Workbooks;

/// <summary>
/// Copies a package with some parts replaced, added or dropped. The other parts keep their bytes, and are not even
/// unpacked. Each call writes at once, so what one part holds may depend on the parts before it.
/// </summary>
internal sealed class PackageCopy
{
    /// <summary>1 January 1980, which Excel gives every part.</summary>
    private const uint NoTime = 0x21 << 16;

    private readonly Stream _source;
    private readonly ZipWriter _zip;
    private readonly List<string> _order;
    private readonly Dictionary<string, ZipHeader> _left = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InvalidDataException">The zip is damaged. The methods may throw this too.</exception>
    public PackageCopy(Package package, AtomicFile file, CancellationToken cancellation)
    {
        (_source, _zip, _order) = (package.File, new ZipWriter(file, cancellation), [.. package.Parts]);
        List<ZipHeader> members = ZipDirectory.Headers(_source);

        // Members that overlap would make the copy far larger than the file.
        if (members.Count != _order.Count || members.Sum(member => (double)member.PackedLength) > _source.Length)
            throw new InvalidDataException("Its directory does not match its parts.");

        // Of two members with one name, the last counts, as it does in reading.
        for (int index = 0; index < members.Count; index++)
            _left[_order[index]] = members[index];
    }

    /// <summary>
    /// Replaces a part, or adds it. Listing a new part's content type and relationship is up to the caller.
    /// </summary>
    /// <param name="part">Such as <c>xl/styles.xml</c>.</param>
    public void Write(string part, Action<Stream> write)
    {
        if (!_left.TryGetValue(part, out ZipHeader? member))
            member = new ZipHeader(Encoding.UTF8.GetBytes(part), ZipHeader.NameIsUtf8, ZipHeader.Deflate, NoTime);
        Drop(part);
        _zip.Add(member, write);
    }

    public void Write(string part, byte[] content) => Write(part, target => target.Write(content, 0, content.Length));

    /// <summary>Copies a part now, unless it was written, kept or dropped before.</summary>
    public void Keep(string part)
    {
        if (_left.TryGetValue(part, out ZipHeader? member))
            _zip.Copy(_source, member);
        Drop(part);
    }

    public void Drop(string part) => _left.Remove(part);

    /// <summary>Keeps all the other parts, and ends the zip. The caller then closes the file and commits it.</summary>
    public void Finish()
    {
        _order.ForEach(Keep);
        _zip.Finish();
    }
}
