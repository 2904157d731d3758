BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Input' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a calculated property that gives nothing is null' {
        $records = 1, 1 | Select-Object @{ n = 'id'; e = { $_ } }, @{ n = 'size'; e = { if ($_ -gt 5) { 'big' } } }
        Assert-Output { $records | Remove-DuplicateRecord | ForEach-Object { $_.id, ($null -eq $_.size) } } 1, 'True'
    }

    It 'reads the next file after one that fails' {
        $null = (New-Table "a,b`n1, x`n" one.csv), (New-Table "%PDF-1.7`n" two.csv), (New-Item three -ItemType Directory)
        $found = Find-PadWhitespace two.csv, three, none*.csv, o*.csv -ErrorAction SilentlyContinue -ErrorVariable failures
        Assert-Output { $found.Value; $failures.ForEach({ $_.FullyQualifiedErrorId.Split(',')[0] }) } ' x', 'NotATable', 'NotATable', 'PathNotFound'
    }

    It 'prefers the file of exactly that name to a wildcard match' {
        $null = (New-Table "a`nexact`n" 't[1].csv'), (New-Table "a`nmatch`n" t1.csv)
        Assert-Output { (Import-Table 't[1].csv').a; (Import-Table 't[12].csv').a; ('t1.csv' | Import-Table).a } 'exact', 'match', 'match'
    }

    It 'names the parameter that was meant' {
        { [pscustomobject]@{ sex = 'f' } | Get-FieldTally sex } | Should -Throw -ErrorId 'PathAndInput*' -ExpectedMessage '*-Field sex*'
    }

    It 'refuses <Call> with <Id>' -ForEach @(
        @{ Call = 'Get-Gremlin'; Id = 'MissingParameter' }
        @{ Call = 'Get-FieldTally t.csv'; Id = 'MissingParameter' }
        @{ Call = 'Get-FieldPair t.csv a'; Id = 'InvalidOption' }
        @{ Call = 'Get-Gremlin t.csv -NoHeader -HeaderLine 2'; Id = 'InvalidOption' }
        @{ Call = 'Get-Gremlin t.csv -HeaderLine 9'; Id = 'HeaderNotFound' }
        @{ Call = 'Get-Gremlin env:PATH'; Id = 'PathNotFound' }
        @{ Call = 'Find-Gremlin t.csv -Character x'; Id = 'InvalidOption' }
        @{ Call = 'Import-Table t.csv -DelimiterPattern "("'; Id = 'InvalidOption' }
        @{ Call = 'Get-Content t.csv | Export-Table out.csv'; Id = 'PipedText' }
        @{ Call = 'Update-FieldValue t.csv a -Map (New-Table "x,y`n1,2`n1,3`n" map.csv)'; Id = 'BadMap' }
    ) {
        $null = New-Table "a,b`n1,2`n"
        Get-ErrorId ([scriptblock]::Create($Call)) | Should -BeExactly $Id
    }

    It 'gives one error for all the lines of Get-Content' {
        Get-Content (New-Table "a,b`n1,2`n3,4`n") | Get-Gremlin -ErrorAction SilentlyContinue -ErrorVariable failures
        $failures.Count | Should -Be 1
    }

    It 'takes dictionaries and .NET objects, as invariant text' {
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, 'de-DE'
        try { Assert-Output { @{ Major = 1.5 }, [version]'2.0', @{ major = $null } | Get-FieldTally -Field Major | Join-Property Value, Path, FirstLine } '||', '1.5||', '2||' }
        finally { [cultureinfo]::CurrentCulture = $culture }
    }

    It 'keeps keys that differ only in case' {
        $record = [Collections.Generic.Dictionary[string, int]]::new()
        $record['a'], $record['A'] = 1, 2
        Assert-Output { $record, $record | Import-Table | Join-Property a, A_2 } '1|2', '1|2'
    }

    It 'finds a field that only a later object has' {
        $records = 1..50 | ForEach-Object { $_ -eq 40 ? [pscustomobject]@{ id = $_; late = ' x' } : [pscustomobject]@{ id = $_ } }
        Assert-Output { $records | Find-PadWhitespace -Field late | Join-Property Record, Field; Get-ErrorId { $records | Find-PadWhitespace -Field never } } '40|late', 'FieldNotFound'
    }

    It 'passes piped records on before the last has come' {
        $made = [Collections.Generic.List[int]]::new()
        $first = 1..5000 | ForEach-Object { $made.Add($_); [pscustomobject]@{ n = $_; v = ' x' } } | Remove-PadWhitespace | Select-Object -First 1
        Assert-Output { $first.v, $first.n.GetType().Name, $made.Count } 'x', 'Int32', 1
    }

    It 'reads a file that another program is writing to' {
        $open = [IO.File]::Open((Join-Path $PWD (New-Table "a,b`n1,2`n")), 'Open', 'ReadWrite', 'ReadWrite')
        try { (Get-TableInfo t.csv).RecordCount | Should -Be 1 } finally { $open.Dispose() }
    }

    It 'warns of an empty file in <_>, and does not fail' -ForEach (Get-Command -Module DataCleaner | Where-Object Name -notin Export-Table, New-TableSchema, Get-TableCheck).Name {
        $needs = @{ Key = 1; Value = 2; On = 1; Lookup = New-Table "a,b`n" lookup.csv; Map = @{ a = 'b' }; Field = 1, 2; DifferencePath = 't.csv'; Change = @(); Group = @(); Destination = 'out.csv' }
        if ($_ -like '*-Invalid*') { $needs.Standard = 'DarwinCore'; $needs.Remove('Field') }
        if ($_ -ne 'Convert-Table') { $needs.Remove('Destination') }
        foreach ($name in @($needs.Keys)) { if (-not (Get-Command $_).Parameters[$name]) { $needs.Remove($name) } }
        $null = & $_ (New-Table '') @needs -WarningVariable warnings
        "$warnings" | Should -BeLike '*is empty.*'
    }

    It 'reads each piped object for itself, however like the last it is' {
        $computed = [pscustomobject]@{ a = 7 } | Add-Member ScriptProperty b { 8 } -PassThru
        [pscustomobject]@{ a = 1; b = 2 }, [pscustomobject]@{ a = 3; b = $null }, [pscustomobject]@{ b = 6; a = 5 }, $computed, [pscustomobject]@{ a = 9; c = 0 } |
            Export-Table out.csv -LineEnding LF
        Read-Text out.csv | Should -BeExactly "a,b,c`n1,2,`n3,,`n5,6,`n7,8,`n9,,0`n"
    }

    It 'emits objects that behave as any PSCustomObject does' {
        $second = (Import-Table (New-Table "neverSeenName,Count`n1,2`n3,4`n"))[1]
        $second.neverSeenName = 'set'
        $second | Add-Member extra 5
        $second.PSObject.Properties.Remove('Count')
        Assert-Output { $second -is [Management.Automation.PSCustomObject]; $second | ConvertTo-Json -Compress; ($second | Get-Member neverSeenName).MemberType; $second.PSObject.Copy().extra } `
            'True', '{"neverSeenName":"set","extra":5}', 'NoteProperty', 5
    }

    It 'adds a field without overwriting one' {
        Assert-Output { Import-Table (New-Table "Line,b`nx,y`n") -IncludeLine | Join-Property Line, Line_2 } 'x|2'
    }
}

Describe 'Choosing fields' {
    BeforeAll { Enter-Scratch; $file = New-Table "id,1,Name,007,first name,it's`n" }
    AfterAll { Pop-Location }

    It '<Argument> chooses field <Number>' -ForEach @(
        @{ Argument = '3'; Number = 3 }, @{ Argument = "'1'"; Number = 2 }, @{ Argument = "'3'"; Number = 3 }
        @{ Argument = 'NAME'; Number = 3 }, @{ Argument = '007'; Number = 4 }, @{ Argument = 'f*'; Number = 5 }
    ) {
        (Invoke-Expression "Get-Field t.csv $Argument").FieldNumber | Should -Be $Number
    }

    It 'refuses a number that is both a position and a name' { Get-ErrorId { Get-Field $file 1 } | Should -Be AmbiguousField }

    It 'suggests the nearest names' { { Get-Field $file nmae } | Should -Throw -ExpectedMessage "*closest names: 'Name'*" }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Get-FieldTally t.csv -Field f'; Expected = "'first name'" }
        @{ Line = 'Find-OneToMany t.csv id it'; Expected = "'it''s'" }
        @{ Line = 'Import-Csv t.csv | Get-FieldTally -Field N'; Expected = 'Name' }
        @{ Line = 'Join-Table other.csv -Lookup t.csv -LookupOn N'; Expected = 'Name' }
        @{ Line = 'Get-Field t.csv -NoHeader -Field Field6'; Expected = 'Field6' }
        @{ Line = 'Get-Field t.csv -Encoding mac'; Expected = 'macintosh' }
        @{ Line = 'Find-Gremlin t.csv -Character NBS'; Expected = 'NBSP' }
    ) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText | Should -BeExactly $Expected
    }
}

Describe 'Text that is not a table' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'splits at a record separator, and keeps line breaks and quoted delimiters' {
        Assert-Output { Import-Table (New-Table "a,b`r`n%`r`n1,x`r`ny`r`n%`r`n2,`"p,q`"`r`n") -RecordSeparator "`n%`n" -IncludeLine | Join-Value } "1|x`r`ny|3", '2|p,q|6'
    }

    It 'takes no field from what a pattern captures' {
        Assert-Output { Import-Table (New-Table "a - b-c`n") -DelimiterPattern '\s*(-)\s*' -NoHeader | Join-Value } 'a|b|c'
    }

    It 'gives up on a pattern that backtracks without end' {
        Get-ErrorId { Import-Table (New-Table ('a' * 80 + "!`n")) -DelimiterPattern '(a|aa)+\1$' } | Should -Be PatternTimeout
    }
}
