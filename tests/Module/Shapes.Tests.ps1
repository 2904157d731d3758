BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'What other programs write' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a log takes a new field only under a name that its #Fields line can hold' {
        $null = New-Table "#Fields: date ip`n2020-01-02 a`n" t.log
        Assert-Output {
            Get-ErrorId { Convert-FieldDate t.log date -NewField 'the day' -Destination o.log }
            $null = Convert-FieldDate t.log date -NewField day -Destination o.log
            Read-Text o.log
        } 'CannotQuote', "#Fields: date ip day`n2020-01-02 a 2020-01-02`n"
    }

    It 'sqlcmd' {
        Assert-Output {
            $text = "id,part`r`n--,----`r`n1,bolt`r`n2,nut`r`n`r`n(2 rows affected)`r`n"
            Import-Table (New-Table $text) | Join-Value
            $null = Repair-Table t.csv -Destination out.csv
            (Read-Text out.csv) -ceq $text
        } '1|bolt', '2|nut', 'True'
    }

    It 'a W3C log' {
        Assert-Output {
            $fields = "#Fields: date uri status`n"
            $records = Import-Table (New-Table "#Software: Server`n${fields}2024-03-01 /a 200`n${fields}2024-03-02 /b 404`n" t.log)
            $records | Join-Name
            $records | Join-Value
        } 'date|uri|status', '2024-03-01|/a|200', '2024-03-02|/b|404'
    }

    It 'comments' {
        Assert-Output {
            Import-Table (New-Table "# Logger 7, north mast`n# every 60 s`ntime,temp,damp`n00:00,4.1,80`n00:01,4.2,81`n") | Join-Name
            Import-Table (New-Table "time,temp`n00:00,4.1`n# restart, cold`n00:01,4.2`n") -Comment '#' | Measure-Count
            Import-Table (New-Table "#id,n`n#gone,1`n2,3`n") -Comment '#' -HeaderLine 1 | Join-Property '#id'
        } 'time|temp|damp', 2, 2
    }

    It 'a bank''s preamble' {
        Assert-Output {
            $file = New-Table "Account,0000,,`nPeriod,March,,`n,,,`nDate,Payee,Purpose,Amount`n2024-03-01,Bakery,bread,-3.50`n2024-03-02,Garage,tyres,-80.00`n"
            Get-TableInfo $file | Join-Property HeaderLine, RecordCount
        } '4|2'
    }

    It 'footers' {
        Assert-Output {
            $file = New-Table "day,item,amount`n2024-03-01,bread ,3.50`n2024-03-02,tyres,80.00`n`nTotal ,,83.50`n"
            Find-BrokenRecord $file | Join-Property Line, Kind, Cause
            (Invoke-TableAudit $file -Check BrokenRecord).Message -match 'SkipLast'
            Import-Table $file -SkipLast 1 | Measure-Count
            $null = Repair-Table $file -SkipLast 1 -Destination out.csv
            Read-Text out.csv
        } '5|Footer|Footer', 'True', 2, "day,item,amount`n2024-03-01,bread,3.50`n2024-03-02,tyres,80.00`n`nTotal ,,83.50`n"
    }

    It 'joined files' {
        Assert-Output {
            $header = "`u{FEFF}`"id`",`"place`"`n"
            Find-BrokenRecord (New-Table "${header}1,Hill`n${header}2,Lake`n") | Join-Property Line, Cause
        } '3|RepeatedHeader'
    }

    It 'each cause is a finding, which counts what its command lists' {
        Assert-Output {
            $file = New-Table "; note`na,b,c`n1,2,3`na,b,c`n4,x`ny,5`n6,7,8,9`n1,1,1`n2,2,2`n*** END ***`nbye`n"
            Invoke-TableAudit $file -Check BrokenRecord -Comment ';' -SkipLast 1 | ForEach-Object {
                "$($_.Severity) $($_.Count) $(& ([scriptblock]::Create($_.Command)) | Measure-Count)"
            }
        } 'Error 3 3', 'Warning 1 1', 'Warning 1 1'
    }

    It 'R''s row names' {
        Assert-Output {
            Import-Table (New-Table "`"len`"`t`"mass`"`n`"g1`"`t10`t0.5`n`"g2`"`t12`t0.7`n" t.tsv) | Join-Property Field1, len, mass
        } 'g1|10|0.5', 'g2|12|0.7'
    }

    It 'a delimiter after each record' {
        Assert-Output {
            Get-TableInfo (New-Table "id`ttitle`n1`tMoss`t`n2`tFerns`t`n" t.tsv) | Join-Property FieldCount, BrokenCount
        } '2|0'
    }

    It 'no header' {
        Assert-Output {
            $null = Import-Table (New-Table "2024-03-01,-3.50,bread`n2024-03-02,-80.00,tyres`n2024-03-05,12.00,refund`n") -WarningVariable warned
            "$warned" -match 'NoHeader'
            $null = Import-Table (New-Table "country,2019,2020`nChad,5,6`nPeru,7,8`nFiji,2,3`n") -WarningVariable warned
            $warned.Count
        } 'True', 0
    }

    It 'backslash escapes, but not paths' {
        Assert-Output {
            Import-Table (New-Table "id,note,n`n1,`"say \`"hi\`", then go`",\N`n2,`"a 6\`" nail`",9`n") | Join-Value
            Import-Table (New-Table "id,folder,n`n1,`"C:\new\`",4`n2,`"D:\temp\`",5`n") | Join-Property folder
            Import-Table (New-Table "a`tb`nx\ty`t\N`n") -Quoting Backslash | Join-Value
        } '1|say "hi", then go|', '2|a 6" nail|9', 'C:\new\', 'D:\temp\', "x`ty|"
    }

    It 'single quotes' {
        Assert-Output {
            Import-Table (New-Table "'id','place'`n'1','Hill, north'`n'2','Lake'`n") | Join-Property place
            Import-Table (New-Table "id,place`n1,'Hill, north'`n") -Quoting Single | Join-Property place
        } 'Hill, north', 'Lake', 'Hill, north'
    }

    It 'rarer delimiters' {
        Assert-Output {
            "`u{1}", '~', '^' | ForEach-Object { (Get-TableInfo (New-Table "id,part,n`n1,bolt,40`n2,nut,5`n".Replace(',', $_) t.txt)).FieldCount }
        } 3, 3, 3
    }

    It 'aligned columns' {
        Assert-Output {
            $file = New-Table "  ID   TIME   DOSE`n   1    0.0   25.0`n  12`t1.5    0.0 `n" t.txt
            $null = Get-TableInfo $file -WarningVariable warned
            "$warned" -match 'Whitespace'
            Get-FieldTally $file DOSE -Delimiter Whitespace | Measure-Count
            Find-PadWhitespace $file -Delimiter Whitespace | Measure-Count
            $null = Update-FieldValue $file TIME -Map @{ '0.0' = '9.9' } -Delimiter Whitespace -Destination out.txt
            Read-Text out.txt
            Get-ErrorId { Update-FieldValue $file TIME -Map @{ '0.0' = 'a b' } -Delimiter Whitespace -Destination bad.txt }
            Get-ErrorId { [pscustomobject]@{ a = 1 } | Repair-Table -Delimiter Whitespace -Destination new.txt }
        } 'True', 2, 0, "  ID   TIME   DOSE`n   1    9.9   25.0`n  12`t1.5    0.0 `n", 'CannotQuote', 'InvalidOption'
    }

    It 'Ctrl+Z' {
        Assert-Output {
            Import-Table (New-Table "id,part`r`n1,bolt`r`n`u{1A}") | Measure-Count
            Find-Gremlin t.csv | Join-Property Line, Record, Abbreviation
        } 1, '3||SUB'
    }

    It 'names in place of a header line' {
        Assert-Output {
            Import-Table (New-Table "Parts`nx,y`n1,bolt`n") -HeaderLine 2 -Header id, part | Join-Property id, part
        } '1|bolt'
    }

    It 'the options hold for free text too' {
        Assert-Output {
            $file = New-Table "x1y`n# note`na2b`nc3d`nend`n"
            Import-Table $file -DelimiterPattern '\d' -Comment '#' -SkipLast 1 -HeaderLine 1 -Header p, q | Join-Property p, q
        } 'a|b', 'c|d'
    }

    It 'warns of guessed escapes, and repairs no letter away' {
        $text = "dir,note`nbin\release,ok`nx,a\, b`n"
        Assert-Output { Test-Warning { Import-Table (New-Table $text) } 'Rfc4180'; $null = Repair-Table t.csv -InPlace; Read-Text t.csv } 'True', $text
    }

    It 'takes one name beside row names for the header' {
        Assert-Output { Import-Table (New-Table ",score`nAnn,1`nBob,2`nCy,5`n") | Join-Name } 'Field1|score'
    }

    It 'doubts ditto marks between outer pipes' {
        (Find-BrokenRecord (New-Table "| a | b |`n|---|---|`n| `" | 1 |`n| y | 2 |`n| `" | 3 |`n")).Kind | Should -Be SuspectQuote
    }

    It 'finds a later header in another order' {
        (Find-BrokenRecord (New-Table "id,name,city`n1,a,X`nid,city,name`n3,Z,c`n")).Kind | Should -Be ChangedHeader
    }

    It 'warns when it skips every record, or leaves a total out of line' {
        $null = New-Table "d,e,n`na,,1`nTotal,,1`n"
        Assert-Output { Test-Warning { Import-Table t.csv -SkipLast 9 } 'fewer'; Test-Warning { Remove-EmptyField t.csv -SkipLast 1 -InPlace } 'line up' } 'True', 'True'
    }

    It 'searches any text for gremlins' {
        (Get-Gremlin (New-Table "{`"a`": `"b`u{A0}`"}`n" t.json)).Count | Should -Be 1
    }
}
