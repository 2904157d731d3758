BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/TestWorkbook.ps1"

    # Each line is a row. A cell is a number, a formula with its result such as =B2*2>4, or text, which ' can mark.
    function New-Book([string[]] $Line, [string] $As = 't.xlsx') {
        $rows = $Line.ForEach({
                $cells = switch -Regex ($_.Split('|')) {
                    '^=(.*)>(.*)' { "<c><f>$($Matches[1])</f><v>$($Matches[2])</v></c>"; continue }
                    '^[\d.]+$' { "<c><v>$_</v></c>"; continue }
                    default { "<c t='str'><v>$($_.TrimStart("'"))</v></c>" }
                }
                "<row>$(-join $cells)</row>"
            })
        New-Workbook $As (-join $rows)
    }

    function Read-Part([string] $Book, [string] $Name = 'xl/worksheet.xml') {
        $zip = [IO.Compression.ZipFile]::OpenRead((Join-Path $PWD $Book))
        try { [IO.StreamReader]::new($zip.GetEntry($Name).Open()).ReadToEnd() } finally { $zip.Dispose() }
    }

    function Get-Formula([string] $Book) { [regex]::Matches((Read-Part $Book), '(?<=<f>).*?(?=</f>)').Value }
}

Describe 'Mending a workbook' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'changes it in place, and keeps a backup' {
        $book = New-Book 'name|share|twice', ' Ann|0.25|=B2*2>0.5', 'Bo|0.5|=B3*2>1'
        $before = (Get-FileHash $book).Hash
        Assert-Output {
            (Repair-Table $book -InPlace).ValuesChanged
            Import-Table $book | Join-Value
            Get-Formula $book
            (Get-FileHash t.xlsx.bak).Hash
            (Repair-Table $book -InPlace).ValuesChanged
            Get-FileName
        } 1, 'Ann|0.25|0.5', 'Bo|0.5|1', 'B2*2', 'B3*2', $before, 0, 't.xlsx t.xlsx.bak'
    }

    It 'lets a formula follow its row, and a total its records' {
        $book = New-Book 'Report', 'name|n|twice', 'a|1|=B3*2>2', 'a|1|=B4*2>2', 'b|2|=B5*2>4', 'Total|=SUM(B3:B5)>4'
        Assert-Output {
            Test-Warning { Remove-DuplicateRecord $book -SkipLast 1 -Destination out.xlsx } 'affects 1 formula.* B5'
            Get-Formula out.xlsx
            Import-Table out.xlsx -NoHeader | Join-Value
        } 'True', 'B3*2', 'B4*2', 'SUM(B3:B4)', 'Report||', 'name|n|twice', 'a|1|2', 'b|2|4', 'Total||'
    }

    It 'writes nothing where a formula would go wrong, and says so in a dry run' {
        $book = New-Book 'name|n', 'a|1', 'a|1', 'b|=B3+1>2'
        $before = (Get-FileHash $book).Hash
        Assert-Output {
            Get-ErrorId { Remove-DuplicateRecord $book -InPlace }
            Get-ErrorId { Remove-DuplicateRecord $book -InPlace -WhatIf }
            (Get-FileHash $book).Hash
            Get-FileName
        } 'WorkbookTooComplex', 'WorkbookTooComplex', $before, 't.xlsx'
    }

    It 'lists only the changes that it writes' {
        $book = New-Book 'name|n', 'a|1', 'b|=2-1>1'
        Assert-Output {
            Update-FieldValue $book n -Map @{ '1' = '5' } -InPlace -ListChange | Join-Property Line, Before, After
            Import-Table $book | Join-Value
        } '2|1|5', 'a|5', 'b|1'
    }

    It 'applies a change list, and takes it back' {
        $book = New-Book 'id|name', '1| Ann', '2|Bo'
        $changes = Repair-Table $book -ListChange
        Assert-Output {
            $null = Update-Table $book -Change $changes -InPlace -NoBackup
            (Import-Table $book).name
            $null = Update-Table $book -Change $changes -Reverse -InPlace -NoBackup
            (Import-Table $book).name
        } 'Ann', 'Bo', ' Ann', 'Bo'
    }

    It 'makes real numbers of text, also of text that needs no other change' {
        $book = New-Book 'id|n', 'a|1,5', "b|'2", 'c|3', 'd|many'
        Assert-Output {
            (Convert-FieldNumber $book n -InPlace).ValuesChanged
            [regex]::Matches((Read-Part $book), '(?<=<c( r="B\d")?><v>)[^<]*').Value
        } 2, '1.5', '2', '3'
    }

    It 'keeps records that are equal only because their formulas have no result' {
        $book = New-Book 'name|n', 'a|1', 'Subtotal|=B2>', 'b|2', 'b|2', 'Subtotal|=B4>', 'c|3'
        Assert-Output {
            Test-Warning { Remove-DuplicateRecord $book -Destination out.xlsx } 'look equal, but were kept'
            (Import-Table out.xlsx).name -join ' '
            (Remove-DuplicateRecord $book -ExcludeField n).name -join ' '
        } 'True', 'a Subtotal b Subtotal c', 'a Subtotal b c'
    }

    It 'says so when it removes duplicates across stacked tables' {
        $across = New-Book 'name|n', 'a|1', 'b|2', 'name|n', 'a|1', 'c|3', 'c|3', 'name|n', 'd|4'
        $within = New-Book 'name|n', 'a|1', 'a|1', 'name|n', 'c|3', 'name|n', 'd|4' within.xlsx
        Assert-Output {
            Test-Warning { Remove-DuplicateRecord $across -InPlace } '^3 tables seem to be stacked.* 1 matched'
            Test-Warning { Remove-DuplicateRecord $within -InPlace } 'stacked'
        } 'True', 'False'
    }

    It 'warns of a new value that stays text among numbers' {
        $book = New-Book 'name|n', 'a|1', 'b|2', 'c|3', 'd|12O', '4|5'
        Assert-Output {
            Test-Warning { Update-FieldValue $book n -Map @{ '12O' = '1,200' } -Destination a.xlsx } "'n'.*'1,200' in row 5. SUM"
            Test-Warning { Update-FieldValue $book n -Map @{ '12O' = '120' } -Destination b.xlsx } 'as text'
            Test-Warning { Update-FieldValue $book name -Map @{ d = 'd 2' } -Destination c.xlsx } 'as text'
        } 'True', 'False', 'False'
    }

    It 'stores a number as one if a review says Fix, with <Suggested> suggested' -ForEach @{ Suggested = '' }, @{ Suggested = '2' } {
        $book = New-Book 'id|n', 'a|1', "b|'2", 'c|3', "d|'4"
        $review = Invoke-TableAudit $book -Check Sheet -ListCase | Select-Object *, Decision
        $review[0].Decision = 'Fix'
        $review[0].Suggested = $Suggested
        Assert-Output {
            Update-Table $book $review -ListChange | Join-Property Line, After
            Test-Warning { Update-Table $book $review -InPlace }
            (Invoke-TableAudit $book -Check Sheet -ListCase).Value
            (Update-Table $book $review -InPlace).ValuesChanged
        } '3|2', 'False', '4', 0
    }

    It 'asks for no decision on a formula that has no result' {
        $null = Invoke-TableAudit (New-Book 'id|n', 'a|1', 'b|=B2>', 'c|3') -Check Sheet -ReportPath r.xlsx 3>$null
        $summary = Import-Table r.xlsx -Sheet Summary -NoHeader | Join-Value
        @($summary -match '(Yellow|Grey) rows') | Should -BeLike '1| Grey rows*'
    }

    It 'skips a row of totals that has lost its results, and not the last record' {
        $book = New-Book 'name|n', 'a|1', 'a|1', 'b|2', 'c|3', '|=SUM(B2:B5)>7'
        $null = Remove-DuplicateRecord $book -SkipLast 1 -InPlace 3>$null
        Assert-Output { 0, 1, 2 | ForEach-Object { (Import-Table $book -SkipLast $_).name -join ' ' } } 'a b c', 'a b c', 'a b'
    }

    It 'joins fields on, and repeats a row for each match' {
        $book = New-Book 'id|twice', '1|=A2*2>2', '2|=A3*2>4'
        $null = Join-Table $book -Lookup (New-Table "id,tag`n1,x`n1,y`n") -On id -AllowDuplicate -InPlace
        Assert-Output { Import-Table $book | Join-Value; Get-Formula $book } '1|2|x', '1|2|y', '2|4|', 'A2*2', 'A3*2', 'A4*2'
    }

    It 'puts rejects in a plain workbook of their own' {
        $book = New-Book 'id|twice', 'x|=1+1>2', '2|=A3*2>4'
        $schema = New-Table '{"fields":[{"name":"id","type":"integer"},{"name":"twice"}]}' s.json
        $null = Remove-InvalidRecord $book -Schema $schema -InPlace -RejectPath bad.xlsx
        Assert-Output { Get-Formula $book; Import-Table bad.xlsx | Join-Property id, twice } 'A2*2', 'x|2'
    }

    It 'leaves the original whole if the disk is full' -Skip:$IsWindows -Tag Console {
        $random = [Random]::new(1)
        $bytes = [byte[]]::new(20000)
        $book = New-Book (, 'text' + (1..300).ForEach({ $random.NextBytes($bytes); ' ' + [Convert]::ToBase64String($bytes) }))
        $before = (Get-FileHash $book).Hash
        $script = 'try { Repair-Table t.xlsx -InPlace 3>$null } catch { $_.FullyQualifiedErrorId.Split(",")[0] }'
        Assert-Output {
            Invoke-Pwsh $script -Prefix $WithLittleRoom -Environment @{ DOTNET_EnableWriteXorExecute = '0' }
            (Get-FileHash $book).Hash
            Get-FileName
        } 'WriteFailed', $before, 't.xlsx'
    }
}
