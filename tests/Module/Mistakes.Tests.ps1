BeforeAll { . "$PSScriptRoot/Support.ps1"; . "$PSScriptRoot/TestWorkbook.ps1" }

Describe 'A likely mistake' {
    BeforeEach {
        Enter-Scratch
        $null = New-Table "id,c`n1,Köln`n" u.csv
        $null = New-Table "id;p`n1;12,5`n" s.csv
        $null = New-Table "id,c`n1,Köln`n2,Zürich`n" old.csv latin1
        $null = New-Table "id,town`n2,Bonn`n" other.csv
        $null = New-Table "id,name,qty`n1,a,2`n2,b,3`nTotal,,5`n" total.csv
        $null = New-Workbook w.xlsx (ConvertTo-Row 'id|c', '1|a')
        $record = [pscustomobject]@{ id = 3; c = 'x' }
    }
    AfterEach { Pop-Location }

    It 'gets a warning: <Call>' -ForEach @(
        @{ Call = 'Convert-Table u.csv -Encoding 1252 -Destination v.csv'; Says = 'is UTF-8.*-ToEncoding' }
        @{ Call = 'Import-Table u.csv -Encoding 1252'; Says = 'is UTF-8(?!.*-ToEncoding)' }
        @{ Call = 'Repair-Table u.csv -Encoding utf8BOM -Destination v.csv'; Says = 'Convert-Table -ToEncoding utf8BOM' }
        @{ Call = 'Convert-Table u.csv -Delimiter Semicolon -Destination v.csv'; Says = "has no ';'.*-ToDelimiter" }
        @{ Call = 'Get-Field u.csv -Delimiter Tab'; Says = 'has no (?!.*-ToDelimiter).*detected\.$' }
        @{ Call = 'Get-Field s.csv -Delimiter Comma'; Says = "has no ','" }
        @{ Call = 'Convert-Table s.csv -ToEncoding utf8BOM -InPlace'; Says = '-ToDelimiter Semicolon' }
        @{ Call = 'Convert-Table s.csv -LineEnding CRLF -Destination v.csv'; Says = '-ToDelimiter Semicolon' }
        @{ Call = 'Convert-Table old.csv -Encoding 1252 -ToDelimiter Tab -InPlace'; Says = '-ToEncoding windows-1252' }
        @{ Call = 'Convert-Table w.xlsx -Delimiter Semicolon -Destination v.csv'; Says = 'workbook.*-ToDelimiter' }
        @{ Call = '$record | Convert-Table -Encoding 1252 -Destination v.csv'; Says = 'piped.*-ToEncoding' }
        @{ Call = '$record | Get-Field -Header a, b -Sheet One'; Says = '-Header and -Entry had no effect' }
        @{ Call = 'Repair-Table u.csv -Destination v.tsv'; Says = 'Convert-Table -ToDelimiter Tab' }
        @{ Call = 'Remove-BlankRecord u.csv -Destination v.tsv.gz'; Says = 'Convert-Table -ToDelimiter Tab' }
        @{ Call = 'Repair-Table u.csv -NoBackup'; Says = '-InPlace' }
        @{ Call = '$record | Export-Table v.psv'; Says = '-Delimiter Pipe' }
        @{ Call = '$record | Export-Table v.csv -Delimiter colon'; Says = "the word 'colon'" }
        @{ Call = 'Import-Table u.csv, other.csv'; Says = "other.csv' has other fields than .*u.csv': it adds 'town' and lacks 'c'" }
        @{ Call = 'Import-Table u.csv -Sheet One'; Says = '-Sheet' }
        @{ Call = 'Import-Table u.csv -Sheet One -DelimiterPattern ","'; Says = '-Sheet' }
        @{ Call = '@{ id = 3 } | Export-Table total.csv -Append'; Says = 'total(?!.*-SkipLast).*move it to the end' }
        @{ Call = 'Join-Table u.csv -Lookup total.csv -On id'; Says = '-SkipLast 1.*Import-Table' }
        @{ Call = 'Invoke-TableAudit u.csv -ReportPath v.csv'; Says = '\.html' }
    ) {
        Test-Warning { Invoke-Expression $Call } $Says | Should -BeTrue
    }

    It 'is not seen in <_>' -ForEach @(
        'Convert-Table s.csv -Destination v.csv', 'Convert-Table s.csv -ToEncoding utf8BOM -Destination v.tsv'
        'Convert-Table s.csv -ToEncoding utf8BOM -ToDelimiter Semicolon -InPlace', 'Repair-Table s.csv -Destination v.csv'
        'Repair-Table u.csv -Encoding utf8 -Destination v.txt', 'Import-Table old.csv -Encoding 1252', 'Import-Table other.csv -Encoding 1252'
        'Import-Table u.csv -Encoding default', 'Import-Table s.csv -Delimiter Semicolon', 'Import-Table u.csv, other.csv -Field id', 'Import-Table u.csv, w.xlsx'
        'Repair-Table w.xlsx -Delimiter Semicolon -Destination v.csv', '$record | Repair-Table -Encoding 1252 -Destination v.csv'
        '$record | Compare-Table -DifferencePath u.csv -Delimiter Comma', '$record | Get-Field -NoHeader:$false'
    ) {
        $call = $_
        Test-Warning { Invoke-Expression $call } | Should -BeFalse
    }

    It 'never puts a table under the name <_>' -ForEach 'v.geojson', 'v.YAML', 'v.xml.gz', 'v.parquet.gz', 'v.xlsb', 'v.xls', 'v.ods', 'v.xml', 'v.sqlite', 'v.bz2' {
        $name, $before = $_, (Get-FileName)
        Assert-Output {
            Get-ErrorId { $record | Export-Table $name }
            Get-ErrorId { $record | Export-Table $name -Append }
            Get-ErrorId { Convert-Table u.csv -Destination $name }
            Get-ErrorId { Remove-Gremlin u.csv -Destination $name }
            Get-ErrorId { Remove-InvalidRecord u.csv @{ fields = @{ name = 'id' }, @{ name = 'c' } } -Destination v.csv -RejectPath $name }
            Get-FileName
        } (@('InvalidOption') * 5 + $before)
    }

    It 'never puts a report or a schema under the name of another format' {
        $before = Get-FileName
        Assert-Output {
            Get-ErrorId { Invoke-TableAudit u.csv -ReportPath r.pdf }
            Get-ErrorId { Invoke-TableAudit u.csv -ReportPath r.html.gz }
            Get-ErrorId { New-TableSchema u.csv -Destination s.xml }
            Get-FileName
        } 'InvalidOption', 'InvalidOption', 'InvalidOption', $before
    }

    It 'still cleans a misnamed table in place, and copies a document' {
        $null = Repair-Table (New-Table "a,b`n1, x`n" export.xls) -InPlace
        $null = Remove-Gremlin (New-Table "{`"a`": `"b`u{200B}`"}`n" a.json) -Destination b.json
        Assert-Output { Read-Text export.xls; Read-Text b.json } "a,b`n1,x`n", "{`"a`": `"b`"}`n"
    }
}
