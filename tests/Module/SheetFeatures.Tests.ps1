BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    function Get-Case([string] $Book) {
        Invoke-TableAudit $Book -Check Sheet -ListCase @args | Join-Property Line, Record, Field, Reason
    }
}

Describe 'Merged cells' {
    BeforeEach {
        Enter-Scratch
        $rows = ConvertTo-Row 'Survey||', 'id|note|soil', '1|flooded|clay', '2||', '3||', '4|lost|', '5||'
        $book = New-Workbook b.xlsx $rows -After (ConvertTo-Merge B6:C7, A1:C1, B3:B4, B5:C5)
    }
    AfterEach { Pop-Location }

    It 'are reported, but for titles and empty ones' {
        Assert-Output { Get-Case $book } '3|1|note|The cells B3:B4 are merged', '6|4|note|The cells B6:C7 are merged'
    }

    It 'are filled, and no other blank' {
        Assert-Output { Update-FieldValue $book -FillMerged | Join-Value } '1|flooded|clay', '2|flooded|', '3||', '4|lost|lost', '5|lost|lost'
        Assert-Output { Update-FieldValue $book soil -FillMerged -ListChange | Join-Property Line, Field, After } '6|soil|lost', '7|soil|lost'
    }

    It 'are filled across batches' {
        $long = New-Workbook long.xlsx (ConvertTo-Row 'x|') 40000 -Around "$(ConvertTo-Row 'a|b', 'x|v')*" -After (ConvertTo-Merge B2:B40001)
        Assert-Output { Update-FieldValue $long -FillMerged | Get-FieldTally -Field b | Join-Property Count } 40000, 1
    }

    It 'keep a value that they hide, and take none from the header' {
        $book = New-Workbook c.xlsx (ConvertTo-Row 'a|b', '1|', '2|x', '3|y', '4|') -After (ConvertTo-Merge B1:B2, B3:B5, B4:B5, ZZZZ1:A0)
        Assert-Output { (Update-FieldValue $book -FillMerged).b } '', 'x', 'y', 'x'
    }

    It 'of a tall header are no fault once it is read so' {
        $book = New-Workbook c.xlsx (ConvertTo-Row 'site|length|', '|min|max', 'A|x|y') -After (ConvertTo-Merge B1:C1)
        (Invoke-TableAudit $book -Check Sheet -HeaderLine 1).Message | Should -Match '-HeaderRowCount 2'
        Get-Case $book -HeaderRowCount 2 | Should -BeNullOrEmpty
    }

    It 'are not in text, and a warning says so' {
        $file = New-Table "a,b`n1,x`n2,`n"
        Assert-Output { (Update-FieldValue $file -FillMerged).b; Test-Warning { Update-FieldValue $file -FillMerged } '-FillDown' } 'x', '', 'True'
    }
}

Describe 'The check Sheet' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'finds hidden cells, uncalculated formulas and numbers as text, and its commands list them' {
        $rows = (ConvertTo-Row 'name|n|sum') +
        "<row><c t='str'><v>a</v></c><c><v>1</v></c><c><f>B2</f></c></row>" +
        "<row hidden='1'><c t='str'><v>b</v></c><c t='str'><v>2.5</v></c></row>" +
        "<row hidden='1'/><row><c r='E5'><f>B2</f></c></row>"
        $book = New-Workbook b.xlsx $rows -Before "<cols><col min='2' max='2' hidden='1'/><col min='9' max='16384' hidden='1'/></cols>"
        Assert-Output { Get-Case $book } @(
            '1|0|n|Column B is hidden', '2|1|sum|The formula in C2 has no stored result', '3|2||The row is hidden or filtered out'
            '3|2|n|The number is stored as text', '5|||The formula in E5 has no stored result'
        )
        $findings = Invoke-TableAudit $book -Check Sheet
        Assert-Output { $findings.Severity } 'Info', 'Info', 'Info', 'Info'
        foreach ($finding in $findings) { Invoke-Expression $finding.Command | Measure-Count | Should -Be $finding.Count -Because $finding.Command }
    }

    It 'leaves codes, identifiers and words alone' {
        $book = New-Workbook b.xlsx (ConvertTo-Row 'area|id|serial|room|mass', '80202|1|1|12|1.5', '01067|2|12345678901234567|hall|2', '10115|3|2|attic|3')
        Assert-Output { Invoke-TableAudit $book -Check Sheet | Join-Property Field, Count } 'mass|3'
    }

    It 'makes one finding of all numbers that are stored as text, and leaves dates of eight digits alone' {
        $book = New-Workbook b.xlsx (ConvertTo-Row 'mass|filed|height', '1.5|18990120|3', '2|18510200|4')
        $finding = Invoke-TableAudit $book -Check Sheet
        Assert-Output { $finding | Join-Property Field, Count } '|4'
        Assert-Output { (Invoke-Expression $finding.Command).Field } 'mass', 'height', 'mass', 'height'
    }

    It 'finds nothing in text' { Invoke-TableAudit (New-Table "a,b`n1,2`n") -Check Sheet | Should -BeNullOrEmpty }
}
