BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Enter-Scratch

    function New-Json([string[]] $Lines, [string] $As = 't.jsonl') { New-Table (-join ($Lines | ForEach-Object { "$_`n" })) $As }
    function Read-Lines([string] $Name) { (Read-Text $Name).TrimEnd() -split '\r?\n' }
}
AfterAll { Pop-Location }

Describe 'Reading JSON' {
    It 'takes the union of the keys, flattens objects and keeps digits' {
        $file = New-Json '{"id":1.10,"at":{"x":" a"}}', '{"id":2,"tags":[1, 2],"at":{"x":null}}', '{"at":null,"e":{}}'
        Assert-Output { Import-Table $file | Join-Name; Import-Table $file | Join-Value; (Find-PadWhitespace $file).Field } `
            'id|at.x|tags|e', '1.10| a||', '2||[1,2]|', '|||{}', 'at.x'
    }

    It 'reads what ConvertTo-Json writes in <_>, and gives the line where each record starts' -ForEach 'utf8', 'utf8BOM', 'unicode', 'bigendianunicode', 'utf32' {
        [ordered]@{ a = 'Köln'; b = 1, 2 }, @{ a = "x`t'😀'" } | ConvertTo-Json -EscapeHandling EscapeHtml | Out-File t.json -Encoding $_
        Assert-Output { Import-Table t.json -IncludeLine | Join-Value } 'Köln|[1,2]|2', "x`t'😀'||9"
    }

    It 'goes by the content, also in gzip and zip' {
        $text = "{`"a`":1}`n{`"a`":2}`n"
        $files = (New-Table $text t.log), (New-Table $text t.json), (New-Table '[{"a":1},{"a":2}]' t.ndjson),
            (New-Gzip t.jsonl.gz ([Text.Encoding]::UTF8.GetBytes($text))), 't.zip'
        New-Zip t.zip t.json
        Assert-Output { $files | ForEach-Object { (Import-Table $_).a -join ' ' } } (@('1 2') * 5)
    }

    It 'still reads, fixes and adds to the CSV <_> that an earlier release saved as .json' -ForEach 'a,b', '[a],[b]', '{a},b', '[1],[2]', '"a","b"' {
        $null = Remove-PadWhitespace (New-Table "$_`n1, x`n" old.json) -InPlace -NoBackup
        Import-Table old.json | Export-Table old.json -Append
        Read-Lines old.json | Should -Be $_, '1,x', '1,x'
    }

    It 'refuses <Text>' -ForEach @(
        @{ Text = '[1,2,3]'; Says = 'where a record should start' }
        @{ Text = '[["a"],[1]]'; Says = 'where a record should start' }
        @{ Text = '[{"a":1},null]'; Says = 'where a record should start' }
        @{ Text = '42'; Says = 'where a record should start' }
        @{ Text = "{`"data`":[{`"a`":1}]}`n"; Says = "its 'data'" }
        @{ Text = '{"message":"Not Found"}'; Says = 'a single JSON object' }
        @{ Text = '[{"a":1}'; Says = 'truncated' }
        @{ Text = '[{"a":1}][{"a":2}]'; Says = 'text after the end' }
        @{ Text = "``````json`n{`"a`":1}`n``````"; Says = 'line 1' }
        @{ Text = "{'a': 1}"; Says = 'double quotes' }
        @{ Text = "{`"a`":1}`n{`"a`":01}`n"; Says = 'line 2' }
    ) {
        $file = New-Table $Text t.json
        { Import-Table $file } | Should -Throw "*$Says*" -ErrorId NotATable*
    }

    It 'reads 100 levels and no more' {
        Assert-Output { 100, 101, 100000 | ForEach-Object { Get-ErrorId { Import-Table (New-Json ('{"a":' * $_ + 1 + '}' * $_)) } } } 'no error', NotATable, NotATable
    }

    It 'takes JSON in a .csv for a failed download' {
        { Import-Table (New-Json '{"a":1}', '{"a":2}' t.csv) } | Should -Throw '*end its name in .json*' -ErrorId NotATable*
    }

    It 'keeps every value of <Text>, and warns' -ForEach @(
        @{ Text = '{"a":1,"a":2,"a":3}'; Names = 'a|a_2|a_3'; Values = '1|2|3'; Says = 'more than once' }
        @{ Text = '{"a.b":1,"a":{"b":2}}'; Names = 'a.b|a.b_2'; Values = '1|2'; Says = 'taken by another' }
        @{ Text = '{"id":1,"ID":2}'; Names = 'id|ID_2'; Values = '1|2'; Says = 'taken by another' }
        @{ Text = '{"a":"x\ud800"}'; Names = 'a'; Values = "x`u{FFFD}"; Says = 'incomplete character.* on line 1' }
    ) {
        $file, $pattern = (New-Json $Text), $Says
        Assert-Output { Import-Table $file | Join-Name; Import-Table $file | Join-Value; Test-Warning { Import-Table $file } $pattern } $Names, $Values, 'True'
    }

    It 'reads invalid UTF-8 as text is read, and never writes half a character' {
        $file = New-Table "{`"a`":`"Köln`"}`n" t.jsonl latin1
        Assert-Output {
            (Import-Table $file).a
            Test-Warning { Import-Table $file } 'not UTF-8'
            'o.csv', 'o.json' | ForEach-Object { Get-ErrorId { Convert-Table (New-Json '{"a":"\udc00"}') -Destination $_ } }
        } 'Köln', 'True', CannotEncode, CannotEncode
    }

    It 'says which options have no effect, and obeys -SkipLast' {
        $file = New-Json '{"a":1}', '{"a":2}'
        Assert-Output { (Import-Table $file -SkipLast 1).a; Test-Warning { Import-Table $file -Comment '#' } 'no effect' } 1, 'True'
    }

    It 'reads it as lines of text with -Delimiter, as the first release did' {
        $file = New-Json '{"a":1}', '{"a":2}'
        Assert-Output { (Import-Table $file -Delimiter Tab -NoHeader).Field1; Test-Warning { Import-Table $file -NoHeader } 'holds JSON' } '{"a":1}', '{"a":2}', 'True'
    }

    It 'never takes a JSON number for one with a thousands mark' {
        (Convert-FieldNumber (New-Json '{"n":1.234}', '{"n":"2,5"}') n -Culture de-DE).n | Should -Be '1.234', '2.5'
    }

    It 'audits names and values, and reports an empty array' {
        $findings = Invoke-TableAudit (New-Json '{"a ":"x"}', '{"a ":"y\u200b"}')
        Assert-Output { $findings.Check | Sort-Object; (Invoke-TableAudit (New-Json '[]')).Check } Gremlin, PadWhitespace, Header
    }
}

Describe 'The cmdlets for characters on JSON' {
    It 'find what is escaped, by field, and search any other JSON as text' {
        Assert-Output {
            Find-Gremlin (New-Json '{"a":"x"}', '{"b":"y\u00a0"}') | Join-Property Line, Field
            (Find-Gremlin (New-Json "[`"x`u{A0}`"]" t.json)).Line
        } '2|b', 1
    }

    It 'clean it as text, which keeps its nesting, and say what that leaves' {
        $file = New-Json "{`"a`": {`"b`": `"x`u{200B}`"}, `"c`": null}", '{"c": "\u200b"}'
        Assert-Output { Test-Warning { Remove-Gremlin $file -InPlace -NoBackup } 'escapes'; Read-Lines $file } 'True', '{"a": {"b": "x"}, "c": null}', '{"c": "\u200b"}'
    }

    It 'clean it as a table on the way to another format' {
        $null = Remove-Gremlin (New-Json '{"a":{"b":"x\u200b"}}') -Destination flat.csv
        Read-Lines flat.csv | Should -Be 'a.b', 'x'
    }
}

