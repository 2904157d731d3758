BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function New-Package([string] $Resource, [string] $Fields = '{"name":"id","type":"integer"},{"name":"v"}') {
        New-Table "{`"resources`":[{`"path`":`"t.csv`",$Resource,`"schema`":{`"fields`":[$Fields]}}]}" datapackage.json
    }

    function New-Archive([string] $Text, [string] $Fields, [string] $RowType = 'Occurrence') {
        $Fields = $Fields.Replace('~', 'http://rs.tdwg.org/dwc/')
        $meta = "<archive><core rowType='x/$RowType' ignoreHeaderLines='1'><files><location>t.csv</location></files>$Fields</core></archive>"
        New-Zip a.zip (New-Table $Text), (New-Table $meta meta.xml)
        'a.zip'
    }
}

Describe 'Table Schema' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'excuses no record of the wrong length under fieldsMatch <_>' -ForEach 'equal', 'subset', 'superset', 'partial' {
        $schema = '{"fieldsMatch":"' + $_ + '","fields":[{"name":"id","type":"integer"},{"name":"name"},{"name":"city"}]}'
        $file = New-Table "id,name,city`n1,Ann,Rome`n2,Lee, Bo,Oslo`n3,Bern`n"
        Assert-Output {
            Find-InvalidValue $file $schema | Join-Property Record, Rule
            (Remove-InvalidRecord $file $schema).id
        } '2|fields', '3|fields', 1
    }

    It 'lets a stored schema that was inferred from a broken table accept that table, and says so' {
        $stored = '{"fields":[{"name":"id","type":"integer"},{"name":"v","type":"string"}],"missingValues":[""],"fieldsMatch":"superset"}'
        Assert-Output {
            Find-InvalidValue (New-Table "id,v`n1,a`n2`n3,b,c`n") $stored | Join-Property Record, Rule
            Test-Warning { Remove-InvalidRecord t.csv $stored } 'Record 2 .* remove its fieldsMatch'
        } '3|fields', 'True'
    }

    It 'infers no fieldsMatch from a broken table' {
        $file = New-LongTable 'id,v' { "$_,a" } @{ 5 = '5,a,b' }
        Assert-Output {
            Test-Warning { New-TableSchema $file } 'rejects 1 record .*Find-BrokenRecord'
            Find-BrokenRecord $file | Join-Property Record
            Find-InvalidValue $file (New-TableSchema $file) | Join-Property Record, Rule
        } 'True', 5, '5|fields'
    }

    It 'infers <Format> for the zone <Zone>' -ForEach @(
        @{ Zone = '+01'; Format = 'any' }
        @{ Zone = '+01:00'; Format = '%Y-%m-%d %H:%M:%S%z' }
    ) {
        $schema = New-TableSchema (New-LongTable 'id,at' { "$_,2020-01-02 10:00:$(10 + $_ % 50)$Zone" })
        Assert-Output { ($schema | ConvertFrom-Json).fields[1].format; Find-InvalidValue t.csv $schema } $Format
    }

    It 'still reads +01 with a stored %z' {
        $schema = '{"fields":[{"name":"at","type":"datetime","format":"%Y-%m-%d %H:%M%z"}]}'
        Assert-Output { Find-InvalidValue (New-Table "at`n2020-01-02 10:00+01`n2020-01-02 10:00`n") $schema | Join-Property Record } 2
    }

    It 'says where a value keeps a field from its type: <Odd>' -ForEach @(
        @{ Usual = '2020-01-02 10:00:'; Odd = '2020-01-02 10:17' }
        @{ Usual = ''; Odd = '007' }
    ) {
        $null = New-TableSchema (New-LongTable 'id,v' { "$_,$Usual$(10 + $_ % 50)" } @{ 7 = "7,$Odd" }) -WarningVariable warnings
        "$warnings" | Should -BeLike "*'v' (1 value, the first '$Odd' in record 7)*"
        "$warnings" | Should -Not -Match 'Find-'
    }

    It 'infers names, choices and addresses that other programs take' {
        $file = New-LongTable 'id, side,,id,mail' { "$_, $(('left', 'right')[$_ % 2]),x,x,a$_@10.0.0.1" }
        $fields = (New-TableSchema $file | ConvertFrom-Json).fields
        Assert-Output {
            $fields.name -join '|'
            $null -eq $fields[1].constraints.enum
            $null -eq $fields[4].format
            Find-InvalidValue $file (New-TableSchema $file)
        } 'id|side|Field3|id_2|mail', 'True', 'True'
    }
}

