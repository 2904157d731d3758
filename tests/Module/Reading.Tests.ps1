BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'Reading and writing tables' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'encoding: <Encoding>, with a BOM: <HasBom>' -ForEach @(
        'utf-8', 'utf-16', 'utf-16BE', 'utf-32' | ForEach-Object { @{ Encoding = $_; HasBom = $true } }
        'utf-8', 'utf-16', 'windows-1252' | ForEach-Object { @{ Encoding = $_; HasBom = $false } }
    ) {
        Assert-Output {
            $file = New-Table "$($HasBom ? "`u{FEFF}" : '')`"name`",town`r`nZoë,Saint`u{A0}Étienne – est`r`n" -Encoding $Encoding
            Import-Table $file | Join-Property name, town
            Get-Gremlin $file | Join-Property Abbreviation, Count
        } "Zoë|Saint`u{A0}Étienne – est", 'NBSP|1'
    }

    It 'encoding: a late stray byte among UTF-8' {
        Assert-Output {
            $file = New-Table ("a,b`n" + "1,caf`u{C3}`u{A9}`n" * 300000 + "2,th`u{E9}`n3,caf`u{C3}`u{A9}`n") -Encoding latin1
            Import-Table $file -WarningVariable warned | Select-Object -Last 2 | Join-Value
            $warned.Count
        } '2|thé', '3|café', 1
    }

    It 'delimiter: semicolons with decimal commas' {
        Assert-Output { Import-Table (New-Table "x;y`n1,5;2,5`n3,5;4,5`n") | Join-Value } '1,5|2,5', '3,5|4,5'
    }

    It 'delimiter: tabs in a .csv' {
        Assert-Output { Import-Table (New-Table "a`tb`nx, y, z`t1`n") | Join-Value } 'x, y, z|1'
    }

    It 'delimiter: pipes' {
        Assert-Output { Import-Table (New-Table "a|b`n1|x,y`n" t.txt) | Join-Property b } 'x,y'
    }

    It 'delimiter: one field' {
        Assert-Output { Import-Table (New-Table "name`nNew York`nLa Paz`n") | Join-Property name } 'New York', 'La Paz'
    }

    It 'delimiter: sep= line' {
        Assert-Output { Import-Table (New-Table "sep=;`r`na;b`r`n1,2;3`r`n") | Join-Property a, b } '1,2|3'
    }

    It 'delimiter: several characters' {
        Assert-Output { Import-Table (New-Table "a::b`n1:2::3`n") -Delimiter '::' | Join-Value } '1:2|3'
    }

    It 'lines: CR only' {
        Assert-Output { Import-Table (New-Table "a,b`r1,2`r3,4") | Join-Value } '1|2', '3|4'
    }

    It 'lines: mixed' {
        Assert-Output { Import-Table (New-Table "a,b`n1,2`r`n3,4`n") | Join-Value } '1|2', '3|4'
    }

    It 'lines: NEL and LS are data' {
        Assert-Output { Import-Table (New-Table "a`tb`n1`tx`u{85}y`u{2028}z`n") | Measure-Count } 1
    }

    It 'lines: empty lines and empty records' {
        Assert-Output { Import-Table (New-Table "`na,b`n1,2`n`n,`n3,`n`n") | Join-Value } '1|2', '|', '3|'
    }

    It 'values: exactly as stored' {
        Assert-Output { Import-Table (New-Table "a,b,c`n x   ,007,NA`n") | Join-Value } ' x   |007|NA'
    }

    It 'quotes: RFC 4180' {
        Assert-Output { Import-Table (New-Table "a,b`n`"x,`"`"y`"`"`",`"1`r`n2`"`n") | Join-Value } "x,`"y`"|1`r`n2"
    }

    It 'quotes: inch and second marks' {
        Assert-Output { Import-Table (New-Table "a,b`n12`" pipe,42°52'10`"S`n2,x`n") | Join-Value } "12`" pipe|42°52'10`"S", '2|x'
    }

    It 'quotes: never closed' {
        Assert-Output {
            $file = New-Table "a;b`n1;`"open`n2;x`n3;`"y;z`"`n"
            Import-Table $file | Join-Value
            Find-BrokenRecord $file | Join-Property Line, Kind
        } '1|"open', '2|x', '3|y;z', '2|StrayQuote'
    }

    It 'quotes: typed with a space before' {
        Assert-Output { Import-Table (New-Table "x,y`na, `"b, c`"`n") | Join-Value } 'a| b, c'
    }

    It 'quotes: bare and wrapped in one tab table' {
        Assert-Output {
            Import-Table (New-Table "id`tplace`tn`n1`t`"Big`" Creek`t5`n2`t`"5 km N`t6`n3`t12`"`t7`n4`t`"as `"`"X`"`"`"`t8`n") | Join-Value
        } '1|"Big" Creek|5', '2|"5 km N|6', '3|12"|7', '4|as "X"|8'
    }

    It 'quotes: a two-line cell in a tab table from Excel' {
        Assert-Output {
            Import-Table (New-Table "id`tnote`r`n1`t`"one`ntwo`"`r`n2`tx`r`n") | Join-Value
        } "1|one`ntwo", '2|x'
    }

    It 'quotes: two stray ones that RFC 4180 pairs up are reported' {
        Assert-Output {
            Find-BrokenRecord (New-Table "id,place,n`n1,`"5 km N,6`n2,pipe 12`",7`n") | Join-Property Line, Kind
        } '2|SuspectQuote'
    }

    It 'quotes: off' {
        Assert-Output { Import-Table (New-Table "a`tb`n`"x`"`t1`n") -Quoting None | Join-Value } '"x"|1'
    }

    It 'header: blank, repeated, padded, reserved' {
        Assert-Output {
            Import-Table (New-Table "id,,Name,name, town ,PSObject`n1,2,3,4,5,6`n") | Join-Name
        } 'id|Field2|Name|name_2|town|PSObject_2'
    }

    It 'header: starts with #' {
        Assert-Output { Import-Table (New-Table "#,name`n1,x`n") | Join-Name } '#|name'
    }

    It 'header: #TYPE line' {
        Assert-Output { Import-Table (New-Table "#TYPE System.Object`r`n`"a`",`"b`"`r`n`"1`",`"2`"`r`n") | Join-Name } 'a|b'
    }

    It 'header: a title above it' {
        Assert-Output {
            $file = New-Table "Sales 2024,,`n,,`nid,item,price`n1,pen ,2`n2,ink,3`n"
            Find-PadWhitespace $file -WarningVariable warned | Join-Property Line, Record, Field
            $warned.Count
        } '4|1|item', 1
    }

    It 'header: none' {
        Assert-Output {
            $file = New-Table "1,2`n3,4`n"
            Import-Table $file -NoHeader | Join-Property Field2
            Import-Table $file -Header x, y | Join-Property x
        } 2, 4, 1, 3
    }

    It 'broken records are kept and reported' {
        Assert-Output {
            $file = New-Table "a,b,c`n1,2,3`n4,5`n6,7,8,9`n10,11,12`n"
            Import-Table $file | Join-Property a, c, Field4
            Find-BrokenRecord $file | Join-Property Line, Kind, FieldCount, ExpectedCount
            Get-TableInfo $file | Join-Property Encoding, HasBom, Delimiter, LineEnding, HeaderLine, FieldCount, RecordCount, BrokenCount
        } '1|3|', '4||', '6|8|9', '10|12|', '3|TooFewFields|2|3', '4|TooManyFields|4|3', 'utf-8|False|,|LF|1|3|4|2'
    }

    It 'containers: gzip, whole and truncated' {
        Assert-Output {
            $null = New-Table ("a,b`n" + -join (1..5000 | ForEach-Object { "$_,$($_ * 7919)`n" }))
            $null = New-Gzip t.csv.gz ([IO.File]::ReadAllBytes("$PWD/t.csv"))
            Import-Table t.csv.gz | Measure-Count
            [IO.File]::WriteAllBytes("$PWD/cut.csv.gz", [IO.File]::ReadAllBytes("$PWD/t.csv.gz")[0..9000])
            Get-ErrorId { Import-Table cut.csv.gz }
        } 5000, 'BadArchive'
    }

    It 'containers: a Darwin Core Archive with no header line' {
        Assert-Output {
            $meta = '<archive xmlns="http://rs.tdwg.org/dwc/text/"><core encoding="UTF-8" fieldsTerminatedBy="\t" linesTerminatedBy="\n" ' +
                'ignoreHeaderLines="0" rowType="http://rs.tdwg.org/dwc/terms/Occurrence"><files><location>core.txt</location></files>' +
                '<id index="0"/><field index="1" term="http://rs.tdwg.org/dwc/terms/locality"/></core></archive>'
            New-Zip a.zip (New-Table $meta meta.xml), (New-Table "1`tHobart`n2`tPerth`n" core.txt), (New-Table "x`ty`n" other.txt)
            Import-Table a.zip | Join-Property locality
        } 'Hobart', 'Perth'
    }

    It 'bad input' {
        Assert-Output {
            Get-ErrorId { Import-Table (New-Table "`u{89}PNG`r`n`u{1A}`n`0`0`0`rIHDR" -Encoding latin1) }
            Get-ErrorId { Import-Table (New-Table ("a,b`n1," + 'x' * 70MB)) }
            Import-Table (New-Table '') | Measure-Count
        } 'NotATable', 'RecordTooLarge', 0
    }

    It 'text that is not a table' {
        Assert-Output {
            Import-Table (New-Table "  12   ok  x`n7 bad`ty`n") -Delimiter Whitespace -NoHeader | Join-Value
            Import-Table (New-Table "a1b22c`n") -DelimiterPattern '\d+' -NoHeader | Join-Value
            Import-Table (New-Table "Mill`n1 High St`n`n`nDock`n2 Low Rd`n") -Paragraph -Header name, street | Join-Value
        } '12|ok|x', '7|bad|y', 'a|b|c', 'Mill|1 High St', 'Dock|2 Low Rd'
    }

    It 'export: quotes only where needed; later properties kept' {
        Assert-Output {
            [pscustomobject]@{ a = 'x,y'; b = ' 1' }, [pscustomobject]@{ a = 'z'; c = 'new' } | Export-Table out.csv -LineEnding LF
            Read-Text out.csv
        } "a,b,c`n`"x,y`", 1,`nz,,new`n"
    }

    It 'export: a tab table reads back the same' {
        Assert-Output {
            [pscustomobject]@{ a = '1'; b = "x`ny`tz" } | Export-Table out.tsv
            Import-Table out.tsv | Join-Property b
        } "x`ny`tz"
    }

    It 'export: for Excel, text stays text' {
        Assert-Output {
            [pscustomobject]@{ a = '=1+1'; b = '-42.5' } | Export-Table out.csv -ForExcel
            Import-Table out.csv | Join-Value
            (Get-TableInfo out.csv).HasBom
        } "'=1+1|-42.5", 'True'
    }
}
