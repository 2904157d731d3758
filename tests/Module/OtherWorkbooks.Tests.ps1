BeforeAll { . "$PSScriptRoot/Support.ps1" }

# The files in Workbooks are one made-up workbook, which LibreOffice saved in three formats.
Describe 'A workbook saved as .<_>' -ForEach 'xlsx', 'xls', 'ods' {
    BeforeAll { $book = "kinds.$_" }
    BeforeEach { Enter-Scratch; Copy-Item "$PSScriptRoot/Workbooks/$book" }
    AfterEach { Pop-Location }

    It 'gives the same value for each kind of cell' {
        Assert-Output { Import-Table $book | Join-Property kind, value } @(
            'padded|  two  spaces ', "lines|a`nb", "tab|a`tb", 'letters|Köln 東京 😀 & <x> _x0041_', 'digits|007'
            'whole|42', 'fraction|0.3', 'small|1.5E-07', 'large|100000000000000000000', 'negative|-1234.5', 'percent|0.25', 'money|9.99'
            'zip|00501', 'postcode|060-0001', 'phone|555-0101', 'long phone|(212) 555-0101', 'red code|007', 'decimals|5'
            'date|2020-01-31', 'short date|2020-01-31', 'old date|1891-10-13', 'early date|1900-02-27', 'midnight|2020-01-31T00:00:00'
            'moment|2020-01-31T13:05:00.250', 'hidden time|2020-01-31T12:00:00', 'hidden date|2020-01-31T12:00:00', 'dayless|12:00:00'
            'time|13:05:00', 'duration|36:00:00', 'negative duration|-06:00:00', 'long duration|9600:00:00', 'true|TRUE', 'false|FALSE'
            'sum|3', 'zero|0', 'joined|ab', 'no text|', 'error|#DIV/0!', 'missing|#N/A', 'test|TRUE', "long text|$('x' * 9000)"
            'comment|value', 'link|site', 'hidden|row', 'merged|down', 'covered|', 'same|same', 'same|same', 'last|1'
        )
    }

    It 'has the same sheets, reading options and warnings' {
        Assert-Output {
            Test-Warning { Get-Field $book } "-Sheet: 'Secret' \(hidden\), 'Tall'"
            Test-Warning { Get-Field $book } 'formula'
            Test-Warning { Get-Field $book -Delimiter Pipe } 'is a workbook'
            Import-Table $book -Sheet secret | Join-Value
            Import-Table $book -Sheet Tall -HeaderRowCount 2 -IncludeLine | Join-Property site, 'length min', 'length max', note, Line
            (Get-TableInfo $book -SkipLast 9).RecordCount
            Get-ErrorId { Import-Table $book -Sheet Other }
        } 'True', 'False', 'True', '1', 'A|1|2|x|5', 40, 'EntryNotFound'
    }

    It 'has the same hidden and merged cells' {
        Assert-Output {
            Invoke-TableAudit $book -Check Sheet -ListCase | Join-Property Line, Reason
            Update-FieldValue $book -FillMerged -ListChange | Join-Property Line, After
        } '1|Column C is hidden', '45|The row is hidden or filtered out', '46|The cells B46:B47 are merged', '47|down'
    }

    It 'is read by its content, whatever its name' {
        Rename-Item $book kinds.csv
        (Get-TableInfo kinds.csv).RecordCount | Should -Be 49
    }

    It 'is damaged when it is cut short' {
        $bytes = [IO.File]::ReadAllBytes("$PWD/$book")
        [IO.File]::WriteAllBytes("$PWD/$book", $bytes[0..($bytes.Length / 2)])
        Get-ErrorId { Import-Table $book } | Should -Be BadArchive
    }
}

Describe 'A fix on a workbook saved as .<_>' -ForEach 'xls', 'ods' {
    BeforeAll { $book = "kinds.$_" }
    BeforeEach { Enter-Scratch; Copy-Item "$PSScriptRoot/Workbooks/$book" }
    AfterEach { Pop-Location }

    It 'writes another format' {
        $null = New-Item out -ItemType Directory
        foreach ($destination in 'clean.xlsx', 'out') {
            Assert-Output { (Remove-PadWhitespace $book -Destination $destination | Import-Table)[0].value } 'two  spaces'
        }
        (Get-ChildItem out).Name | Should -Be kinds.csv
    }

    It 'says why it cannot work in place, or keep the format' {
        { Remove-PadWhitespace $book -InPlace } | Should -Throw '*read but not written*-Destination*.xlsx*' -ErrorId 'InPlaceArchive*'
        Get-ErrorId { Remove-PadWhitespace $book -Destination "clean-$book" } | Should -Be InvalidOption
        Get-FileName | Should -Be $book
    }
}

Describe 'A file that is only named .xls' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is read if it is delimited text' {
        Assert-Output {
            Import-Table (New-Table "`u{FEFF}a`tb`r`n1`t2`r`n" wide.xls utf-16) | Join-Value
            Import-Table (New-Table "<table>,<id>`n1,2`n" tags.xls) | Join-Value
        } '1|2', '1|2'
    }

    It 'is named if it is <Kind>: <Text>' -ForEach @(
        @{ Kind = 'a web page'; Text = '<table border="1"><tr><td>a</td></tr></table>' }
        @{ Kind = 'a web page'; Text = "`n<style>td { mso-number-format: \@; }</style>" }
        @{ Kind = 'a web page'; Text = '<html xmlns:x="urn:schemas-microsoft-com:office:excel">' }
        @{ Kind = 'a web page'; Text = "MIME-Version: 1.0`nX-Document-Type: Workbook" }
        @{ Kind = 'XML'; Text = '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook/>' }
        @{ Kind = 'XML'; Text = '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet/></Workbook>' }
    ) {
        { Import-Table (New-Table $Text export.xls) } | Should -Throw "*$Kind with the name of a workbook*save it as .xlsx*" -ErrorId 'NotATable*'
    }
}
