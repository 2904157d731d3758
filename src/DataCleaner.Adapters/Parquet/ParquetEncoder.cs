using System.Buffers;
using System.Runtime.CompilerServices;
using DataCleaner.Formats.Parquet.Writing;
using DataCleaner.Formats.Structured;
using Parquet;
using Parquet.Schema;
using ParquetWriter = Parquet.ParquetWriter;

namespace DataCleaner.Adapters.Parquet;

/// <summary>Writes row groups with Parquet.Net.</summary>
internal sealed class ParquetEncoder : IParquetEncoder
{
    private IReadOnlyList<ParquetColumn> _columns = [];
    private DataField[] _fields = [];
    private ParquetWriter _writer = null!;
    private char[] _characters = [];
    private int _charactersUsed;

    private delegate T Parser<T>(ReadOnlySpan<byte> text);

    public void Start(IReadOnlyList<ParquetColumn> columns, Action<byte[], int> write)
    {
        (_columns, _fields) = (columns, [.. columns.Select(FieldOf)]);
        var schema = new ParquetSchema(_fields);
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy };
        foreach (DataField field in _fields.Where((_, index) => columns[index].Type == ColumnType.Text))
            options.ColumnEncodingHints[field.Path.ToString()] = EncodingHint.Dictionary;
        Wait(async () =>
            _writer = await ParquetWriter.CreateAsync(schema, new BufferedStream(new Output(write), 1 << 16), options)
        );
    }

    public void WriteGroup(IReadOnlyList<RecordPage> pages) =>
        Wait(async () =>
        {
            using ParquetRowGroupWriter group = _writer.CreateRowGroup();
            for (int column = 0; column < _fields.Length; column++)
            {
                await Write(group, pages, column);
                if (_columns[column].Type is ColumnType.Text or ColumnType.Double)
                    ForgetRange(DescriptionOf(group).Columns[column].MetaData!.Statistics!);
            }
        });

    public void Finish() => Wait(async () => await _writer.DisposeAsync());

    /// <summary>The caller's thread may belong to a window, to which the library's awaits would return.</summary>
    private static void Wait(Func<Task> work) => Task.Run(work).GetAwaiter().GetResult();

    /// <summary>
    /// Readers skip a row group whose range lacks the value that they seek. The library's range leaves out NaN, and
    /// orders
    /// text by UTF-16 where the format wants UTF-8, so DuckDB would miss values. The library has no option for this.
    /// </summary>
    private static void ForgetRange(global::Parquet.Meta.Statistics statistics) =>
        statistics.Min = statistics.Max = statistics.MinValue = statistics.MaxValue = null;

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_owGroup")]
    private static extern ref global::Parquet.Meta.RowGroup DescriptionOf(ParquetRowGroupWriter group);

    private static DataField FieldOf(ParquetColumn column) =>
        column.Type switch
        {
            ColumnType.Boolean => new DataField<bool?>(column.Name),
            ColumnType.Integer => new DataField<long?>(column.Name),
            ColumnType.Double => new DataField<double?>(column.Name),
            ColumnType.Decimal => new DecimalDataField(column.Name, column.Precision, column.Scale, isNullable: true),
            ColumnType.Date => new DateTimeDataField(column.Name, DateTimeFormat.Date, isNullable: true),
            ColumnType.Text => new DataField<string>(column.Name, nullable: true),
            _ => new DateTimeDataField(
                column.Name,
                DateTimeFormat.Timestamp,
                isAdjustedToUTC: column.Type == ColumnType.UtcTimestamp,
                DateTimeTimeUnit.Micros,
                isNullable: true
            ),
        };

    private static DateTime Moment(ReadOnlySpan<byte> text) =>
        ColumnTypes.TryReadMoment(text, out DateTime moment, out _) ? moment : throw new FormatException();

    private Task Write(ParquetRowGroupWriter group, IReadOnlyList<RecordPage> pages, int column)
    {
        _charactersUsed = 0;
        return _columns[column].Type switch
        {
            ColumnType.Boolean => As(static text => text[0] == 't'),
            ColumnType.Integer => As(static text => long.Parse(text, CultureInfo.InvariantCulture)),
            ColumnType.Double => As(static text => double.Parse(text, CultureInfo.InvariantCulture)),
            ColumnType.Decimal => As(static text => decimal.Parse(text, CultureInfo.InvariantCulture)),
            ColumnType.Text => As(Characters),
            _ => As(Moment),
        };

        async Task As<T>(Parser<T> parse)
            where T : struct
        {
            int rows = pages.Sum(page => page.RowCount);
            T?[] values = ArrayPool<T?>.Shared.Rent(rows);
            Fill(values, pages, column, parse);
            await group.WriteAsync<T>(_fields[column], values.AsMemory(0, rows));
            ArrayPool<T?>.Shared.Return(values, clearArray: true);
        }
    }

    private void Fill<T>(T?[] values, IReadOnlyList<RecordPage> pages, int column, Parser<T> parse)
        where T : struct
    {
        int next = 0;
        bool keepsEmpty = _columns[column] is { Type: ColumnType.Text, KeepsEmpty: true };
        foreach (RecordPage page in pages)
        {
            for (int row = 0; row < page.RowCount; row++)
                values[next++] = page[row, column] is var text && text.IsEmpty && !keepsEmpty ? null : parse(text);
        }
    }

    /// <summary>Values share an array, which spares a string for each.</summary>
    private ReadOnlyMemory<char> Characters(ReadOnlySpan<byte> text)
    {
        if (text.Length > _characters.Length - _charactersUsed)
            (_characters, _charactersUsed) = (new char[Math.Max(text.Length, 2 * _characters.Length + 4096)], 0);
        int length = Encoding.UTF8.GetChars(text, _characters.AsSpan(_charactersUsed));
        _charactersUsed += length;
        return _characters.AsMemory(_charactersUsed - length, length);
    }

    /// <summary>Passes bytes on to the file, and leaves closing it to the engine.</summary>
    private sealed class Output(Action<byte[], int> write) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override void Write(byte[] buffer, int offset, int count) =>
            write(offset == 0 ? buffer : buffer[offset..(offset + count)], count);

        public override void Flush() { }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
