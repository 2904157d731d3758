namespace DataCleaner.Tests;

/// <summary>Sheets as libraries write them, and Excel does not.</summary>
public sealed class OtherWritersTests : IDisposable
{
    private const string CalculateOnLoad = "<calcPr fullCalcOnLoad='1'/>",
        Zero = "<c><f>A1*2</f><v>0</v></c>";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(CalculateOnLoad, "")]
    [InlineData("<calcPr calcMode='manual' calcOnSave='0'/>", "")]
    [InlineData("", "<sheetCalcPr fullCalcOnLoad='true'/>")]
    public void Zeros_that_await_calculation_are_empty(string settings, string afterRows)
    {
        var workbook = new TestWorkbook($"<row><c><v>0</v></c>{Zero}{Zero}<c><v>5</v></c></row>", settings: settings);
        workbook.Change(TestWorkbook.FirstSheet, "</sheetData>", "</sheetData>" + afterRows);
        Assert.Equal("0|||5", Read(workbook));
        Assert.Contains("2 formulas with 0 in place of a result, the first in B1", Assert.Single(_scratch.Warnings));
    }

    [Theory]
    [InlineData("<calcPr calcId='191029'/>", Zero, "0|0")]
    [InlineData("<calcPr calcMode='manual'/>", Zero, "0|0")]
    public void Other_zeros_are_results(string settings, string cell, string expected)
    {
        Assert.Equal(expected, Read(new TestWorkbook($"<row>{Zero}{cell}</row>", settings: settings)));
        Assert.Empty(_scratch.Warnings);
    }

    [Theory]
    [InlineData("<c><f>1+1</f><v>2</v></c>", "0|2")]
    [InlineData("<c t='b'><f>1=2</f><v>0</v></c>", "0|FALSE")]
    public void Zeros_beside_a_result_are_kept_with_a_warning(string cell, string expected)
    {
        Assert.Equal(expected, Read(new TestWorkbook($"<row>{Zero}{cell}</row>", settings: CalculateOnLoad)));
        Assert.Contains("1 formula with the result 0, the first in A1", Assert.Single(_scratch.Warnings));
    }

    [Fact]
    public void The_zeros_that_fill_an_array_formula_are_empty_too()
    {
        const string Plain = "<c><v>0</v></c>",
            Array = "<c><f t='array' ref='B1:B2'>A1:A2+1</f><v>0</v></c>";
        string below = $"<row>{Plain}{Plain}{Plain}</row>",
            rows = $"<row>{Plain}{Array}{Plain}</row>{below}{below}";
        Assert.Equal("0||0/0||0/0|0|0", Read(new TestWorkbook(rows, settings: CalculateOnLoad)));
    }

    [Fact]
    public void A_row_may_be_repeated_for_each_cell()
    {
        string[] references = ["A1", "B1", "A2", "C2", "B3"];
        string rows = string.Concat(
            references.Select(cell => $"<row r='{cell[1]}'>{TestWorkbook.Cell(cell, cell)}</row>")
        );
        Assert.Equal("A1|B1|/A2||C2/|B3|", Read(new TestWorkbook(rows)));
    }

    private string Read(TestWorkbook workbook)
    {
        using Table table = workbook.Open(_scratch, new ReadOptions { NoHeader = true });
        return string.Join("/", table.Records().Select(record => string.Join("|", record)));
    }
}
