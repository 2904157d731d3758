BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $counties = "county,province`nKent,ON`nYork,NB`nKent,NB`nKent,NB`n,QC`n,BC`nYork,NB`nEssex,ON`nEssex,`nkent,PE`n"
}

Describe 'The headline checks' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'gremlins: occurrences and records, by code point' {
        Assert-Output {
            Get-Gremlin (New-Table "id`tplace`n1`ta`u{A0}b`u{A0}c`n2`tso`u{AD}ft`u{A0}`n3`t`u{200B}x`0`0`n") |
                Join-Property CodePoint, Abbreviation, Utf8, Count, RecordCount, FirstLine
        } 'U+0000|NUL|00|2|1|4', 'U+00A0|NBSP|c2 a0|3|2|2', 'U+00AD|SHY|c2 ad|1|1|3', 'U+200B|ZWSP|e2 80 8b|1|1|4'
    }

    It 'gremlins: every C0 and C1 control but tab and line feed' {
        Assert-Output {
            $lines = 0..31 + 127..159 | Where-Object { $_ -notin 9, 10 } | ForEach-Object { "1`tsome text$([char]$_)and more text`n" }
            Get-Gremlin (New-Table "id`tnote`n$(-join $lines)") | Measure-Count
        } 63
    }

    It 'gremlins: bytes inside other characters are none' {
        Assert-Output { Get-Gremlin (New-Table "a,b`nvoilà,Åí…`n") | Measure-Count } 0
    }

    It 'gremlins: absent ones on request' {
        Assert-Output {
            Get-Gremlin (New-Table "a,b`n1,2`n") -IncludeAbsent | Join-Property Abbreviation, Count
        } 'CR|0', 'NBSP|0', 'SHY|0', 'ZWSP|0'
    }

    It 'gremlins: a CRLF file is clean, a lone CR is not' {
        Assert-Output {
            $file = New-Table "a,b`r`n1,x`ry`r`n2,z`r`n"
            Get-Gremlin $file | Join-Property Abbreviation, Count, FirstLine
            Get-Gremlin $file -IncludeLineEnding | Join-Property Count, RecordCount
        } 'CR|1|2', '4|3'
    }

    It 'gremlins: CRLF in an LF file' {
        Assert-Output { Get-Gremlin (New-Table "a,b`n1,x`r`n2,z`n") | Join-Property Abbreviation, Count } 'CR|1'
    }

    It 'gremlins: a leading BOM is none, a later one is' {
        Assert-Output {
            Get-Gremlin (New-Table "`u{FEFF}a,b`n1,2`n`u{FEFF}3,4`n") | Join-Property CodePoint, Count, FirstLine
        } 'U+FEFF|1|3'
    }

    It 'gremlins: a record of two lines counts once' {
        Assert-Output {
            Get-Gremlin (New-Table "a,b`n1,`"x`u{A0}`ny`u{A0}`"`n") | Join-Property Count, RecordCount
        } '2|1'
    }

    It 'padding: header, both sides, only spaces, inside quotes' {
        Assert-Output {
            Find-PadWhitespace (New-Table "id, name`n1,  a b `n2,   `n3,`"c, d `"`n4,e f`n") |
                Join-Property Line, Record, FieldNumber, Field, Value, Leading, Trailing
        } '1|0|2|name| name|1|0', '2|1|2|name|  a b |2|1', '3|2|2|name|   |3|0', '4|3|2|name|c, d |0|1'
    }

    It 'padding: last field of a CRLF file; lines after a two-line value' {
        Assert-Output {
            Find-PadWhitespace (New-Table "a,b`r`n1,`"x`r`ny`"`r`n2,z `r`n") | Join-Property Line, Record, Value
        } '4|2|z '
    }

    It 'padding: NBSP only on request' {
        Assert-Output {
            $file = New-Table "a,b`n1,x`u{A0}`n"
            Find-PadWhitespace $file | Measure-Count
            Find-PadWhitespace $file -AllWhitespace | Measure-Count
        } 0, 1
    }

    It 'empty fields: nothing visible, strict, null values' {
        Assert-Output {
            $file = New-Table "id`tnone`tspace`tnull`tcountry`n1`t`t `tNULL`tNA`n2`t`t`u{A0}`t`tNA`n"
            (Find-EmptyField $file).Field -join ','
            (Find-EmptyField $file -Strict).Field -join ','
            (Find-EmptyField $file -NullValue null).FieldNumber -join ','
        } 'none,space', 'none', '2,3,4'
    }

    It 'remove empty fields: records, and the file untouched' {
        Assert-Output {
            $file = New-Table "a,b,c`n1,,x`n2,,`n"
            Remove-EmptyField $file | Join-Name
            Remove-EmptyField $file | Join-Value
            Read-Text $file
        } 'a|c', '1|x', '2|', "a,b,c`n1,,x`n2,,`n"
    }

    It 'remove empty fields: all other bytes kept' {
        Assert-Output {
            Remove-EmptyField (New-Table "`u{FEFF}x,`"a`",y,b,z`r`n,`"1`",`"`",007 ,`r`n`r`n,2,,`"p`"`"q`",") -Destination out.csv | Join-Property FieldsRemoved
            Read-Text out.csv
        } 3, "`u{FEFF}`"a`",b`r`n`"1`",007 `r`n`r`n2,`"p`"`"q`""
    }

    It 'remove empty fields: in place, with a backup; WhatIf writes nothing' {
        Assert-Output {
            $file = New-Table "a,b,c`n1,,2`n"
            $null = Remove-EmptyField $file -InPlace -WhatIf
            Get-ChildItem -Force | Measure-Count
            $null = Remove-EmptyField $file -InPlace
            Read-Text $file
            Read-Text t.csv.bak
        } 1, "a,c`n1,2`n", "a,b,c`n1,,2`n"
    }

    It 'remove empty fields: no silent overwrite' {
        Assert-Output {
            $null = New-Table 'keep' out.csv
            Get-ErrorId { Remove-EmptyField (New-Table "a,b`n1,`n") -Destination out.csv }
            Read-Text out.csv
        } 'DestinationExists', 'keep'
    }

    It 'remove empty fields: piped values keep their types' {
        Assert-Output {
            $clean = [pscustomobject]@{ N = 1; Gap = $null }, [pscustomobject]@{ N = 2; Gap = ' ' } | Remove-EmptyField
            $clean | Join-Name
            $clean[1].N.GetType().Name
        } 'N', 'Int32'
    }

    It 'one to many' {
        Assert-Output {
            Find-OneToMany (New-Table $counties) county province | Join-Property Key, Value, Count, Variants, FirstLine
        } 'Essex||1|2|10', 'Essex|ON|1|2|9', 'Kent|NB|2|2|4', 'Kent|ON|1|2|2'
    }

    It 'one to many: by position, skipping empty values' {
        Assert-Output {
            Find-OneToMany (New-Table $counties) 1 2 -SkipEmpty | Join-Property Key, Value
        } 'Kent|NB', 'Kent|ON'
    }

    It 'one to many: piped records, and on into Export-Csv' {
        Assert-Output {
            Import-Csv (New-Table $counties) | Find-OneToMany -Key County -Value Province | Where-Object Count -gt 1 | Export-Csv out.csv
            Import-Csv out.csv | Join-Property Key, Value, Count
        } 'Kent|NB|2'
    }

    It 'one to many: a key of two fields, compared one by one' {
        Assert-Output {
            Find-OneToMany (New-Table "lat`tlon`tplace`n1`t2`tford`n1`t2`tFord`n3, 4`t5`tx`n3`t4, 5`ty`n") -Key lat, lon -Value place | Join-Property Key, Value
        } '1, 2|Ford', '1, 2|ford'
    }

    It 'field pair' {
        Assert-Output {
            Get-FieldPair (New-Table "id,lat,lon`n1,4,5`n2,4,`n3,,`n4,0,0`n5,4, `n") lat, lon | Join-Property Pattern, Count, IsPartial
        } 'neither|1|False', 'lat only|2|True', 'lon only|0|True', 'both|2|False'
    }

    It 'field triplet' {
        Assert-Output {
            Get-FieldPair (New-Table "y,m,d`n1,1,1`n1,1,`n1,,1`n1,,`n1,,`n") y, m, d | Join-Property Pattern, Count
        } 'none|0', 'y only|2', 'm only|0', 'd only|0', 'y + m only|1', 'y + d only|1', 'm + d only|0', 'all|1'
    }

    It 'input: piped files, and a record with a field called Path' {
        Assert-Output {
            $null = (New-Table "a,b`n1, x`n" 'one [1].csv'), (New-Table "a,b`n2,y `n" two.csv)
            Get-ChildItem *.csv | Find-PadWhitespace | ForEach-Object { Split-Path $_.Path -Leaf }
            [pscustomobject]@{ Path = 'two.csv'; Note = ' z' } | Find-PadWhitespace | Join-Property Record, Field, Value
        } 'one [1].csv', 'two.csv', '1|Note| z'
    }

    It 'input: DataRows' {
        Assert-Output {
            $table = [Data.DataTable]::new()
            $null = $table.Columns.Add('a'), $table.Columns.Add('b'), $table.Rows.Add('1', [DBNull]::Value)
            $table.Rows | Find-EmptyField | Join-Property Field
        } 'b'
    }

    It 'input: errors' {
        Assert-Output {
            $file = New-Table "a,b`n1,2`n"
            Get-ErrorId { Get-Gremlin missing.csv }
            Get-ErrorId { Get-FieldPair $file a, nope }
            Get-ErrorId { Get-Content $file | Get-Gremlin }
        } 'PathNotFound', 'FieldNotFound', 'PipedText'
    }

    It 'display: no escape character reaches the terminal' {
        Assert-Output {
            $rendering, $PSStyle.OutputRendering = $PSStyle.OutputRendering, 'Ansi'
            $view = Find-PadWhitespace (New-Table "a,b`n1, x`e[2Jy`n") | Out-String -Width $WindowWidth
            $PSStyle.OutputRendering = $rendering
            $view.Contains("`e[2J"), $view.Contains('[ x<ESC>[2Jy]')
        } 'False', 'True'
    }
}
