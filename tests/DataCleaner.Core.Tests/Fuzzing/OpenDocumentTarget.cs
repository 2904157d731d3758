using DataCleaner.Formats.Workbooks.OpenDocument;
using static DataCleaner.Tests.TestOpenDocument;

namespace DataCleaner.Tests;

/// <summary>Any content of an .ods file is read as <see cref="WorkbookTarget.Examine"/> demands.</summary>
internal sealed class OpenDocumentTarget : FuzzTarget
{
    private const string Styles = """
        <number-style name="P"><number min-integer-digits="7"><embedded-text position="4">-</embedded-text></number></number-style>
        <number-style name="N"><text>(</text><number min-integer-digits="3" decimal-places="0"/><map condition="value()&lt;=99" apply-style-name="P"/></number-style>
        <time-style name="T" truncate-on-overflow="false"><hours/><text>:</text><minutes/></time-style><date-style name="D"><year/><hours/></date-style>
        <style name="n" family="table-cell" data-style-name="N"/><style name="m" family="table-cell" parent-style-name="n"/>
        <style name="t" family="table-cell" data-style-name="T"/><style name="h" family="table"><table-properties display="false"/></style>
        """;

    public override IEnumerable<byte[]> Seeds =>
        [
            InputOf(
                Content(
                    Sheet(
                        """<table-column number-columns-repeated="2" default-cell-style-name="m" visibility="collapse"/>"""
                            + $"<table-header-rows>{Row(TextCell("a<s c='2'/><span>b</span><tab/>") + TextCell("&#233;</p><p><line-break/>"))}</table-header-rows>"
                            + Row(
                                """<table-cell value-type="float" value="7" number-rows-spanned="2"><annotation><p>x</p></annotation></table-cell><table-cell value-type="time" time-value="PT36H1M" style-name="t"/>"""
                            )
                            + Row(
                                """<covered-table-cell/><table-cell value-type="date" date-value="2020-01-02T03:04:05"/>""",
                                "visibility='filter' number-rows-repeated='3'"
                            ),
                        "name='A'"
                    ),
                    Styles
                )
            ),
            InputOf(
                Content(
                    """<calculation-settings><null-date date-value="1904-01-01"/></calculation-settings>"""
                        + Sheet("<table-source/>" + Row(TextCell("x")), "name='Old' style-name='h'")
                        + Sheet(
                            Row(TextCell("id", "number-columns-repeated='3' number-columns-spanned='2'"))
                                + Row(
                                    """<table-cell formula="=1"/><table-cell formula="=1/0" value-type="float" value="0"><p>#DIV/0!</p></table-cell><table-cell value-type="boolean" boolean-value="true"/>"""
                                )
                        ),
                    Styles
                )
            ),
        ];

    public override TableException? Try(byte[] input) =>
        UnlessRefused(scratch =>
            WorkbookTarget.Examine(options =>
                OpenDocumentFormat.TryOpen("t.ods", new MemoryStream(Zip(input)), options, scratch)!
            )
        );
}
