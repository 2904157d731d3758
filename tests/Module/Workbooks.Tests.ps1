BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"
}

Describe 'Workbooks' {
    BeforeEach {
        Enter-Scratch
        $book = New-Workbook book.xlsx (ConvertTo-Row 'Report', 'id|name', '1| Ann', '|', '2|Bo_x000D_b')
    }
    AfterEach { Pop-Location }

    It 'are the only tables with sheets' {
        Assert-Output { Test-Warning { Get-Field $book -Sheet Data } 'had no effect'; Test-Warning { Get-Field (New-Table "a`n1`n") -Sheet Data } 'had no effect' } 'False', 'True'
    }

    It 'are tables whose lines are rows' {
        Assert-Output {
            Find-PadWhitespace $book -Entry data | Join-Property Line, Field, Value
            Find-Gremlin $book | Join-Property Line, Record, Abbreviation
            Find-BlankRecord $book | Where-Object Kind -eq Blank | Join-Property Line
            Get-TableInfo $book | Join-Property HeaderLine, FieldCount, RecordCount, BrokenCount
        } '3|name| Ann', '5|2|CR', 4, '2|2|2|0'
    }

    It 'serve as a lookup' {
        Assert-Output { Join-Table (New-Table "id,n`n1,9`n") -Lookup $book -On id | Join-Value } '1|9| Ann'
    }

    It 'are cleaned to text in a folder' {
        $null = New-Item out -ItemType Directory
        $null = Remove-PadWhitespace $book -Destination out
        Assert-Output { Import-Table out/book.csv | Select-Object -First 1 | Join-Value } '1|Ann'
    }

    It 'can come through a named pipe, as text can' -Skip:$IsWindows {
        mkfifo pipe
        foreach ($source in $book, (New-Table "id,name`n1,a`n2,b`n")) {
            $writer = Start-Process cp $source, pipe -PassThru
            Assert-Output { (Import-Table pipe).id } 1, 2
            $writer.WaitForExit()
        }
    }

    It 'that swell are refused under a heap of 512 MB' {
        $null = New-Workbook cell.xlsx ('x' * 1MB) 100 -Around "<row><c t='str'><v>*</v></c></row>"
        $null = New-Workbook runs.xlsx ("<r><t>$('x' * 1MB)</t></r>") 100 -Around '<row><c><is>*</is></c></row>'
        $null = New-Workbook strings.xlsx -Strings ("<si><t>$('x' * 1KB)</t></si>" * 1KB) -StringTimes 300
        $null = New-Workbook repeats.xlsx ("<row><c t='s'><v>0</v></c></row>" * 1KB) 100 -Strings "<si><t>$('x' * 32000)</t></si>"
        $null = New-Workbook rows.xlsx ('<row/>' * 1MB) 2
        $null = New-Workbook junk.xlsx ('<x/>' * 256KB) 600
        $null = New-Workbook spaces.xlsx ('<x/>' + ' ' * 1MB) 300
        $null = New-Workbook right.xlsx ("<row><c r='XFD'><v>1</v></c></row>" * 1000) 1000 -Around "$(ConvertTo-Row a)*"

        $script = 'foreach ($name in "cell", "runs", "strings", "repeats", "rows", "junk", "spaces", "right") {
            try { (Get-TableInfo "$name.xlsx").RecordCount } catch { $_.FullyQualifiedErrorId.Split(",")[0] } }'
        Assert-Output { Invoke-Pwsh $script @{ DOTNET_GCHeapHardLimit = '0x20000000' } } (@('RecordTooLarge') * 7 + 'TooManyFields')
    }
}
