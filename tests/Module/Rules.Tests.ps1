BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $schema = @'
{ "fields": [
    { "name": "id", "type": "integer", "constraints": { "required": true } },
    { "name": "day", "type": "date", "format": "%d/%m/%Y" },
    { "name": "mass", "type": "number", "decimalChar": ",", "constraints": { "minimum": 0 } },
    { "name": "tag", "type": "string", "constraints": { "pattern": "[A-Z]{2}" } } ],
  "missingValues": ["", "NA"], "primaryKey": ["id"] }
'@
    $birds = "id;day;mass;tag`n1;25/12/2020;1,5;AB`n2;30/02/2020;NA;AB`n3;;-1;ABC`n1;;;`n"
    $broken = '3|day|type', '4|mass|minimum', '4|tag|pattern', '5|id|primaryKey'

    function Assert-CountsAgree([object[]] $Findings) {
        $Findings | Should -Not -BeNullOrEmpty
        foreach ($finding in $Findings) { Invoke-Expression $finding.Command | Measure-Count | Should -Be $finding.Count -Because $finding.Command }
    }
}

Describe 'Table Schema' {
    BeforeEach { Enter-Scratch; $null = (New-Table $birds), (New-Table $schema schema.json) }
    AfterEach { Pop-Location }

    It 'finds each broken rule' {
        Assert-Output {
            Find-InvalidValue t.csv schema.json | Join-Property Line, Field, Rule
            Test-Table t.csv -Schema schema.json -Check Schema
        } ($broken + 'False')
    }

    It 'takes text, an object or a dictionary, and piped records' {
        foreach ($form in $schema, ($schema | ConvertFrom-Json), ($schema | ConvertFrom-Json -AsHashtable), (Get-Item schema.json)) {
            Assert-Output { Find-InvalidValue t.csv $form | Join-Property Line, Field, Rule } $broken
        }
        Assert-Output { Import-Table t.csv | Find-InvalidValue -Schema schema.json | Join-Property Record, Rule } '2|type', '3|minimum', '3|pattern', '4|primaryKey'
    }

    It 'reads a limit that PowerShell holds as a date' {
        $dated = @{ fields = @(@{ name = 'd'; type = 'date'; constraints = @{ minimum = [datetime]'2020-06-01' } }) }
        Assert-Output { Find-InvalidValue (New-Table "d`n2020-06-01`n2020-05-31`n") $dated | Join-Property Record } 2
    }

    It 'chooses rules and fields' {
        Assert-Output {
            Find-InvalidValue t.csv schema.json -Rule type, p* -ExcludeRule pattern | Join-Property Rule
            Find-InvalidValue t.csv schema.json -Field mass | Join-Property Rule
        } 'type', 'primaryKey', 'minimum'
    }

    It 'refuses what it cannot check' {
        $loop = @{}; $loop.fields = $loop
        Assert-Output {
            Get-ErrorId { Find-InvalidValue t.csv (New-Table '{ "fields": [ { "name": "id", "type": "intger" } ] }' bad.json) }
            Get-ErrorId { Find-InvalidValue t.csv $loop }
            Get-ErrorId { Find-InvalidValue t.csv absent.json }
            Get-ErrorId { Find-InvalidValue t.csv }
            Get-ErrorId { Test-Table t.csv -Check Schema }
            Get-ErrorId { Find-InvalidValue t.csv schema.json -Rule tpye }
            Get-ErrorId { Find-InvalidValue t.csv schema.json -Rule VALIDATION_* }
        } 'BadSchema', 'BadSchema', 'PathNotFound', 'MissingParameter', 'MissingParameter', 'InvalidOption', 'InvalidOption'
    }

    It 'reads a table as its data package says' {
        $package = '{ "resources": [{ "path": "h.txt", "dialect": { "header": false, "delimiter": ";" }, "schema": "schema.json" }] }'
        Assert-Output { Find-InvalidValue (New-Table "x;;;`n" h.txt) (New-Table $package datapackage.json) | Join-Property Line, Rule } '1|type'
    }

    It 'gives findings whose commands list their cases' {
        $odd = New-Table "id;mass;more`n1;x;a`n1;y`n2;3;b;c`n" odd.csv
        Assert-CountsAgree (Invoke-TableAudit t.csv, $odd -Schema schema.json -Check Schema)
        Assert-CountsAgree (Invoke-TableAudit t.csv -Schema ($schema | ConvertFrom-Json) -Check Schema)
    }

    It 'fails the gate where the schema <_>' -ForEach 'is missing', 'is cut short' {
        if ($_ -eq 'is cut short') { Set-Content s.json '{ "fields": [' }
        $ErrorActionPreference = 'SilentlyContinue'
        Assert-Output { Test-Table (New-Table "a`n1`n") -Schema s.json; Test-Table t.csv -Schema s.json -All } 'False', 'False'
    }

    It 'has a view that fits the window and prints no control character' {
        $view = Find-InvalidValue (New-Table "decimalLatitude,minimumElevationInMeters,maximumElevationInMeters`n`e[2J$('x' * 200),2,1`n") -Standard DarwinCore | Out-String -Width $WindowWidth
        $view | Should -Match '(?s)<ESC>.*VALIDATION_MINELEVATION_LESSTHAN_MAXELEVATION'
        $view | Should -Not -Match '\e\[2J'
    }

    It 'infers a schema that accepts its table and refuses a worse one' {
        $line = { "$_,$(('m', 'f')[$_ % 2]),$('{0:d5}' -f ($_ % 30)),2020-01-$(10 + $_ % 19)" }
        Assert-Output {
            $null = New-TableSchema (New-LongTable 'id,sex,zip,day' $line) -Destination new.json
            (Get-Content new.json -Raw | ConvertFrom-Json).fields.type -join ' '
            Find-InvalidValue t.csv new.json | Measure-Count
            (Import-Table t.csv | New-TableSchema) + "`n" -ceq (Read-Text new.json)
            Find-InvalidValue (New-LongTable 'id,sex,zip,day' $line @{ 7 = '999,male,00007,2031-01-01' }) new.json | Join-Property Record, Rule
        } 'integer string string date', 0, 'True', '7|enum'
    }

    It 'warns of what keeps a field from its type' {
        Test-Warning { New-TableSchema (New-LongTable 'id,n' { "$_,$($_ % 50)" } @{ 9 = '9,many' }) } "'n' .1 value, the first 'many' in record 9" | Should -BeTrue
    }

    It 'writes a schema over nothing unasked' {
        Assert-Output {
            Get-ErrorId { New-TableSchema t.csv -Destination schema.json }
            Get-ErrorId { New-TableSchema t.csv -Destination t.csv -Force }
            Get-ErrorId { Import-Table t.csv, absent.csv -ErrorAction Ignore | New-TableSchema -Destination schema.json -Force }
            New-TableSchema t.csv -Destination new.json -WhatIf
            Get-FileName
        } 'DestinationExists', 'DestinationIsSource', 'IncompleteInput', 'schema.json t.csv'
    }
}