Describe 'Writing JSON' {
    It 'types a field only if all its values fit' {
        $file = New-Table "zip,n,ok,code,id,t`n01067,1.50,true,1E5,1234567890123456,Köln`n80202,,false,2,1,`"a`"`"\`t`"`n"
        $null = Convert-Table $file -Destination typed.json
        Assert-Output { Read-Lines typed.json; Compare-Table $file typed.json | Measure-Count } @(
            '['
            '{"zip":"01067","n":1.50,"ok":true,"code":"1E5","id":"1234567890123456","t":"Köln"},'
            '{"zip":"80202","n":null,"ok":false,"code":"2","id":"1","t":"a\"\\\t"}'
            ']'
            0
        )
    }

    It 'keeps the strings, numbers and nulls of a flat source, with no warning' {
        $lines = '{"zip":"123","n":1e5,"t":null}', '{"zip":"456","n":12345678901234567890,"t":"x"}'
        Assert-Output { Test-Warning { Convert-Table (New-Json $lines) -Destination same.ndjson }; Read-Lines same.ndjson } (@('False') + $lines)
    }

    It 'warns of what <Lines> loses' -ForEach @(
        @{ Lines = '{"a":{"b":1}}'; Says = "flattened.*'a.b'" }
        @{ Lines = '{"a":[1]}'; Says = "flattened.*'a'" }
        @{ Lines = '{"a":null}', '{"a":""}'; Says = 'nulls and empty strings' }
        @{ Lines = '{"a":1}', '{"a":"x"}'; Says = 'as text' }
    ) {
        $file = New-Json $Lines
        Test-Warning { Repair-Table $file -Destination lossy.jsonl -Force } $Says | Should -BeTrue
    }

    It 'refuses -InPlace, and gives a folder a CSV' {
        $file = New-Json '{"a":" x"}' kept.jsonl
        $null = Repair-Table $file -Destination (New-Item out -ItemType Directory)
        Assert-Output { Get-ErrorId { Repair-Table $file -InPlace }; Read-Lines $file; Read-Lines out/kept.csv } InPlaceArchive, '{"a":" x"}', a, x
    }

    It 'writes what fixes add, join and leave over' {
        $null = Convert-Table (New-Table "a,a,`n1,2,3,4`n") -Destination surplus.jsonl
        $null = Join-Table (New-Table "k`n1`n") -Lookup (New-Table "k,v`n1,x`n1,y`n" u.csv) -On k -AllowDuplicate -Destination joined.jsonl
        $null = Repair-BrokenRecord (New-Table "a,b,c`n1,x,2`n3,y`nz,4`n5,w,6`n") -Destination mended.jsonl
        Assert-Output { Read-Lines surplus.jsonl; Read-Lines joined.jsonl; Import-Table mended.jsonl | Join-Value } `
            '{"a":1,"a_2":2,"Field3":3,"Field4":"4"}', '{"k":1,"v":"x"}', '{"k":1,"v":"y"}', '1|x|2', "3|y`nz|4", '5|w|6'
    }

    It 'adds records to <_>' -ForEach 'add.json', 'add.jsonl', 'add.json.gz' {
        $name = $_
        @() | Export-Table $name
        [pscustomobject]@{ zip = '01' } | Export-Table $name -Append
        [pscustomobject]@{ ZIP = '2'; n = 3 } | Export-Table $name -Append
        Assert-Output { Import-Table $name | Join-Value } '01|', '2|3'
    }

    It 'keeps the old records'' bytes when it adds' {
        $file = New-Table "[ {`"zip`": `"1`", `"at`": {`"x`": 1}} ]`n" t.json
        [pscustomobject]@{ zip = 2 } | Export-Table $file -Append
        Assert-Output { Read-Lines $file; Get-ErrorId { [pscustomobject]@{ 'at.x' = 2 } | Export-Table $file -Append } } `
            '[ {"zip": "1", "at": {"x": 1}},', '{"zip":"2"}', ']', InvalidOption
    }

    It 'says which options have no effect' {
        Test-Warning { [pscustomobject]@{ a = 1 } | Export-Table options.json -NoHeader -Encoding unicode } '-Encoding and -NoHeader had no effect' | Should -BeTrue
    }
}
