using DataCleaner.Formats.Delimited.Scanning;
using DataCleaner.Tables;

namespace DataCleaner.Formats.Delimited.Detection.Conventions;

/// <summary>The logs of IIS, Exchange, CloudFront and Zeek, whose fields are named among <c>#</c> lines.</summary>
internal static class LogDirectives
{
    private const int MostDirectives = 40,
        TopBytes = 8 << 10;

    public static bool MayStart(ReadOnlySpan<byte> text) =>
        text[..Math.Min(text.Length, TopBytes)] is var top
        && (top.IndexOf("#Fields:"u8) >= 0 || top.IndexOf("#fields\t"u8) >= 0);

    public static Guess? Recognise(Sample sample)
    {
        if (
            sample.Options.Comment is not (null or "#")
            || sample.Dialect.DelimiterBytes.Length > 1
            || FindFields(sample) is not { } fields
        )
        {
            return null;
        }

        SampleLine? record = fields;
        while (record is { } line && sample[line] is [] or [(byte)'#', ..])
            record = sample.LineAfter(line);

        // CloudFront divides its names with spaces and its records with tabs.
        ReadOnlySpan<byte> names = sample[fields][LogFields.PrefixLength(sample[fields])..];
        bool hasTabs =
            names.IndexOf((byte)'\t') >= 0 || (record is { } first && sample[first].IndexOf((byte)'\t') >= 0);
        string delimiter =
            names.IndexOf((byte)',') >= 0 ? ","
            : hasTabs ? "\t"
            : " ";
        Dialect dialect = sample.Dialect with
        {
            Delimiter = sample.GivenDelimiter ?? delimiter,
            Comment = [(byte)'#'],
            IsLog = sample.Options.HasHeader,
        };
        return sample.ReadAs(dialect, sample.Options.HasHeader ? fields : default, startsWithHeader: true);
    }

    private static SampleLine? FindFields(Sample sample)
    {
        SampleLine? at = sample.LineAfter(null);

        // Exchange also writes the names without a prefix, above its directives.
        if (
            sample.Options.SeeksHeader
            && sample.LineAfter(at) is { } second
            && sample[second].StartsWith("#Software:"u8)
        )
        {
            at = sample[at!.Value] is [(byte)'#', ..] ? at : second;
        }

        for (
            ;
            at is { Lines: < MostDirectives } line && sample[line] is [] or [(byte)'#', ..];
            at = sample.LineAfter(line)
        )
        {
            if (LogFields.PrefixLength(sample[line]) > 0)
                return line;
            if (sample.Options.HeaderLine is not null)
                break;
        }
        return null;
    }
}
