using System.Text.RegularExpressions;
using DataCleaner.Standards.Json;
using DataCleaner.Standards.Schemas.Types;
using DataCleaner.Text;

namespace DataCleaner.Standards.Schemas.Constraints;

internal sealed class PatternConstraint : Constraint
{
    private static readonly TimeSpan Timeout = PatternLimits.Timeout;

    private readonly JsonPlace _place;
    private readonly Regex _regex;
    private readonly Lazy<QuickPattern?> _quick;

    public PatternConstraint(JsonPlace place)
        : base("pattern", $"Does not match {Visible.Shorten(place.Text, 60)}.")
    {
        _place = place;
        if (PatternLimits.Excess(place.Text) is { } excess)
            throw place.Bad(excess);
        try
        {
            // Compiled alone first, because an invalid pattern such as "a)|(b" would become valid inside the
            // parentheses that are added.
            _ = new Regex(XmlPattern.ToDotNet(place.Text), RegexOptions.None, Timeout);
            _regex = XmlPattern.Whole(place.Text, Timeout);
        }
        catch (ArgumentException error)
        {
            throw place.Bad(
                "is not a regular expression: "
                    + $"{Visible.Shorten(error.Message, 160, error.Message.Length - 1).TrimEnd('.')}"
            );
        }
        _quick = new(() => QuickPattern.For(place.Text));
    }

    [MethodImpl(Hot)]
    public override bool Holds(ReadOnlySpan<byte> text, in LogicalValue value) =>
        _quick.Value?.Matches(text) ?? Matches(Utf8Text.Decode(text));

    private bool Matches(string text)
    {
        try
        {
            return _regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new TableException(
                ErrorId.PatternTimeout,
                _place.Describe(
                    $"took over {Timeout.Seconds} seconds on '{Visible.Shorten(text, 40)}'. "
                        + "Simplify it, for example by removing nested repeats such as (a+)+"
                ),
                error
            );
        }
    }
}
