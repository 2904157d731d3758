BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $blanks = "id,name,town,n`n1,Ash,Hull,3`n2,?,-,`n,, ,`n4,東京,,`n"
}

Describe 'Locating, fixing, tallying and joining' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'find gremlins' {
        Assert-Output {
            Find-Gremlin (New-Table "id,place`n1,é`u{A0}b`n2,c`u{200B}`n") -Character NBSP | Join-Property Line, Field, Position, CodePoint
        } '2|place|2|U+00A0'
    }

    It 'remove gremlins: words neither fuse nor split; emoji survive' {
        Assert-Output {
            Remove-Gremlin (New-Table "id,v`n1,Mt`u{A0}Field`n2,so`u{AD}ft`n3,a `u{A0}b`u{A0}`n4,x`vy`n5,👩`u{200D}🔬`n") | Join-Property v
        } 'Mt Field', 'soft', 'a b', 'x y', "👩`u{200D}🔬"
    }

    It 'remove padding: all other bytes kept, in Windows-1252' {
        Assert-Output {
            Remove-PadWhitespace (New-Table "a;b`r`n é ;`" x;y `"`r`n`"k`";2" -Encoding windows-1252) -Destination out.csv | Join-Property ValuesChanged
            Read-Text out.csv windows-1252
        } 2, "a;b`r`né;`"x;y`"`r`n`"k`";2"
    }

    It 'remove padding: UTF-16 stays UTF-16' {
        Assert-Output {
            $null = Remove-PadWhitespace (New-Table "`u{FEFF}a`tb`r`n1`t x`r`n" -Encoding utf-16) -InPlace -NoBackup
            Read-Text t.csv utf-16
        } "`u{FEFF}a`tb`r`n1`tx`r`n"
    }

    It 'remove padding: a trimmed value reads back the same' {
        Assert-Output {
            $null = Remove-PadWhitespace (New-Table "a`tb`n1`t `"x`"`n") -Destination out.tsv
            Import-Table out.tsv | Join-Property b
        } '"x"'
    }

    It 'remove gremlins: a CRLF among LFs' {
        Assert-Output {
            $null = Remove-Gremlin (New-Table "a,b`n1,x`r`n2,y`n") -Destination out.csv
            Read-Text out.csv
        } "a,b`n1,x`n2,y`n"
    }

    It 'remove gremlins: an ordinary Windows-1252 file' {
        Assert-Output {
            $null = Remove-Gremlin (New-Table "a;b`r`n1;Saint`u{A0}Étienne`r`n" -Encoding windows-1252) -Destination out.csv
            Read-Text out.csv windows-1252
        } "a;b`r`n1;Saint Étienne`r`n"
    }

    It 'a value that the encoding cannot hold' {
        Assert-Output {
            Get-ErrorId { Update-FieldValue (New-Table "id,v`n1,é`n" -Encoding windows-1252) v -Map @{ 'é' = 'ő' } -Encoding 1252 -Destination out.csv }
            Test-Path out.csv
        } 'CannotEncode', 'False'
    }

    It 'list changes' {
        Assert-Output {
            Remove-PadWhitespace (New-Table "a,b`n1, x  y`n") -Collapse -ListChange | Join-Property Line, Field, Before, After
        } '2|b| x  y|x y'
    }

    It 'blank and pseudo-blank records' {
        Assert-Output {
            Find-BlankRecord (New-Table $blanks) | Join-Property Line, Kind, FilledCount, SuspectCount
        } '3|PseudoBlank|1|3', '4|Blank|0|4'
    }

    It 'blank tally' {
        Assert-Output { Get-BlankTally (New-Table $blanks) | Join-Property SuspectCount, Count } '4|1', '3|1', '2|1', '0|1'
    }

    It 'remove blank records' {
        Assert-Output {
            (Remove-BlankRecord (New-Table $blanks)).id -join ','
            (Remove-BlankRecord (New-Table $blanks) -MaxFilled 1).id -join ','
        } '1,2,4', '1,4'
    }

    It 'fields: a blank one keeps its number' {
        Assert-Output {
            Get-Field (New-Table "id,, town`n1,2,3`n") | Join-Property FieldNumber, Field, Header
        } '1|id|id', '2|Field2|', '3|town| town'
    }

    It 'field matrix: files' {
        Assert-Output {
            $null = (New-Table "lon,id`n1,2`n" a.csv), (New-Table "id`tlat`n1`t2`n" b.tsv)
            Get-FieldMatrix a.csv, b.tsv | Join-Name
            Get-FieldMatrix a.csv, b.tsv | Join-Value
        } 'Table|id|lat|lon', 'a.csv|True|False|True', 'b.tsv|True|True|False'
    }

    It 'field matrix: a list; f1 is not f10' {
        Assert-Output {
            Get-FieldMatrix (New-Table "north,f10,f2`nsouth,f1`neast,f2,f1,f10`n") -List | Join-Property Table, f1, f2, f10
        } 'north|False|True|True', 'south|True|False|False', 'east|True|True|True'
    }

    It 'tally' {
        Assert-Output {
            Get-FieldTally (New-Table "id,sex`n1,f`n2,F`n3,f`n4,`n") sex | Join-Property Value, Count, Percent
        } 'f|2|50', '|1|25', 'F|1|25'
    }

    It 'choosing fields: a year, brackets, a wildcard' {
        Assert-Output {
            $file = New-Table "id,2020,mass [kg],lat,latErr`n1,a,b,c,d`n"
            Get-FieldTally $file 2020 | Join-Property Value
            Get-FieldTally $file 'mass [kg]' | Join-Property Value
            Import-Table $file -Field lat* | Join-Value
        } 'a', 'b', 'c|d'
    }

    It 'unpaired records' {
        Assert-Output {
            Find-UnpairedRecord (New-Table "id,lat,lon`n1,4,5`n2,4,`n3,,`n") lat, lon | Join-Property Line, Filled, Missing
        } '3|lat|lon'
    }

    It 'join: three tables; keys with no match; a repeated key' {
        Assert-Output {
            $specimens = New-Table "name,event`nAus bus,E1`nCus dus,E2`nAus bus,E9`n" specimens.csv
            $events = New-Table "code`tstate`nE1`tTas`nE2`tVic`n" events.tsv
            $names = New-Table "name,family`nAus bus,Aidae`nCus dus,Cidae`n" names.csv
            Join-Table $specimens -Lookup $events -On event -LookupOn code | Join-Table -Lookup $names -On name | Join-Property family, state
            Join-Table $specimens -Lookup $events -On event -LookupOn code -Kind Anti | Join-Property event
            Get-ErrorId { Join-Table $names -Lookup $specimens -On name }
        } 'Aidae|Tas', 'Cidae|Vic', 'Aidae|', 'E9', 'DuplicateLookupKey'
    }

    It 'update values: whole and exact' {
        Assert-Output {
            $file = New-Table "id,state`n1,Tas`n2,tas`n3,Tasman`n"
            (Update-FieldValue $file state -Map @{ Tas = 'TAS, AU' }).state -join '|'
            (Update-FieldValue $file state -Map (New-Table "from,to`ntas,Tas`n" map.csv)).state -join '|'
        } 'TAS, AU|tas|Tasman', 'Tas|Tas|Tasman'
    }

    It 'dates: reformatted, never guessed' {
        Assert-Output {
            $file = New-Table "id`twhen`n1`tApril 7, 2011`n2`t2015-10-09`n3`t03/04/2020`n4`t1998`n"
            (Convert-FieldDate $file when -To 'd MMM. yyyy').when -join '|'
            (Convert-FieldDate $file when -From 'dd/MM/yyyy' -NewField iso)[2] | Join-Property when, iso
        } '7 Apr. 2011|9 Oct. 2015|03/04/2020|1998', '03/04/2020|2020-04-03'
    }
}
