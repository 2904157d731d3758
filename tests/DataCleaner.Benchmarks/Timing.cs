using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace DataCleaner.Benchmarks;

/// <summary>What one contender measured, in a process of its own. <paramref name="Milliseconds"/> holds every run, in order.</summary>
internal sealed record Timing(double[] Milliseconds, string Answer, long PeakBytes, double ImportMilliseconds = 0)
{
    /// <summary>The runs after the first third, which is left out as warm-up.</summary>
    [JsonIgnore]
    public IEnumerable<double> Warm => Milliseconds.Skip(Milliseconds.Length / 3);

    public double Median => MedianOf(Warm);

    public static double MedianOf(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    public static Timing Of(int runs, Func<string> work)
    {
        double[] milliseconds = new double[runs];
        string answer = "";
        for (int run = 0; run < runs; run++)
        {
            long start = Stopwatch.GetTimestamp();
            answer = work();
            milliseconds[run] = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
        return new Timing(milliseconds, answer, Process.GetCurrentProcess().PeakWorkingSet64);
    }

    public static Timing From(string program, params string[] arguments) =>
        JsonSerializer.Deserialize<Timing>(Output(program, arguments))!;

    public static string Output(string program, params string[] arguments)
    {
        // The C locale is gawk's fastest.
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        if (program == "gawk")
            start.Environment["LC_ALL"] = "C";

        // Otherwise qsv would answer from the statistics that an earlier run stored.
        if (program == Qsv.Name)
            start.Environment["QSV_STATSCACHE_MODE"] = "none";
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Trim()
            : throw new InvalidOperationException($"{program} failed with {process.ExitCode}: {output}");
    }
}
