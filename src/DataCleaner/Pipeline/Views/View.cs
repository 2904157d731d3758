using System.Globalization;
using System.Management.Automation.Host;
using DataCleaner.Pipeline.Views;

namespace DataCleaner.Pipeline;

/// <summary>
/// Helpers for the views in DataCleaner.Format.ps1xml; not part of the public interface. They are indexers and not
/// methods, because Constrained Language Mode lets a view read properties but not call methods.
/// </summary>
public sealed class View
{
    private readonly Func<object?[], string> _show;

    private View(Func<object?[], string> show) => _show = show;

    public static View Text { get; } = new(given => Display.Text(given[0]));

    public static View Source { get; } = new(given => Display.Source(given[0] is "" ? null : given[0]));

    public static View Delimiter { get; } = new(given => Display.Delimiter(given[0] is "" ? null : given[0]));

    public static View Within { get; } = new(given => Display.Within(given[0], given[1]));

    public static View KeyOf { get; } = new(given => Display.KeyOf(PSObject.AsPSObject(given[0])));

    /// <summary>A value, a width, and perhaps the position to keep in sight.</summary>
    public static View Value { get; } = new(given => Display.Value(given[0], Whole(given[1]), Whole(given[2] ?? 1)));

    public static View Either { get; } = new(given => Display.Text(given[0] ?? given[1]));

    public static View Beside { get; } = new(given => Display.Beside(given[0], given[1], Whole(given[2])));

    /// <summary>A value, unless it equals the other.</summary>
    public static View Unless { get; } =
        new(given => Equals(given[0], given[1]) ? "" : Display.Value(given[0], Whole(given[2])));

    /// <summary>The host, the width of the other columns, and perhaps how many share the rest.</summary>
    public static View Room { get; } =
        new(given => $"{Window.Room((PSHost)PipedRecords.Unwrap(given[0])!, Whole(given[1]), Whole(given[2] ?? 1))}");

    public static View Wrap { get; } = new(given => Display.Wrap(given[0], Whole(given[1])));

    public static View Labelled { get; } = new(given => Display.Labelled(given[0], given[1], Whole(given[2])));

    /// <summary>With two decimals and a point, in any culture.</summary>
    public static View Confidence { get; } =
        new(given => LanguagePrimitives.ConvertTo<double>(given[0]).ToString("0.00", CultureInfo.InvariantCulture));

    public static View Oddity { get; } = OfResult(Display.Oddity);

    public static View Change { get; } = OfResult(Display.Change);

    public static View Invalid { get; } = OfResult(Display.Invalid);

    public static View Extent { get; } = OfResult(Display.Extent);

    public static View MatrixHeading { get; } = OfResult(MatrixDisplay.Heading);

    public static View MatrixRow { get; } = OfResult(MatrixDisplay.Row);

    public string this[PSObject first] => _show([first.BaseObject as string ?? (object)first]);

    public string this[object? first, object? second] => _show([first, second, null]);

    public string this[object? first, object? second, object? third] => _show([first, second, third]);

    /// <summary>For a whole result, and a width.</summary>
    private static View OfResult(Func<PSObject, int, string> show) =>
        new(given => show(PSObject.AsPSObject(given[0]), Whole(given[1])));

    private static int Whole(object? number) => LanguagePrimitives.ConvertTo<int>(number);
}
