"""Groups the benchmark's people with Splink on DuckDB: train, predict and cluster, as its tutorial does.

Arguments: the table, and the file to write "record,group" lines to. It prints its time and memory as JSON.
"""

import json
import sys
import time

import duckdb
import splink.comparison_library as cl
from splink import DuckDBAPI, Linker, SettingsCreator, block_on


def peak_bytes() -> int:
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def main(table: str, groups: str) -> None:
    start = time.perf_counter()
    connection = duckdb.connect()
    connection.execute("SET enable_progress_bar = false")
    connection.read_csv(table, all_varchar=True).to_table("people")
    settings = SettingsCreator(
        link_type="dedupe_only",
        unique_id_column_name="id",
        blocking_rules_to_generate_predictions=[
            block_on("email"),
            block_on("phone"),
            block_on("first_name", "surname"),
            block_on("surname", "dob"),
            block_on("first_name", "dob"),
            block_on("postcode", "dob"),
            block_on("street", "postcode"),
        ],
        comparisons=[
            cl.NameComparison("first_name"),
            cl.NameComparison("surname"),
            cl.DateOfBirthComparison("dob", input_is_string=True),
            cl.JaroWinklerAtThresholds("street"),
            cl.ExactMatch("city").configure(term_frequency_adjustments=True),
            cl.DamerauLevenshteinAtThresholds("postcode", 1),
            cl.DamerauLevenshteinAtThresholds("phone", 1),
            cl.EmailComparison("email"),
        ],
    )
    linker = Linker("people", settings, DuckDBAPI(connection), set_up_basic_logging=False)
    linker.training.estimate_probability_two_random_records_match([block_on("email"), block_on("phone")], recall=0.8)
    linker.training.estimate_u_using_random_sampling(max_pairs=1e6, seed=1)
    linker.training.estimate_parameters_using_expectation_maximisation(block_on("email"))
    linker.training.estimate_parameters_using_expectation_maximisation(block_on("phone"))
    pairs = linker.inference.predict(threshold_match_probability=0.5)
    clusters = linker.clustering.cluster_pairwise_predictions_at_threshold(pairs, 0.95)
    clusters.as_duckdbpyrelation().select("id, cluster_id").write_csv(groups, header=False)
    milliseconds = (time.perf_counter() - start) * 1000
    print(json.dumps({"Milliseconds": [milliseconds], "Answer": "", "PeakBytes": peak_bytes()}))


main(*sys.argv[1:])