Describe 'Remove-InvalidRecord' {
    BeforeEach { Enter-Scratch; $null = (New-Table $birds), (New-Table $schema schema.json) }
    AfterEach { Pop-Location }

    It 'sets the rejects aside' {
        Assert-Output {
            Remove-InvalidRecord t.csv schema.json -Destination good.csv -RejectPath bad.csv | Join-Property RecordsRemoved
            Read-Text good.csv
            Import-Table bad.csv | Join-Property id, RejectReason
        } 3, "id;day;mass;tag`n1;25/12/2020;1,5;AB`n", '2|day: type', '3|mass: minimum; tag: pattern', '1|id: primaryKey'
    }

    It 'emits the valid records, from a file or a pipeline' {
        Assert-Output {
            Remove-InvalidRecord t.csv schema.json -RejectPath a.csv | Join-Property id
            Import-Table t.csv | Remove-InvalidRecord -Schema schema.json -RejectPath b.csv | Join-Property id
            Import-Table a.csv, b.csv | Measure-Count
        } 1, 1, 6
    }

    It 'works in place, and leaves only a header when all is valid' {
        Assert-Output {
            1, 2 | ForEach-Object { Remove-InvalidRecord t.csv schema.json -InPlace -RejectPath bad.csv -Force | Join-Property RecordsRemoved }
            Read-Text bad.csv
            Get-FileName
        } 3, 0, "id;day;mass;tag;RejectReason`n", 'bad.csv schema.json t.csv t.csv.bak'
    }

    It 'writes both files or neither' {
        Assert-Output {
            Remove-InvalidRecord t.csv schema.json -Destination good.csv -RejectPath bad.csv -WhatIf
            Remove-InvalidRecord t.csv schema.json -RejectPath bad.csv -ListChange | Measure-Count
            Get-ErrorId { Remove-InvalidRecord t.csv schema.json -Destination no/good.csv -RejectPath bad.csv }
            Get-ErrorId { Remove-InvalidRecord t.csv schema.json -InPlace -RejectPath no/bad.csv }
            Get-ErrorId { Remove-InvalidRecord t.csv schema.json -Destination x.csv -RejectPath x.csv }
            Get-ErrorId { Remove-InvalidRecord t.csv schema.json -RejectPath t.csv -Force }
            Get-ErrorId { Remove-InvalidRecord t.csv schema.json -RejectPath schema.json -Force }
            Get-ErrorId { Remove-InvalidRecord t.csv '{ "fields": [{ "name": "x" }] }' -Destination good.csv -RejectPath bad.csv }
            Get-ErrorId { Import-Table t.csv, absent.csv -ErrorAction Ignore | Remove-InvalidRecord -Schema schema.json -Destination good.csv -RejectPath t.csv -Force }
            Get-FileName
            Read-Text t.csv
        } 3, 'WriteFailed', 'WriteFailed', 'InvalidOption', 'DestinationIsSource', 'DestinationIsSource', 'SchemaMismatch', 'IncompleteInput', 'schema.json t.csv', $birds
    }
}

