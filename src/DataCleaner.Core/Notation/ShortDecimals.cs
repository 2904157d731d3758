namespace DataCleaner.Notation;

/// <summary>
/// Remembers a field's numbers that have one or two decimals. Whoever writes 150.50 does not pad another number to 1.250,
/// so that one may come from another source, where it means 1250.
/// </summary>
internal sealed class ShortDecimals
{
    private double _largest;

    /// <param name="number">One that can be read in only one way.</param>
    public void Add(in WrittenNumber number)
    {
        if (number.Decimals is 1 or 2)
            _largest = Math.Max(_largest, Math.Abs(number.Value));
    }

    /// <summary>Whether a number such as 1.250 is as likely to have thousands as decimals.</summary>
    /// <param name="asThousands">Its value if its mark separates thousands.</param>
    public bool CastDoubtOn(double asThousands) => asThousands % 10 == 0 && Math.Abs(asThousands) <= 10 * _largest;
}
