using System.Globalization;
using DataCleaner.Transforms.Values;

namespace DataCleaner.Tests;

public class DateTests
{
    [Theory]
    [InlineData("2011-4-7")]
    [InlineData("2011/04/07")]
    [InlineData("20110407")]
    [InlineData(" 2011-04-07T23:30:00-05:00")]
    [InlineData("7 April 2011")]
    [InlineData("April 7th, 2011")]
    [InlineData("07-APR-2011")]
    [InlineData("7 Apr. 2011 9:05 pm")]
    [InlineData("07Apr2011")]
    [InlineData("7.iv.2011")]
    [InlineData("2011 Apr 7")]
    [InlineData("Thursday, 7th of April 2011")]
    public void Plain_dates_are_read(string text) => Assert.Equal("2011-04-07", Convert(text));

    [Theory]
    [InlineData("03/04/2020")]
    [InlineData("13/04/2020")]
    [InlineData("1998")]
    [InlineData("April 2011")]
    [InlineData("2011-04")]
    [InlineData("7 April")]
    [InlineData("7-Apr-11")]
    [InlineData("2011-02-30")]
    [InlineData("2011-13-01")]
    [InlineData("Friday, 7 April 2011")]
    [InlineData("about 7 April 2011")]
    [InlineData("2011-04-07/2011-04-09")]
    public void Nothing_is_guessed_or_invented(string text) => Assert.Null(Convert(text));

    [Theory]
    [InlineData("April 2011", "", "yyyy-MM", "", "2011-04")]
    [InlineData("2011-04-07", "", "s", "", null)]
    [InlineData("2011-04-07 10:30", "", "s", "", "2011-04-07T10:30:00")]
    [InlineData("2011-04-07 10:30", "", "yyyy-MM-ddzzz", "", null)]
    [InlineData("7 août 2011", "", "d MMMM yyyy", "fr-FR", "7 août 2011")]
    [InlineData("7. März 2011", "", "yyyy-MM-dd", "de-DE", "2011-03-07")]
    [InlineData("07/04", "dd/MM", "yyyy-MM-dd", "", null)]
    [InlineData("03/04/2020", "dd/MM/yyyy|MM/dd/yyyy", "yyyy-MM-dd", "", null)]
    [InlineData("04/13/2020", "dd/MM/yyyy|MM/dd/yyyy", "yyyy-MM-dd", "", "2020-04-13")]
    public void Formats_and_cultures_are_obeyed(
        string text,
        string from,
        string to,
        string culture,
        string? expected
    ) => Assert.Equal(expected, Convert(text, from, to, culture));

    [Fact]
    public void A_bad_format_is_refused() =>
        Assert.Equal(ErrorId.InvalidOption, Property.ErrorOf(() => Convert("x", to: "q")));

    [Theory]
    [InlineData("YYYY-MM-DD", "yyyy-MM-dd")]
    [InlineData("yyyy-mm-dd", "yyyy-MM-dd")]
    [InlineData("%Y-%m-%d %H:%M", "yyyy-MM-dd HH:mm")]
    [InlineData("dd-mmm-yy", "dd-MMM-yy")]
    [InlineData("mm/dd/yyyy hh:mm AM/PM", "MM/dd/yyyy hh:mm tt")]
    [InlineData("yyyy-MM-dd HH:MM:SS", "yyyy-MM-dd HH:mm:ss")]
    [InlineData("DD-MON-YYYY HH24:MI", "dd-MMM-yyyy HH:mm")]
    [InlineData("iso", null)]
    public void A_format_of_another_language_is_refused_with_the_one_that_was_meant(string format, string? meant)
    {
        Assert.Equal(meant, Notation.DateFormatLint.Meant(format));
        Assert.Equal(ErrorId.InvalidOption, Property.ErrorOf(() => Convert("x", from: format)));
    }

    [Theory]
    [InlineData("yyyyMMddHHmmss")]
    [InlineData("HH:mm MM/dd/yyyy")]
    [InlineData("d 'de' MMMM 'Day' yyyy")]
    [InlineData("ddd, dd MMM yyyy HH:mm:ss 'GMT'")]
    [InlineData("yyyy年M月d日")]
    [InlineData("mm:ss")]
    public void A_sound_format_is_taken(string format) => Assert.Equal(format, Notation.DateFormatLint.Meant(format));

    private static string? Convert(string text, string from = "", string to = "yyyy-MM-dd", string culture = "") =>
        new DateConverter(from.Split('|', StringSplitOptions.RemoveEmptyEntries), to, new CultureInfo(culture))
            .Convert(text)
            ?.Text;
}
