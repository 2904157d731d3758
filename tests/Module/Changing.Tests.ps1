BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Writing files' {
    BeforeEach { Enter-Scratch; $padded = "a,b`n1, x`n"; $trimmed = "a,b`n1,x`n"; $null = New-Table $padded }
    AfterEach { Pop-Location }

    It 'writes nothing for <Call>' -ForEach @(
        @{ Call = 'Remove-PadWhitespace t.csv -Destination ./t.csv -Force'; Id = 'DestinationIsSource' }
        @{ Call = 'Remove-PadWhitespace t.csv -Destination . -Force'; Id = 'DestinationIsSource' }
        @{ Call = 'Get-Item *.csv | Remove-PadWhitespace -Destination out.csv'; Id = 'DestinationForSeveral' }
        @{ Call = 'Import-Csv t.csv | Remove-PadWhitespace -InPlace'; Id = 'InPlaceNeedsFile' }
        @{ Call = 'Remove-PadWhitespace t.csv -InPlace -Destination out.csv'; Id = 'InvalidOption' }
        @{ Call = 'Remove-PadWhitespace t.csv -Destination none/out.csv'; Id = 'WriteFailed' }
        @{ Call = 'Import-Csv t.csv | Export-Table u.csv'; Id = 'DestinationExists' }
        @{ Call = '@{ a = "ő" } | Export-Table out.csv -Encoding 1252'; Id = 'CannotEncode' }
        @{ Call = 'Invoke-TableAudit t.csv -ReportPath u.csv'; Id = 'DestinationExists' }
        @{ Call = 'Invoke-TableAudit t.csv -ReportPath t.csv -Force'; Id = 'DestinationIsSource' }
        @{ Call = 'Import-Csv t.csv | Export-Table out.csv -WhatIf'; Id = 'no error' }
    ) {
        $null = New-Table $padded u.csv
        Assert-Output { Get-ErrorId ([scriptblock]::Create($Call)); Get-FileName; Read-Text t.csv; Read-Text u.csv } $Id, 't.csv u.csv', $padded, $padded
    }

    It 'writes several files into a folder' {
        $null = (New-Table $padded u.csv), (New-Item out -ItemType Directory), (Remove-PadWhitespace *.csv -Destination out)
        Assert-Output { Read-Text out/t.csv; Read-Text out/u.csv } $trimmed, $trimmed
    }

    It 'overwrites no older backup' {
        $null = (New-Table 'older' t.csv.bak), (Remove-PadWhitespace t.csv -InPlace)
        Assert-Output { Read-Text t.csv.bak; Read-Text t.csv.2.bak; Read-Text t.csv } 'older', $padded, $trimmed
    }

    It 'does not touch a file with nothing to change' {
        (Get-Item t.csv).LastWriteTime = '2020-01-01'
        Assert-Output { (Remove-Gremlin t.csv -InPlace).ValuesChanged; (Get-Item t.csv).LastWriteTime.Year; Get-FileName } 0, 2020, 't.csv'
    }

    It 'keeps a gzip a gzip in place, and refuses a zip' {
        $null = Remove-PadWhitespace (New-Gzip t.csv.gz ([Text.Encoding]::UTF8.GetBytes($padded))) -InPlace
        New-Zip a.zip t.csv
        Assert-Output {
            [IO.File]::ReadAllBytes("$PWD/t.csv.gz")[0], (Import-Table t.csv.gz).b
            Get-ErrorId { Remove-PadWhitespace a.zip -InPlace }
            $null = Remove-PadWhitespace a.zip -Destination out.csv
            Read-Text out.csv
        } 31, 'x', 'InPlaceArchive', $trimmed
    }

    It 'writes piped records as Export-Table would' {
        $summary = [pscustomobject]@{ 'a ' = ' x,y'; gap = $null } | Repair-Table -RemoveEmptyField -Destination out.csv
        Assert-Output { $summary | Join-Property Path, ValuesChanged, FieldsRemoved; (Read-Text out.csv) -replace '\r' } '|2|1', "a`n`"x,y`"`n"
    }

    It 'names emitted records after the cleaned header' {
        Assert-Output { Repair-Table (New-Table "first`u{A0}name,GrÃ¶ÃŸe`n1,2`n") | Join-Name } 'first name|Größe'
    }

    It 'counts the dates that it left in one warning' {
        $null = 1..100 | ForEach-Object { [pscustomobject]@{ when = '03/04/2020' } } | Convert-FieldDate -Field when -WarningVariable warnings
        Assert-Output { $warnings.Count, "$warnings".Substring(0, 10) } 1, '100 values'
    }
}
