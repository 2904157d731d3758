"""Writes the arrow-*.parquet samples, with pyarrow 25. They have what DuckDB does not write."""
import pyarrow as pa
import pyarrow.parquet as pq

rows = range(150)
numbers = pa.table({
    "n": [i * i - 500 for i in rows],
    "word": [f"w{i % 3}" if i % 5 else None for i in rows],
    "id": [f"id{i}" for i in rows],
    "x": [i / 4 for i in rows],
    "flag": [i % 3 == 0 for i in rows],
})
small = dict(store_schema=False, write_statistics=False, row_group_size=100, data_page_size=64, write_batch_size=40)
pq.write_table(
    numbers, "arrow-numbers-v2.parquet", data_page_version="2.0", compression="none", use_dictionary=["word"],
    column_encoding={"n": "DELTA_BINARY_PACKED", "id": "DELTA_BYTE_ARRAY", "x": "BYTE_STREAM_SPLIT", "flag": "RLE"}, **small)
pq.write_table(
    numbers, "arrow-numbers-checksums.parquet", compression="none", write_page_checksum=True, dictionary_pagesize_limit=64, **small)

old = pa.table({
    "int96": pa.array([1706695200123456789, -1], pa.timestamp("ns")),
    "half": pa.array([1.5, None], pa.float32()).cast(pa.float16()),
    "ms": pa.array([3_600_500, 0], pa.time32("ms")),
    "none": pa.nulls(2),
    "latin": pa.array([b"K\xf6ln", b"ok"]).view(pa.string()),
})
pq.write_table(old, "arrow-old.parquet", use_deprecated_int96_timestamps=True, store_schema=False, compression="none")
