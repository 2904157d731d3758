-- Writes the duckdb-*.parquet samples, with DuckDB 1.5: duckdb < duckdb.sql
CREATE TYPE mood AS ENUM ('a', 'b');
CREATE TABLE t (
    bool BOOLEAN, i8 TINYINT, u32 UINTEGER, u64 UBIGINT, i64 BIGINT, float FLOAT, double DOUBLE, d4 DECIMAL(4, 2),
    d18 DECIMAL(18, 6), d38 DECIMAL(38, 10), date DATE, time TIME, timetz TIMETZ, us TIMESTAMP, ms TIMESTAMP_MS,
    ns TIMESTAMP_NS, utc TIMESTAMPTZ, uuid UUID, span INTERVAL, blob BLOB, text VARCHAR, enum mood, list INT[],
    struct STRUCT(x INT, y STRUCT(z VARCHAR)), map MAP(INT, VARCHAR[]), deep STRUCT(a DOUBLE[][], b DATE)[],
    fixed INT[2], variant VARIANT
);
INSERT INTO t VALUES (
    true, -128, 4294967295, 18446744073709551615, -9223372036854775808, 0.1, 'nan', 1.5, -0.001,
    '-1234567890123456789012345678.0123456789', '2024-02-29', '23:59:59.000001', '10:00:00+00', '1969-12-31 23:59:59.5',
    '2024-01-31 10:00:00.123', '2024-01-31 10:00:00.123456789', '2024-01-31 10:00:00+01',
    '123e4567-e89b-12d3-a456-426614174000', '14 months 3 days 4.5 seconds', '\xAA\x5Cb', 'Köln "x"', 'b', [1, NULL, 3],
    {x: 1, y: {z: 'q'}}, MAP {1: ['a"'], 2: []}, [{a: [[1.5, 'inf'::DOUBLE], [], NULL], b: '2020-01-01'}, NULL], [1, 2],
    {a: [1, 2]}::VARIANT
);
INSERT INTO t DEFAULT VALUES;
INSERT INTO t (bool, float, double, d38, date, us, list, struct, map, variant) VALUES (
    false, '-inf', 1e21, 0, '0044-03-15 (BC)', 'infinity', [], {x: NULL, y: NULL}, MAP {},
    '[1.5,{"k":null},"s"]'::JSON::VARIANT
);
COPY t TO 'duckdb-types.parquet';
COPY t TO 'duckdb-types-v2.parquet' (parquet_version v2, compression uncompressed);

CREATE TABLE n AS
SELECT i * i - 500 AS n, CASE WHEN i % 5 > 0 THEN 'w' || (i % 3) END AS word, 'id' || i AS id, i / 4 AS x, i % 3 = 0 AS flag
FROM range(150) r(i);
COPY n TO 'duckdb-numbers-snappy.parquet';
COPY n TO 'duckdb-numbers-gzip.parquet' (compression gzip);
COPY n TO 'duckdb-numbers-brotli.parquet' (compression brotli);
COPY n TO 'duckdb-numbers-lz4.parquet' (compression lz4_raw);
COPY n TO 'duckdb-numbers-zstd-v2.parquet' (compression zstd, parquet_version v2);
