BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    function New-Messy {
        New-LongTable 'id,habitat ,rain' { "$_,woodland,$($_ % 30)" } @{
            3 = '3, woodland,3'; 8 = '8,woodlnad ,8'; 9 = '9,woodland, N/A'; 12 = '12,woodland,twelve'; 14 = '14,woodland,=1+1 '
        }
    }
    function Get-Mended { @($input)[2, 7, 8, 11, 13] | Join-Value }
    $mended = '3|woodland|3', '8|woodland|8', '9|woodland|', '12|woodland|twelve', '14|woodland|=1+1'
}

Describe 'Invoke-TableAudit -ListCase' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'lists every case in file order, with one suggestion for a cell' {
        Assert-Output { Invoke-TableAudit (New-Messy) -ListCase | Where-Object Record -LT 10 | Join-Property Record, Check, Suggested } @(
            '0|PadWhitespace|habitat', '3|PadWhitespace|woodland', '8|PadWhitespace|', '8|Typo|woodland', '9|PadWhitespace|', '9|Placeholder|'
        )
    }

    It 'is a change list after Import-Csv has dropped its leading spaces' {
        Invoke-TableAudit (New-Messy) -ListCase | Export-Table c.csv
        Import-Csv c.csv | Update-Table t.csv -WarningAction Ignore | Get-Mended | Should -Be $mended
    }

    It 'is a change list after <_>' -ForEach 'Export-Table c.csv', 'Export-Table c.csv -ForExcel', 'Export-Csv c.csv', 'Export-Csv c.csv -Delimiter ";"' {
        Invoke-Expression "Invoke-TableAudit (New-Messy) -ListCase | $_"
        Assert-Output { Update-Table t.csv c.csv | Get-Mended } $mended
    }

    It 'is a change list for a workbook and for piped records' {
        $records = Import-Table (New-Messy)
        $book = New-Workbook b.xlsx (ConvertTo-Row (Get-Content t.csv).Replace(',', '|'))
        Assert-Output { Invoke-TableAudit $book -ListCase | Update-Table $book | Get-Mended } $mended
        Assert-Output { $records | Update-Table -Change ($records | Invoke-TableAudit -ListCase) | Get-Mended } $mended
    }

    It 'leaves a cell alone if its suggestion is filtered out, and can be applied twice' {
        $cases = Invoke-TableAudit (New-Messy) -ListCase
        Assert-Output { ($cases | Where-Object Check -NE Typo | Update-Table t.csv)[2, 7].habitat } 'woodland', 'woodlnad '
        1, 2 | ForEach-Object { $null = $cases | Where-Object Confidence -GE 0.9 | Update-Table t.csv -InPlace -NoBackup }
        Assert-Output { Import-Table t.csv | Get-Mended } $mended
    }

    It 'lists cases about a whole field or the header, which change nothing' {
        $file = New-Table "a,a,c`n1,x,`n2,y,`n"
        Assert-Output { Invoke-TableAudit $file -ListCase -Check EmptyField | Join-Property Field, Check } 'c|EmptyField'
        Assert-Output { Invoke-TableAudit $file -ListCase | Join-Property Record, FieldNumber, Check } '|3|EmptyField', '0|2|Header'
        (Invoke-TableAudit $file -ListCase | Update-Table $file -Destination out.csv).ValuesChanged | Should -Be 0
    }

    It 'changes nothing in a broken record, with the checks <_>' -ForEach 'BrokenRecord,Typo,Placeholder', 'Typo,Placeholder' {
        $file = New-LongTable 'id,habitat,rain' { "$_,woodland,$($_ % 30)" } @{ 5 = '5,woodlnad,N/A,7'; 6 = '6,woodladn' }
        $cases = Invoke-TableAudit $file -ListCase -Check $_.Split(',')
        $cases.Check | Should -Contain Typo
        ($cases | Update-Table $file -Destination out.csv).ValuesChanged | Should -Be 0
    }

    It 'keeps a byte that is not valid' {
        $file = New-Table "a,b`n1,caf`u{C3}`u{A9}`n2,caf`u{C3}`u{A9}`n3,n`u{C3}`u{A9}`n4, x`u{E9}y`n" -Encoding latin1
        $null = Invoke-TableAudit $file -ListCase -Encoding utf8 | Update-Table $file -Encoding utf8 -Destination out.csv
        Read-Text out.csv latin1 | Should -Match "x`u{E9}y"
    }

    It 'lists what breaks a schema' {
        $schema = @{ fields = @{ name = 'a' }, @{ name = 'b'; type = 'integer' } }
        Assert-Output { Invoke-TableAudit (New-Table "a,b`nx,1`ny,two`n") -Schema $schema -ListCase | Where-Object Severity -EQ Error | Join-Property Record, Field, Check, Value, Suggested } '2|b|Schema|two|'
    }

    It 'names records by -Key, which has no other use' {
        Assert-Output { Invoke-TableAudit (New-Table "a,b`nk, x`n") -ListCase -Key a | Join-Property Key, KeyField } 'k|a'
        Test-Warning { Invoke-TableAudit t.csv -Key a } 'Add -ListCase' | Should -BeTrue
        Test-Warning { Invoke-TableAudit t.csv -Key a -ListCase } | Should -BeFalse
    }
}

Describe 'The summary of an audit' {
    It 'ends <Call> at a console, and is not output' -Tag Console -Skip:(-not $IsLinux -or -not (Get-Command script -ErrorAction Ignore)) -ForEach @(
        @{ Call = 'Invoke-TableAudit t.csv'; Says = 't\.csv: 1 warning\.' }
        @{ Call = 'Invoke-TableAudit t.csv -ListCase'; Says = 't\.csv: 1 case, 1 with a suggestion\.' }
    ) {
        Enter-Scratch
        try {
            $null = New-Table "a,b`n1, x`n"
            Set-Content run.ps1 "Import-Module '$ModuleManifest'; $Call; Set-Content count.txt @($Call).Count"
            $screen = sh -c 'TERM=dumb exec script -qec "stty cols 100 rows 50; $(printf "''%s'' " "$@")" /dev/null </dev/null' sh @PwshCommand -NoProfile -File run.ps1
            Assert-Output { [regex]::Matches("$screen", $Says).Count; Get-Content count.txt } 1, 1
        }
        finally { Pop-Location }
    }
}
