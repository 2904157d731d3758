# Each part is its start, a piece that is repeated, and its end.
function New-Workbook([string] $As, [string] $Rows, [int] $Times = 1, [string] $Around = '*', [string] $Strings, [int] $StringTimes = 1, [string] $Before, [string] $After) {
    $links = ('worksheet', 'sharedStrings').ForEach({ "<Relationship Id='$_' Type='relationships/$_' Target='$_.xml'/>" })
    $parts = @(
        , ('xl/workbook.xml', "<workbook><sheets><sheet name='Data' r:id='worksheet'/></sheets></workbook>", '', 1, '')
        , ('xl/_rels/workbook.xml.rels', '<Relationships>', "$links", 1, '</Relationships>')
        , ('xl/sharedStrings.xml', '<sst>', $Strings, $StringTimes, '</sst>')
        , ('xl/worksheet.xml', "<worksheet>$Before<sheetData>$($Around.Split('*')[0])", $Rows, $Times, "$($Around.Split('*')[1])</sheetData>$After</worksheet>")
    )
    $zip = [IO.Compression.ZipFile]::Open((Join-Path $PWD $As), 'Create')
    try {
        foreach ($part in $parts) {
            $name, $start, $piece, $count, $end = $part
            $writer = [IO.StreamWriter]::new($zip.CreateEntry($name).Open(), [Text.UTF8Encoding]::new(), 1MB)
            $writer.Write($start)
            foreach ($time in 1..$count) { $writer.Write($piece) }
            $writer.Write($end)
            $writer.Dispose()
        }
    }
    finally { $zip.Dispose() }
    $As
}

function ConvertTo-Row([string[]] $Line) {
    -join $Line.ForEach({ '<row>' + -join $_.Split('|').ForEach({ "<c t='str'><v>$_</v></c>" }) + '</row>' })
}

function ConvertTo-Merge([string[]] $Range) {
    "<mergeCells>$(-join $Range.ForEach({ "<mergeCell ref='$_'/>" }))</mergeCells>"
}
