using System.Collections.Concurrent;
using DataCleaner.Formats.Encodings;
using DataCleaner.Formats.Structured;
using DataCleaner.Tables;
using DataCleaner.Text;

namespace DataCleaner.Formats.Parquet.Reading;

/// <summary>
/// One reading of a file. A row group may hold gigabytes, so it is taken a stripe of records at a time: the cores
/// decode the stripe field by field, and then turn it into batches.
/// </summary>
/// <param name="fields">Null for a field that is not needed.</param>
internal sealed class Stripes(ParquetTable table, FieldReader?[] fields) : IDisposable
{
    private const int StripeBytes = 8 << 20,
        BatchBytes = 384 << 10,
        LeastFieldBytes = 1 << 10,
        MostRows = 1 << 17;

    private readonly FieldReader[] _needed = [.. fields.OfType<FieldReader>()];
    private readonly ConcurrentStack<Batch> _spare = [];
    private readonly ConcurrentQueue<Batch> _made = [];
    private long _nextRecord = 1;

    /// <summary>The first stripe is short, so that the first records come soon.</summary>
    private int _rows = Math.Clamp(BatchBytes / fields.Length, 1, 1024);

    private CancellationToken Cancellation => table.Host.Cancellation;

    public void Read(RowGroup group, BatchExaminer examine)
    {
        bool isWorthThreads = _needed.Length > 1 && group.Rows * _needed.Length > 10_000;
        void OnEach(Action<FieldReader> work) =>
            table.Guard(() =>
                Threads.ForEach(_needed.Length, index => work(_needed[index]), isWorthThreads, Cancellation)
            );

        OnEach(field => field.Start(group));
        for (long left = group.Rows; left > 0;)
        {
            if (_nextRecord > table.RecordCount)
                return;
            int wanted = (int)Math.Min(_rows, Math.Min(left, table.RecordCount - _nextRecord + 1)),
                mostBytes = Math.Max(LeastFieldBytes, 4 * StripeBytes / _needed.Length);
            OnEach(field => field.Fill(wanted, mostBytes));
            int rows = Math.Min(wanted, _needed.Min(field => field.Count));
            long bytes = _needed.Sum(field => (long)field.StartOf(rows)) + ((long)rows * fields.Length);
            table.Guard(() => RefuseLargeRecords(rows, bytes));
            Examine(rows, (int)Math.Min(rows, (bytes / BatchBytes) + 1), examine);
            Array.ForEach(_needed, field => field.Drop(rows));
            (left, _nextRecord) = (left - rows, _nextRecord + rows);

            // Each value also takes four bytes to say where it ends.
            _rows = (int)Math.Clamp(StripeBytes / ((bytes / rows) + (4 * _needed.Length)), 1, MostRows);
            table.Host.Progress($"Reading {table.File.TableFileName}", (_nextRecord - 1.0) / table.RecordCount);
        }
        OnEach(field => field.End());
    }

    public void Dispose()
    {
        Array.ForEach(_needed, field => field.Dispose());
        foreach (Batch batch in _made)
            batch.Dispose();
    }

    private void RefuseLargeRecords(int rows, long bytes)
    {
        for (int row = 0; bytes > Limits.RecordBytes && row < rows; row++)
        {
            if (_needed.Sum(field => (long)field.StartOf(row + 1) - field.StartOf(row)) > Limits.RecordBytes)
                throw FieldReader.TooLarge();
        }
    }

    private void Examine(int rows, int batches, BatchExaminer examine) =>
        Threads.InOrder(
            batches,
            index =>
            {
                if (!_spare.TryPop(out Batch? batch))
                    _made.Enqueue(batch = table.NewBatch());
                (int first, int end) = ((int)((long)rows * index / batches), (int)((long)rows * (index + 1) / batches));
                Fill(batch, first, end, null);
                if (!Utf8Text.IsValid(batch.Text.Span))
                {
                    using var value = new TextBuffer();
                    Fill(batch, first, end, value);
                }
                return examine(batch) + (() => _spare.Push(batch));
            },
            Cancellation
        );

    /// <param name="value">If given, each value is decoded in it, as a file's invalid bytes are.</param>
    [MethodImpl(Hot)]
    private void Fill(Batch batch, int first, int end, TextBuffer? value)
    {
        RowText.Restart(batch, _nextRecord + first, _nextRecord + first);
        TextBuffer text = batch.Text;
        for (int row = first; row < end; row++)
        {
            int start = text.Length;
            foreach (FieldReader? field in fields)
            {
                if (field is not null && value is null)
                    RowText.Append(text, field.Text, field.StartOf(row), field.StartOf(row + 1));
                else if (field is not null)
                    AppendDecoded(field.Text.AsSpan(field.StartOf(row)..field.StartOf(row + 1)), value!, text);
                RowText.EndValue(batch);
            }
            RowText.EndRow(batch, start, fields.Length);
        }
    }

    private static void AppendDecoded(ReadOnlySpan<byte> bytes, TextBuffer value, TextBuffer text)
    {
        value.Clear();
        value.Append(bytes);
        Transcoder.Utf8.Decode(value);
        text.Append(value, 0, value.Length);
    }
}