Describe 'Darwin Core' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'is an error only when it is asked for' {
        $file = New-Table "occurrenceID,eventDate,year,decimalLatitude,decimalLongitude`na,2011-04-01/2011-04-30,,-42.8,147.3`nb,3/4/2011,,-42.8,147.3`nc,2011-04-03,2011,95,147.3`n"
        Assert-Output {
            Find-InvalidValue $file -Standard DarwinCore | Join-Property Line, Rule
            Test-Table $file
            Test-Table $file -Standard DarwinCore
            Test-Table (New-Table "a,b`n1,2`n") -Standard DarwinCore
        } '3|VALIDATION_EVENTDATE_STANDARD', '4|VALIDATION_DECIMALLATITUDE_INRANGE', 'True', 'False', 'False'
    }

    It 'tells no cell twice when it runs unasked' {
        $odd = @{ 5 = 'o5,HumanObservation,95,4,3'; 6 = 'o6,HumanObservation,-42.1,4,31'; 7 = 'o7,HumanObservation,-42.1,4,32'; 8 = 'o8,seen,-42.1,4,3' }
        $file = New-LongTable 'occurrenceID,basisOfRecord,decimalLatitude,month,day' { "o$_,HumanObservation,-42.$($_ % 9),$(1 + $_ % 12),$(1 + $_ % 28)" } $odd
        foreach ($excluded in @(), @('OutOfRange', 'Outlier')) {
            $findings = Invoke-TableAudit $file -ExcludeCheck $excluded
            Assert-CountsAgree $findings
            ($findings | Where-Object Check -eq DarwinCore).Severity | Select-Object -Unique | Should -Be Info
            Assert-Output { $findings.Command | Invoke-Expression | Sort-Object Record | Join-Property Record, Field } '5|decimalLatitude', '6|day', '7|day', '8|basisOfRecord'
        }
    }
}

Describe 'The page on rules' {
    It 'has a scheduled script that loads the valid records' {
        $steps = [regex]::Matches([IO.File]::ReadAllText("$Repository/docs/rules.md"), '(?s)```powershell(.+?)```').ForEach({ $_.Groups[1].Value })
        Enter-Scratch -WithSamples
        try {
            Assert-Output {
                & ([scriptblock]::Create($steps -join "`n")) | Where-Object orderID | Join-Property orderID
                Import-Table rejects.csv | Join-Property orderID
                Import-Table faults.csv | Join-Property Field | Select-Object -Unique
            } 1025, 1027, 1028, 1026, 1027, 'placed', 'orderID', 'region'
        }
        finally { Pop-Location }
    }

    It 'names every rule' {
        $page = [IO.File]::ReadAllText("$Repository/docs/rules.md")
        [DataCleaner.Standards.RuleSet]::AllNames -replace '^VALIDATION_' | Where-Object { -not $page.Contains("``$_``") } | Should -BeNullOrEmpty
    }

    It 'takes piped dates for dates, and the keys of a hashtable in any order' {
        $schema = @{ fields = 'a', 'b', 'c', 'd' | ForEach-Object { @{ name = $_; type = $_ -eq 'd' ? 'datetime' : 'integer' } } }
        Assert-Output { (@{ d = [datetime]'2020-06-13'; c = 1; b = 2; a = 3 } | Remove-InvalidRecord -Schema $schema).d.Day } 13
    }

    It 'warns of a cut-off record that it keeps, and of an empty pipeline' {
        $schema = '{"fields":[{"name":"id"},{"name":"n"}]}'
        Assert-Output {
            Test-Warning { Remove-InvalidRecord (New-Table "id,n`n1,a`n2,`"cut") $schema } 'cut off'
            Test-Warning { Remove-InvalidRecord (New-Table "id,n`n1,a`n2`n") $schema }
            Test-Warning { @() | Remove-InvalidRecord -Schema $schema -Destination load.csv } 'no file was written'
        } 'True', 'False', 'True'
    }
}
