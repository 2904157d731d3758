namespace DataCleaner.Formats.Workbooks.Binary;

/// <summary>
/// The records of an .xls workbook, prepared for the library. The library would read a truncated sheet as if it were
/// complete, and does not report formulas, so the records are scanned once here. Only their ids and sizes are relied
/// on, because the rest may be encrypted.
/// </summary>
internal sealed class BiffRecords
{
    private const int MostBytes = 512 << 20,
        MostSheets = 32_000;

    private const ushort Formula = 0x0006,
        End = 0x000A,
        Password = 0x002F,
        Continue = 0x003C,
        Author = 0x005C,
        Uncalculated = 0x005E,
        SheetEntry = 0x0085,
        CalculatedBy = 0x01C1,
        FormulaText = 0x0207,
        ArrayFormula = 0x0221,
        DataTable = 0x0236,
        SharedFormula = 0x04BC,
        Ignored = 0x7FFF;

    private static readonly byte[] Wiped = new byte[16];

    private readonly bool _isWhole;
    private bool _isEncrypted,
        _wasCalculated;

    /// <param name="isWhole">Whether it is known that no bytes are missing at the end.</param>
    public BiffRecords(byte[] bytes, bool isWhole)
    {
        (Bytes, _isWhole) = (bytes, isWhole);
        if (!IsStart(0))
            throw new InvalidDataException("It does not start like a workbook.");
        const ushort Worksheet = 0x10;
        List<(int Start, bool HasCells)> sheets = WordAt(6) == Worksheet ? [(0, true)] : ReadGlobals();
        HashSet<int> starts = [.. sheets.Select(sheet => sheet.Start)];
        if (starts.Count < sheets.Count)
            throw new InvalidDataException("Two of its sheets have the same cells.");
        foreach ((int start, _) in sheets.Where(sheet => sheet.HasCells))
            Sheets.Add(ReadSheet(start, starts));
    }

    public byte[] Bytes { get; }

    /// <summary>LibreOffice counts the days before March 1900 in its own way.</summary>
    public bool IsFromLibreOffice { get; private set; }

    /// <summary>For each sheet of cells, in order, the formulas that may never have been calculated.</summary>
    public List<DoubtfulFormulas?> Sheets { get; } = [];

    /// <summary>Whether a file may be bare records, by its first four bytes.</summary>
    public static bool MayStart(ReadOnlySpan<byte> start) => start is [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0];

    public static void LimitSize(long length)
    {
        if (length > MostBytes)
            throw new OversizeException("is over 512 MiB");
    }

    public static byte[] ReadAll(Stream file)
    {
        LimitSize(file.Length);
        return new BinaryReader(file).ReadBytes((int)file.Length);
    }

    private static InvalidDataException CutShort() => new("It is incomplete, or a part of it was overwritten.");

    private int WordAt(int offset) => BitConverter.ToUInt16(Bytes, offset);

    private bool IsStart(int at) =>
        at >= 0 && at <= Bytes.Length - 8 && Bytes[at] == 9 && Bytes[at + 1] is 0 or 2 or 4 or 8;

    /// <returns>Where the next record starts.</returns>
    private int After(int at)
    {
        // A wiped sector reads as records with the id 0 and no content. Some programs write one, but not several.
        int size = at <= Bytes.Length - 4 ? WordAt(at + 2) : throw CutShort();
        bool isWiped = size == 0 && Bytes.AsSpan(at).StartsWith(Wiped);
        return size > Bytes.Length - at - 4 || isWiped ? throw CutShort() : at + 4 + size;
    }

    private void Rename(int at, ushort id) => (Bytes[at], Bytes[at + 1]) = ((byte)id, (byte)(id >> 8));

    private List<(int Start, bool HasCells)> ReadGlobals()
    {
        var sheets = new List<(int, bool)>();
        for (int at = After(0), next; (next = After(at)) > 0 && WordAt(at) != End; at = next)
        {
            ReadOnlySpan<byte> content = Bytes.AsSpan(at + 4, next - at - 4);
            _isEncrypted |= WordAt(at) == Password;
            _wasCalculated |= WordAt(at) == CalculatedBy;
            IsFromLibreOffice |= WordAt(at) == Author && content.StartsWith("\u0004\0\0Calc"u8);
            if (WordAt(at) != SheetEntry || content.Length < 6)
                continue;

            // Some programs point behind the record that starts the sheet.
            const int StartBytes = 20;
            int start = BitConverter.ToInt32(Bytes, at + 4);
            if (!IsStart(start) && IsStart(start - StartBytes))
                BitConverter.GetBytes(start -= StartBytes).CopyTo(Bytes, at + 4);
            sheets.Add((start, _isEncrypted ? IsStart(start) && WordAt(start + 6) == 0x10 : content[5] == 0));
            if (sheets.Count > MostSheets)
                throw new OversizeException("has too many sheets, parts or styles");
        }
        return sheets;
    }

    /// <summary>
    /// Makes one record of a formula's long text and its continuations. The library would read only the first, and fill
    /// the rest with whatever its buffer held.
    /// </summary>
    /// <returns>Where the next record starts.</returns>
    private int JoinText(int at)
    {
        const int Head = 4,
            WidthFlag = Head + 2;
        int end = After(at),
            next = end;
        while (next <= Bytes.Length - Head && WordAt(next) == Continue)
        {
            // Each continuation starts with a byte that says how wide its characters are.
            int after = After(next),
                length = after - next - Head - 1;
            bool fits = length >= 0 && end - at > WidthFlag && after - at - Head <= ushort.MaxValue;
            if (_isEncrypted || !fits || Bytes[next + Head] != Bytes[at + WidthFlag])
                throw new InvalidDataException("A formula's text is too long to be read from this format.");
            Array.Copy(Bytes, next + Head + 1, Bytes, end, length);
            (end, next) = (end + length, after);
        }
        BitConverter.GetBytes((ushort)(next - at - Head)).CopyTo(Bytes, at + 2);
        return next;
    }

    private DoubtfulFormulas? ReadSheet(int start, HashSet<int> starts)
    {
        if (!IsStart(start))
            throw CutShort();
        const int Excel97 = 0x0600;
        DoubtfulFormulas? formulas = !_isEncrypted && WordAt(start + 4) == Excel97 ? new(_wasCalculated) : null;

        // Some writers leave out the record that ends a sheet.
        for (
            int at = After(start), depth = 0, next;
            !starts.Contains(at) && !(_isWhole && at == Bytes.Length);
            at = next
        )
        {
            next = After(at);
            int id = WordAt(at);
            depth += IsStart(at) ? 1 : 0;
            if (depth > 0)
            {
                // The library would stop at a chart, and miss the merged cells that are listed after it.
                depth -= id == End ? 1 : 0;
                Rename(at, Ignored);
            }
            else if (id == End)
            {
                break;
            }
            else if (id is ArrayFormula or DataTable)
            {
                // It looks for a formula's text behind a shared formula, but not behind these.
                Rename(at, SharedFormula);
            }
            else if (id == FormulaText && next <= Bytes.Length - 4 && WordAt(next) == Continue)
            {
                next = JoinText(at);
            }
            else if (id == Formula)
            {
                formulas?.Add(Bytes.AsSpan(at + 4, next - at - 4));
            }
            else if (id == Uncalculated && formulas is not null)
            {
                formulas.AwaitsCalculation = true;
            }
        }
        return formulas is { AreDoubtful: true } ? formulas : null;
    }
}