Describe 'A data package' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is read with <Dialect>' -ForEach @(
        @{ Dialect = '{"csv":{"delimiter":":"}}'; Text = "id:v`n1:a,b`n" }
        @{ Dialect = '{"csv":{"quoteChar":"''"}}'; Text = "id,v`n1,'a,b'`n" }
        @{ Dialect = '{"quoteChar":"|"}'; Text = "id,v`n1,|a,b|`n" }
        @{ Dialect = '{"csv":{"skipInitialSpace":true}}'; Text = "id, v`n 1, `"a,b`"`n" }
        @{ Dialect = '{"headerRows":[2]}'; Text = "x,y`nid,v`n1,`"a,b`"`n" }
        @{ Dialect = '{"nullSequence":"nil"}'; Text = "id,v`nnil,nil`n" }
    ) {
        $package = New-Package "`"dialect`":$Dialect" '{"name":"id","type":"integer"},{"name":"v","constraints":{"enum":["a,b"]}}'
        Assert-Output {
            Find-InvalidValue (New-Table $Text) $package | Measure-Count
            Test-Warning { Find-InvalidValue t.csv $package }
            $null = Remove-InvalidRecord t.csv $package -Destination copy.csv
            Read-Text copy.csv
        } 0, 'False', $Text
    }

    It 'skips no space inside quotes, and skips them in the keys that are referred to' {
        $package = '{"dialect":{"skipInitialSpace":true},"schema":{"fields":[{"name":"up"},{"name":"id"}],"foreignKeys":[{"fields":"up","reference":{"fields":"id"}}]}}'
        Assert-Output { Find-InvalidValue (New-Table "up, id`na, a`n`" a`", b`n") $package | Join-Property Record, Rule } '2|foreignKeys'
    }

    It 'warns of <_>' -ForEach '{"csv":{"escapeChar":"|"}}', '{"csv":{"lineTerminator":";"}}', '{"doubleQuote":false}', '{"headerRows":[1,2]}', '{"excel":{"sheet":2}}' {
        $package = New-Package "`"dialect`":$_"
        Test-Warning { Find-InvalidValue (New-Table "id,v`n1,a`n") $package } 'is not applied' | Should -BeTrue
    }

    It 'takes Python''s encoding <Python>' -ForEach @(
        @{ Python = 'iso8859-15'; Usual = 'iso-8859-15'; Word = '5€' }
        @{ Python = 'euc_jp'; Usual = 'euc-jp'; Word = '東京' }
        @{ Python = 'iso2022_jp'; Usual = 'iso-2022-jp'; Word = '東京' }
        @{ Python = 'mac-cyrillic'; Usual = 'x-mac-cyrillic'; Word = 'Москва' }
    ) {
        $package = New-Package "`"encoding`":`"$Python`""
        Assert-Output { (Remove-InvalidRecord (New-Table "id,v`n1,$Word`n" -Encoding $Usual) $package).v } $Word
    }

    It 'warns of an encoding that .NET lacks, and refuses one that does not exist' {
        Assert-Output {
            Test-Warning { Find-InvalidValue (New-Table "id,v`n1,a`n") (New-Package '"encoding":"iso8859-16"') } 'is detected'
            Get-ErrorId { Find-InvalidValue t.csv (New-Package '"encoding":"runes"') }
        } 'True', 'BadSchema'
    }

    It 'takes <Value> as <Type> only where frictionless described it' -ForEach @(
        @{ Type = 'datetime'; Value = '2024-01-26 15:00:00+01' }
        @{ Type = 'time'; Value = '15:00:00.5' }
        @{ Type = 'date'; Value = '2024-1-5' }
        @{ Type = 'yearmonth'; Value = '2024-1' }
        @{ Type = 'duration'; Value = 'P2W' }
        @{ Type = 'integer'; Value = '5 ' }
    ) {
        $file, $field = (New-Table "v`n$Value`nx`n"), "{`"name`":`"v`",`"type`":`"$Type`"}"
        Assert-Output { '"scheme":"file"', '"name":"t"' | ForEach-Object { (Find-InvalidValue $file (New-Package $_ $field)).Record -join ' ' } } 2, '1 2'
    }

    It 'says that YAML is not read' {
        { Find-InvalidValue (New-Table "a`n1`n") (New-Table "name: t`n" p.yaml) } | Should -Throw '*--json*'
    }
}

Describe 'Darwin Core' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'takes the old words and the new' {
        $file = New-Table "basisOfRecord,occurrenceStatus`nNucleotideAnalysis,detected`nMedia,notDetected`nTaxon,present`nSighting,seen`n"
        Assert-Output { Find-InvalidValue $file -Standard DarwinCore | Join-Property Record, Value } '4|Sighting', '4|seen'
    }

    It 'takes each column for what meta.xml says' {
        $fields = "<field index='0' term='~terms/verbatimEventDate'/><field index='1' term='~terms/month'/><field index='2' term='~iri/occurrenceStatus'/>"
        $archive = New-Archive "eventDate,day,occurrenceStatus,year`nspring,13,http://a.example/1,MM`n" $fields
        Assert-Output { Find-InvalidValue $archive -Standard DarwinCore | Join-Property Field, Rule } 'day|VALIDATION_MONTH_STANDARD'
    }

    It 'checks a default as the value of each record that has none' {
        $fields = "<field index='0' term='~terms/eventDate'/><field index='1' term='~terms/countryCode' default='UK'/>" +
        "<field term='~terms/year' default='2020'/><field term='~terms/basisOfRecord' default='seen'/>"
        $archive = New-Archive "on,land`n2020-01-01,GB`n2021-01-01,`n" $fields
        $findings = Invoke-TableAudit $archive -Standard DarwinCore -Check DarwinCore
        Assert-Output {
            Find-InvalidValue $archive -Standard DarwinCore | Join-Property Record, FieldNumber, Field, Value
            $findings | ForEach-Object { "$($_.Count) $(Invoke-Expression $_.Command | Measure-Count)" } | Sort-Object
        } '1||basisOfRecord|seen', '2||basisOfRecord|seen', '2|1|on|2021-01-01', '2|2|land|UK', '1 1', '1 1', '2 2'
    }

    It 'knows when materialEntityID identifies a record' {
        Assert-Output {
            (Find-InvalidValue (New-Archive "a`nm`nm`n" "<field index='0' term='~terms/materialEntityID'/>" MaterialEntity) -Standard DarwinCore).Rule
            foreach ($other in 'preparations', 'occurrenceID', 'assertionID', 'identificationID') {
                Find-InvalidValue (New-Table "materialEntityID,$other`nm,a`nm,b`n") -Standard DarwinCore | Measure-Count
            }
        } 'unique', 1, 0, 0, 0
    }
}
