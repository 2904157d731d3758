BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Nothing is lost' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a mistyped field upstream replaces no file' {
        Assert-Output {
            $ErrorActionPreference = 'SilentlyContinue'
            $file = New-Table "id,place`n1, Hill`n"
            Import-Table $file | Remove-PadWhitespace -Field palce | Export-Table $file -Force -ErrorVariable failed
            Read-Text $file
            "$($failed.FullyQualifiedErrorId)" -match 'IncompleteInput'
        } "id,place`n1, Hill`n", 'True'
    }

    It 'one missing input of two replaces no file' {
        Assert-Output {
            $ErrorActionPreference = 'SilentlyContinue'
            $target = New-Table "id`nold`n" all.csv
            Import-Table (New-Table "id`n1`n"), missing.csv | Export-Table $target -Force
            Read-Text $target
        } "id`nold`n"
    }

    It 'a search that finds nothing still empties its list' {
        Assert-Output {
            $list = New-Table "Line`n7`n" list.csv
            Find-PadWhitespace (New-Table "id,v`n1,a`n") | Export-Table $list -Force
            Import-Table $list | Measure-Count
        } 0
    }

    It 'a summary stands for its file' {
        Assert-Output {
            $null = Repair-Table (New-Table "id,v,spare`n1, a,`n") -Destination b.csv | Remove-EmptyField -Destination c.csv
            Read-Text c.csv
        } "id,v`n1,a`n"
    }

    It 'C1 controls were letters' {
        Assert-Output {
            $file = New-Table "id,v`n1,1990`u{96}1995`n2,O`u{92}Hara`n3,`u{8A}ibenik`n4,`u{96}12.5`n5,`u{80}50`n"
            (Find-Mojibake $file).Suggested -join '|'
            (Repair-Table $file).v -join '|'
        } "1990–1995|O`u{2019}Hara|Šibenik|–12.5|€50", "1990–1995|O`u{2019}Hara|Šibenik|–12.5|€50"
    }

    It 'removing gremlins first spoils no repair' {
        Assert-Output {
            Remove-Gremlin (New-Table "id,v`n1,D`u{C3}`u{AD}az`n2,so`u{AD}ft`n") | Repair-Mojibake | Join-Property v
        } 'Díaz', 'soft'
    }

    It 'a delimiter is no gremlin' {
        Assert-Output {
            $text = "id`u{1}part`u{1}count`n1`u{1}bolt`u{1}40`n2`u{1}nut`u{1}5`n"
            $null = Repair-Table (New-Table $text t.txt) -Destination out.txt
            [string]::Equals((Read-Text out.txt), $text)
        } 'True'
    }

    It 'what a script needs is no finding, and stays' {
        Assert-Output {
            $file = New-Table "id,v`n1,خانه`u{200C}ها`n2,👩`u{200D}🔬`n3,ภาษา`u{200B}ไทย`n"
            Test-Table $file
            Repair-Table $file -ListChange | Measure-Count
        } 'True', 0
    }

    It 'an escape sequence goes whole' {
        Assert-Output { Repair-Table (New-Table "id,v`n1,`e[32mok`e[0m`n") | Join-Property v } 'ok'
    }

    It 'two-digit years' {
        Assert-Output {
            $file = New-Table "id,born`n1,16-Jul-48`n2,02-Feb-05`n"
            Convert-FieldDate $file born -From dd-MMM-yy -MaxYear 2010 | Join-Property born
            Test-Warning { Convert-FieldDate $file born -From dd-MMM-yy } MaxYear
        } '1948-07-16', '2005-02-02', 'True'
    }

    It 'date formats that destroy' {
        Assert-Output {
            $file = New-Table "id,d`n1,2020-04-03T23:30:00-05:00`n"
            'YYYY-MM-DD', 'yyyy-mm-dd', '%Y-%m-%d' | ForEach-Object { $to = $_; Get-ErrorId { Convert-FieldDate $file d -To $to } }
            Convert-FieldDate $file d -To yyyy-MM-ddTHH:mm:ssZ | Join-Property d
        } 'InvalidOption', 'InvalidOption', 'InvalidOption', '2020-04-04T04:30:00Z'
    }

    It 'spellings: meaning is kept, and padding never wins' {
        Assert-Output {
            $file = New-Table "id,v`n1,left to right`n2,right to left`n3,alba`n4,alba?`n5,Oak `n6,Oak `n7,Oak`n"
            Find-PseudoDuplicate $file v | Join-Property Suggested
        } 'Oak', 'Oak'
    }

    It 'typed values pass whole' {
        Assert-Output {
            ([pscustomobject]@{ id = ' a'; tags = 'p ', 'q ' } | Remove-PadWhitespace).tags.Count
            0, 500 | ForEach-Object { [pscustomobject]@{ at = [datetime]::new(2020, 3, 4).AddMilliseconds($_) } } | Find-DuplicateRecord | Measure-Count
        } 2, 0
    }

    It 'no formula behind another delimiter' {
        Assert-Output {
            [pscustomobject]@{ id = 1; v = 'a;=1+1;b' } | Export-Table out.csv -ForExcel
            (Read-Text out.csv).Contains(';=')
        } 'False'
    }

    It 'one answer for many files' {
        Assert-Output {
            $null = New-Table "id,v`n1,a`n" good.csv
            Test-Table *.csv -All
            $null = New-Table "id,v`n1, a`n" padded.csv
            Test-Table *.csv -All
            Test-Table good.csv, missing.csv -All -ErrorAction Ignore
        } 'True', 'False', 'False'
    }

    It 'a failed download is no clean table' {
        Assert-Output {
            Test-Table (New-Table '')
            Get-ErrorId { Test-Table (New-Table "<!DOCTYPE html>`n<html><body>Bad Gateway</body></html>`n") }
        } 'False', 'NotATable'
    }

    It 'a file from a job is a file' {
        Assert-Output {
            $sent = [Management.Automation.PSSerializer]::Serialize((Get-Item (New-Table "id,v`n1, a`n")))
            [Management.Automation.PSSerializer]::Deserialize($sent) | Find-PadWhitespace | Join-Property Line, Field
        } '2|v'
    }

    It 'a data reader gives records' {
        Assert-Output {
            $data = [Data.DataTable]::new('t')
            $null = $data.Columns.Add('id'), $data.Columns.Add('v'), $data.Rows.Add('1', 'a ')
            $data.CreateDataReader() | Find-PadWhitespace | Join-Property Record, Field
        } '1|v'
    }

    It 'a completed path with brackets' {
        Assert-Output { $null = New-Table "id`n1`n" 'data[1].csv'; Import-Table './data`[1`].csv' | Measure-Count } 1
    }

    It 'views need no console' {
        Assert-Output {
            $shell = [powershell]::Create().AddScript('param($m, $f) Import-Module $m; Invoke-TableAudit $f | Out-String -Width 200')
            $manifest = Join-Path (Get-Module DataCleaner).ModuleBase DataCleaner.psd1
            "$($shell.AddArgument($manifest).AddArgument("$PWD/$(New-Table "id,v`n1, a`n2,b`n")").Invoke())" -match 'Remove-Pad'
        } 'True'
    }

    It 'writes no text under the name <_>' -ForEach 'x.xlsb', 'x.ZIP' {
        $name = $_
        $file = New-Table "a,b`n1, x`n"
        Assert-Output {
            Get-ErrorId { Import-Table $file | Export-Table $name }
            Get-ErrorId { Repair-Table $file -Destination $name }
            Get-FileName
        } 'InvalidOption', 'InvalidOption', 't.csv'
    }

    It 'writes piped records with the given delimiter and encoding' {
        $null = [pscustomobject]@{ a = ' é'; b = 2 } | Remove-PadWhitespace -Destination out.csv -Delimiter ';' -Encoding 1252
        Assert-Output { (Read-Text out.csv windows-1252) -replace '\r' } "a;b`né;2`n"
    }

    It 'writes no report under -WhatIf' {
        Assert-Output { (Invoke-TableAudit (New-Table "a,b`n1, x`n") -ReportPath r.html -WhatIf).Check; Get-FileName } 'PadWhitespace', 't.csv'
    }

    It 'warns when findings are taken for records, and never writes them over their table' {
        $file = New-Table "a,b`n1, x`n"
        Assert-Output {
            Test-Warning { Find-PadWhitespace $file | Remove-PadWhitespace } 'give its path'
            Get-ErrorId { Find-PadWhitespace $file | Remove-PadWhitespace -Destination $file -Force }
            Get-ErrorId { Invoke-TableAudit $file | Export-Table $file -Force }
            Read-Text $file
        } 'True', 'DestinationIsSource', 'DestinationIsSource', "a,b`n1, x`n"
    }

    It 'reads the controls of a file labelled Latin-1 as Windows-1252, and writes them back' {
        $file = New-Table "a,b`n`u{8A}ibenik, `u{96}1`n" -Encoding latin1
        $null = Repair-Table $file -Encoding latin1 -Destination out.csv
        Assert-Output { Import-Table $file -Encoding iso-8859-1 | Join-Value; Read-Text out.csv latin1 } 'Šibenik| –1', "a,b`n`u{8A}ibenik,`u{96}1`n"
    }

    It 'says what it left: <Pattern>' -ForEach @(
        @{ Value = "DÃ`u{AD}az"; Fix = 'Remove-Gremlin'; Pattern = 'Repair-Mojibake' }
        @{ Value = "voilÃ`u{A0}"; Fix = 'Remove-PadWhitespace -AllWhitespace'; Pattern = 'Repair-Mojibake first' }
        @{ Value = "Fran`u{8D}oise"; Fix = 'Repair-Table'; Pattern = '-Character' }
        @{ Value = "MILOÅ`u{A0}"; Fix = 'Repair-Table'; Pattern = 'represent a letter' }
        @{ Value = "'Hill, north'"; Fix = 'Repair-Table'; Pattern = 'too many fields' }
    ) {
        $call = [scriptblock]::Create("$Fix $(New-Table "id,v`n1,$Value`n2,b`n") -ListChange")
        Assert-Output { & $call | Measure-Count; Test-Warning $call $Pattern } 0, 'True'
    }

    It 'removes whatever -Character names' {
        Assert-Output { Remove-Gremlin (New-Table "id,v`n1,a`u{8D}b`n2,ไทย`u{200B}ไทย`n") -Character U+008D, ZWSP | Join-Property v } 'ab', 'ไทยไทย'
    }

    It 'tells of doubtful letters as an encoding, not as gremlins' {
        Assert-Output { (Invoke-TableAudit (New-Table "id,v`n1,a`u{81}`u{90}b`u{A0}c`n" -Encoding latin1)).Check } 'Encoding'
    }

    It 'shows the fault in its example, wherever it lies in a long value' {
        foreach ($at in 0, 1, 14, 15, 23, 28, 31, 45, 60, 86, 90, 150, 170, 185, 199) {
            $gremlin, $garbled = Invoke-TableAudit (New-Table "a,b`n$(('x' * 200).Insert($at, "`u{200B}")),é $(('x' * 200).Insert($at, 'Ã¼'))`n") | Sort-Object Check
            $gremlin.Message | Should -Match 'as in .*<ZWSP>'
            $garbled.Message | Should -Match 'Ã¼'
        }
    }

    It 'warns of <Pattern> in a conversion of dates' -ForEach @(
        @{ Options = @{ To = 'yyyy-MM-dd hh:mm' }; Pattern = '12-hour' }
        @{ Options = @{ To = 'yyyy-MM-dd HH:mm'; Culture = 'th-TH' }; Pattern = 'Gregorian' }
        @{ Options = @{}; Pattern = 'time of day' }
        @{ Options = @{ To = 's' }; Pattern = 'time zone' }
    ) {
        Test-Warning { Convert-FieldDate (New-Table "id,d`n1,2020-04-03 13:30+02:00`n") d @Options } $Pattern | Should -BeTrue
    }

    It 'warns of a map with no header, and of one that matches nothing' {
        $file = New-Table "id,v`n1,a`n2,b`n"
        Assert-Output {
            Test-Warning { Update-FieldValue $file v -Map (New-Table "a,A`nb,B`n" map.csv) } 'taken as its header'
            Test-Warning { Update-FieldValue $file v -Map (New-Table "old,new`nb,B`n" map.csv) }
            Test-Warning { Update-FieldValue $file v -Map @{ c = 'C' } } 'matches'
        } 'True', 'False', 'True'
    }

    It 'runs a script block in a map, and writes nothing if it fails' {
        $file = New-Table "id,v`n1,a`n2,b`n"
        Assert-Output {
            (Update-FieldValue $file v -Map @{ a = { $_.ToUpper() } }).v -join ''
            (Import-Table $file | Update-FieldValue -Field v -Map { if ($_ -eq 'b') { "$_$_" } }).v -join ' '
            Get-ErrorId { Update-FieldValue $file v -Map { [int]$_ } -InPlace }
            Get-ErrorId { Update-FieldValue $file v -Map { $_.ToUpper } -InPlace }
            Get-FileName
        } 'Ab', 'a bb', 'BadMap', 'BadMap', 't.csv'
    }

    It 'suggests no padding, gremlin or mojibake, even when every spelling has it' {
        Assert-Output { (Find-PseudoDuplicate (New-Table "id,v`n1,MÃ¼ller `n2,MÃ¼ller`u{200B}`n") v).Suggested } 'Müller', 'Müller'
    }

    It 'writes fractions of a second, and dates in a chosen notation' {
        $record = [pscustomobject]@{ whole = [datetime]'2020-03-04'; part = [datetime]'2020-03-04 05:06:07.5' }
        $record | Export-Table a.csv
        $record | Export-Table b.csv -DateFormat yyyy-MM-ddTHH:mm:ss.fff
        Assert-Output {
            Import-Table a.csv, b.csv | Join-Value
            Get-ErrorId { $record | Export-Table c.csv -DateFormat YYYY-MM-DD }
        } '03/04/2020 00:00:00|03/04/2020 05:06:07.5', '2020-03-04T00:00:00.000|2020-03-04T05:06:07.500', 'InvalidOption'
    }

    It 'refuses <Kind> under a table''s name' -ForEach @(
        @{ Kind = 'a pointer'; Text = "version https://git-lfs.github.com/spec/v1`noid sha256:00`nsize 9`n" }
        @{ Kind = 'XML'; Text = "<?xml version=`"1.0`"?>`n<Error>AccessDenied</Error>" }
        @{ Kind = 'JSON'; Text = '{"message": "Not Found", "status": 404}' }
    ) {
        Get-ErrorId { Test-Table (New-Table $Text) } | Should -Be NotATable
    }

    It 'passes no input that is missing or incomplete' {
        $ErrorActionPreference = 'SilentlyContinue'
        $file = New-Table "a,b`n1,x`n"
        Assert-Output { @() | Test-Table -All; Test-Table *.none -All; Import-Table $file, missing.csv | Test-Table } 'False', 'False', 'False'
    }

    It 'passes nothing with -All when no check runs, or when results are piped in' {
        $file = New-Table "a,b`n1,`n"
        Assert-Output { Test-Table $file -All -Check EmptyField; Get-TableInfo $file | Test-Table -All } 'False', 'False'
    }

    It 'names no fix for the space in a value that was split' {
        (Invoke-TableAudit (New-Table "id,place`n1,Hill, north`n2,b`n3,c`n") -Check PadWhitespace).Message | Should -Not -Match 'Fix:'
    }

    It 'takes an object with only PSPath for a file, and a listing for records' {
        $item = Get-Item (New-Table "a,b`n1, x`n")
        Assert-Output {
            ($item | Select-Object PSPath | Find-PadWhitespace).Line
            ($item | Select-Object PSPath, Length | Get-Field).Field -join ' '
            (Find-PadWhitespace -LP t.csv).Line, (Find-PadWhitespace -PSPath t.csv).Line
        } 2, 'PSPath Length', 2, 2
    }

    It 'writes to a completed path with brackets' {
        $null = Remove-PadWhitespace (New-Table "a,b`n1, x`n") -Destination './out`[1`].csv'
        Import-Table t.csv | Export-Table './out`[2`].csv'
        Assert-Output { Get-FileName } 'out[1].csv out[2].csv t.csv'
    }

    It 'shows views in Constrained Language Mode' {
        $null = New-Table "id,place`n1, Hill`n"
        $shown = Invoke-Pwsh '$ExecutionContext.SessionState.LanguageMode = "ConstrainedLanguage"
            Invoke-Expression "Find-PadWhitespace t.csv | Out-String -Width 100; Invoke-TableAudit t.csv | Out-String -Width 100"'
        "$shown" | Should -Match 'place .*\[ Hill\].*Remove-PadWhitespace'
    }

    It 'knows the encoding <_>' -ForEach 'Default', 'Ansi', 'Oem' {
        (Import-Table (New-Table "a,b`n1,x`n") -Encoding $_).b | Should -Be x
    }

    It 'has no relative link in its help' {
        (Get-Command -Module DataCleaner | Get-Help).relatedLinks.navigationLink.uri | Where-Object { $_ -and $_ -notmatch '^https://' } | Should -BeNullOrEmpty
    }
}
