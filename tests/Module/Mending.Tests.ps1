BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Mending' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    Context 'Update-Table' {
        It 'gives the bytes of the fix after <Save>' -ForEach @(
            @{ Save = 'Export-Table list.csv' }, @{ Save = 'Export-Csv list.csv' }, @{ Save = 'Export-Table list.csv -ForExcel' }, @{ Save = 'Export-Table list.tsv' }
        ) {
            $null = New-Table "k, v`r`n1, =a`r`n2,`" b,`nc `"`r`n3,caf$([char]0xC3)$([char]0xA9)"
            Invoke-Expression "Repair-Table t.csv -ListChange | $Save"
            $null = Repair-Table t.csv -Destination fixed.csv
            Assert-Output { (Update-Table t.csv (Get-Item $Save.Split()[1]) -InPlace).ValuesChanged; Read-Text t.csv } 4, (Read-Text fixed.csv)
        }

        It 'keeps a stray byte in a value that it changes' {
            [IO.File]::WriteAllBytes("$PWD/t.csv", [Text.Encoding]::UTF8.GetBytes("k,v`n1,ééé`n2, caf") + 0xE9 + 32 + 10)
            $null = Remove-PadWhitespace t.csv -ListChange | Update-Table t.csv -InPlace
            [IO.File]::ReadAllBytes("$PWD/t.csv")[-3..-1] | Should -Be 102, 0xE9, 10
        }

        It 'clears a placeholder, and leaves what has no suggestion' {
            $null = New-LongTable 'k,n' { "$_,$($_ % 9)" } @{ 5 = '5,N/A'; 6 = '6,many' }
            Assert-Output { Update-Table t.csv (Find-OddValue t.csv) -ListChange | Join-Property Record, Before, After } '5|N/A|'
        }

        It 'skips removed records and fields, with a warning' {
            $null = New-Table "k,v,e`n1, a,`n,,`n"
            Repair-Table t.csv -RemoveEmptyField -ListChange | Export-Table list.csv
            Assert-Output { Test-Warning { Update-Table t.csv list.csv -InPlace } 'Skipped 2 entries'; Read-Text t.csv } 'True', "k,v,e`n1,a,`n,,`n"
        }

        It 'gives each file its own entries' {
            $files = (New-Table "k,v`n1, a`n" a.csv), (New-Table "k,v`n1,b `n" b.csv), (New-Table "k,v`n1,c`n" c.csv)
            Assert-Output { (Update-Table $files (Remove-PadWhitespace $files -ListChange) -InPlace).ValuesChanged } 1, 1, 0
        }

        It 'undoes the values of a fix that removed records too' {
            Repair-Table (New-Table "k,v`n1,a`n,`n2, b`n3,b`n") -InPlace -ListChange | Export-Table list.csv
            $null = Update-Table t.csv list.csv -Reverse -InPlace
            Read-Text t.csv | Should -BeExactly "k,v`n1,a`n2, b`n3,b`n"
        }

        It 'changes no record of another key' {
            $changes = Compare-Table (New-Table "k,v`n1,no`n3,yes`n") (New-Table "k,v`n3,yes`n1,yes`n" u.csv) -Key k
            Assert-Output { Update-Table u.csv $changes -Reverse | Join-Value } '3|yes', '1|no'
        }

        It 'fills a cell that a short record lacks' {
            $null = Update-Table (New-Table "k,v,w`n1`n") @{ Record = 1; Field = 'w'; Before = ''; After = 'x,y' } -InPlace
            Read-Text t.csv | Should -BeExactly "k,v,w`n1,,`"x,y`"`n"
        }

        It 'refuses <Why>' -ForEach @(
            @{ Why = 'another value'; List = '1,v,z,y'; Id = 'StaleChange' }
            @{ Why = 'entries that disagree'; List = "1,v,a,x`n1,v,a,y"; Id = 'StaleChange' }
            @{ Why = 'a record past the end'; List = "1,v,a,x`n9,v,,y"; Id = 'StaleChange' }
            @{ Why = 'an unknown field'; List = '1,q,a,x'; Id = 'StaleChange' }
            @{ Why = 'a record that is no number'; List = 'one,v,a,x'; Id = 'InvalidOption' }
        ) {
            $null = New-Table "Record,Field,Before,After`n$List`n" list.csv
            Assert-Output { Get-ErrorId { Update-Table (New-Table "k,v`n1,a`n") list.csv -InPlace }; Get-FileName } $Id, 'list.csv t.csv'
        }

        It 'is not confused with a map, and writes over no list' {
            $null = New-Table "k,v`n1,R &amp; D`n"
            Find-OddValue t.csv | Export-Table list.csv
            Assert-Output {
                Get-ErrorId { Update-FieldValue t.csv -Map list.csv }
                Get-ErrorId { Update-Table t.csv t.csv }
                Get-ErrorId { Update-Table t.csv list.csv -Destination list.csv -Force }
            } 'BadMap', 'InvalidOption', 'DestinationIsSource'
        }
    }

    Context 'Compare-Table' {
        It 'lists fields, cells and records in order' {
            Assert-Output {
                Compare-Table (New-Table "k,gone,v`na,1,x`nb,2,y`n") (New-Table "V`tk`tnew`nz`tc`t1`nY`tb`t2`n" u.tsv) -Key k | Join-Property Kind, Key, Line, Field
            } 'FieldRemoved||1|gone', 'Removed|a|2|', 'Changed|b|3|v', 'FieldAdded||1|new', 'Added|c|2|'
        }

        It 'sees a moved delimiter and a surplus value' {
            Assert-Output { (Compare-Table (New-Table "a,b`n`"1,2`",3`n4,5`n") (New-Table "a,b`n1,`"2,3`"`n4,5,6`n" u.csv)).Field } 'a', 'b', 'Field3'
        }

        It 'refuses a key that repeats in <Second>' -ForEach @(@{ Second = "1`n1" }, @{ Second = "7`n7" }) {
            Get-ErrorId { Compare-Table (New-Table "k`n1`n") (New-Table "k`n$Second`n" u.csv) -Key k } | Should -Be DuplicateLookupKey
        }
    }

    Context 'records' {
        It 'keeps the <Keep> of a group' -ForEach @(@{ Keep = 'First'; Gives = 'a', 'x' }, @{ Keep = 'Last'; Gives = 'x', 'c' }, @{ Keep = 'Fullest'; Gives = 'b', 'x' }) {
            Assert-Output { (Remove-DuplicateRecord (New-Table "k,v,w`n1,a,`n1,b,b`n2,x,`n1,c,`n") -Field k -Keep $Keep).v } $Gives
        }

        It 'takes neither records with no key nor parts of split records for duplicates' {
            Assert-Output {
                (Remove-DuplicateRecord (New-Table "k,v`n,a`n,b`n,b`n") -Field k).v
                Remove-DuplicateRecord (New-Table "k,v,n`n1,a`nb,5`n2,c`nb,5`n") -ListChange | Measure-Count
            } 'a', 'b', 0
        }

        It 'removes no record whose text hides what it holds' {
            @{ v = @{ x = 1 } }, @{ v = @{ x = 2 } } | Remove-DuplicateRecord | Measure-Count | Should -Be 2
        }

        It 'leaves short records that only happen to add up: <Text>' -ForEach @(
            @{ Text = "k,v,n`n1,a,5`n2,b`n3,c`n" }, @{ Text = "k,v,w`n1,a,x`n2,b`n3,c`n" }, @{ Text = "k,v,w`n1,a,x`ny`n2,b`nc,d`n" }
            @{ Text = "k,v,w`nAnn,Oslo,vet`nBob,Oslo`nCat,Oslo`n" }
        ) {
            Assert-Output { Test-Warning { Repair-BrokenRecord (New-Table $Text) -InPlace } 'more than one repair'; Get-FileName } 'True', 't.csv'
        }

        It 'makes every fix in one rewrite' {
            $null = New-Table "k,v,n`r`n1, R &amp; D,5`r`n1,R & D,5`r`nk,v,n`r`n2,a  b,NULL`r`nNULL,NULL,NULL`r`n3, one`ntwo,7`r`n4,e`u{301},8"
            $null = Repair-Table t.csv -Fix ([DataCleaner.Fixes.SafeFix].GetEnumNames()) -InPlace
            Read-Text t.csv | Should -BeExactly "k,v,n`r`n1,R & D,5`r`n2,a b,`r`n3,one two,7`r`n4,é,8"
        }

        It 'keeps a field that only a joined record fills' {
            $null = Repair-Table (New-Table "k,v,n`n1,a,`n2,b`nc,d`n") -Fix BrokenRecord -RemoveEmptyField -InPlace
            Read-Text t.csv | Should -BeExactly "k,v,n`n1,a,`n2,`"b`nc`",d`n"
        }

        It 'counts the changes of a dry run' {
            $null = New-Table "k,v`n1, a`n,`n"
            Invoke-Pwsh 'Repair-Table t.csv -InPlace -WhatIf' | Should -Match '1 value changed, 1 record removed'
        }
    }

    Context 'values' {
        It 'converts <Values>' -ForEach @(
            @{ Values = '$4,000|(12)|−3|007'; Gives = '4000|-12|-3|007' }
            @{ Values = '1,234|0.5'; Gives = '1,234|0.5' }
            @{ Values = '1,234|0,5'; Gives = '1.234|0.5' }
            @{ Values = '1,234|0,5|0.5'; Gives = '1,234|0.5|0.5' }
            @{ Values = '5 kg|1 200,10 kg|3 lb|few'; Gives = '5|1200.10|3 lb|few' }
            @{ Values = '0.5|0.25|50%'; Gives = '0.5|0.25|50%' }
        ) {
            (Convert-FieldNumber (New-Table ("k;v`n" + -join $Values.Split('|').ForEach({ "x;$_`n" }))) v).v -join '|' | Should -BeExactly $Gives
        }

        It 'obeys a culture, and leaves typed numbers' {
            Assert-Output { @{ v = '1.234' }, @{ v = 1.234 } | Convert-FieldNumber -Field v -Culture de-DE | ForEach-Object v } '1234', '1.234'
        }

        It 'reads serial numbers but no years, and says why a date stays' {
            $null = New-Table "k,d`n1,45000.5`n2,1999`n3,03/04/2020`n4,2021-02-30`n"
            Assert-Output {
                (Convert-FieldDate t.csv d -From Excel -To 'yyyy-MM-dd HH:mm')[0].d
                (Convert-FieldDate t.csv d -From Excel -ListSkipped).Reason -replace ';.*'
            } '2023-03-15 12:00', 'It lacks a part that -To needs', 'Its day and month could be mistaken', 'There is no such day or time'
        }

        It 'leaves a number that may be half of one, and refuses an unknown culture' {
            Assert-Output { (Convert-FieldNumber (New-Table "k,v`n1,`$1,200`n2,`$5`n") v).v } '$1', '5'

            # Where .NET does not make such a culture up, PowerShell refuses it first.
            Get-ErrorId { Convert-FieldNumber t.csv v -Culture German } | Should -Be (('German' -as [cultureinfo]) ? 'InvalidOption' : 'CannotConvertArgumentNoMessage')
        }

        It 'keeps the meaning of markup, and clears what -NullValue names' {
            Assert-Output {
                (Repair-Table (New-Table "k,v`n1,10<sup>3</sup>`n2,the &lt;b&gt; tag`n3,lost!`n") -Fix Markup, Placeholder -NullValue 'lost!').v
            } '10³', 'the &lt;b&gt; tag', ''
        }

        It 'fills down, but into no blank record' {
            Assert-Output { Update-FieldValue (New-Table "s,n`n,0`nA,1`n,2`n,`n,3`n") s -FillDown | Join-Value } '|0', 'A|1', 'A|2', '|', 'A|3'
        }

        It 'maps whatever the case' {
            Assert-Output { (Update-FieldValue (New-Table "k,v`n1,TAS`n2,tas`n") v -Map @{ Tas = 'T' } -IgnoreCase).v } 'T', 'T'
        }
    }

    Context 'tables' {
        It 'converts <From> to a plain table' -ForEach @(
            @{ From = "| a | b |`n|---|---|`n|1|x,y|`n"; With = @{}; Gives = " a , b `n1,`"x,y`"`n" }
            @{ From = "1;2`n# note`n3;4;5`n9;9`n"; With = @{ NoHeader = $true; Comment = '#'; SkipLast = 1; Delimiter = ';' }; Gives = "Field1,Field2`n1,2`n3,4,5`n" }
            @{ From = "a,b,c`n1,2,3`n"; With = @{ Field = 'c', 'a'; ToDelimiter = 'Tab' }; Gives = "c`ta`n3`t1`n" }
        ) {
            $null = Convert-Table (New-Table $From) -Destination out.csv -LineEnding LF @With
            Read-Text out.csv | Should -BeExactly $Gives
        }

        It 'writes a <Kind> join in the dialect of the table' -ForEach @(
            @{ Kind = 'Left'; Gives = "k;v;v_2;w`r`n2;b;;`r`n1;a;`"x;`";y`r`n1;a;p;q" }
            @{ Kind = 'Inner'; Gives = "k;v;v_2;w`r`n1;a;`"x;`";y`r`n1;a;p;q" }
            @{ Kind = 'Anti'; Gives = "k;v`r`n2;b`r`n" }
        ) {
            $null = Join-Table (New-Table "k;v`r`n2;b`r`n1;a") -Lookup (New-Table "k,v,w`n1,x;,y`n1,p,q`n" l.csv) -On k -AllowDuplicate -Kind $Kind -Destination out.csv
            Read-Text out.csv | Should -BeExactly $Gives
        }

        It 'quotes commas when a list gains a field or a record' {
            $null = Convert-FieldNumber (New-Table "price`n`$1,200`n`$5`n`$7`n") price -NewField n -InPlace
            @{ v = 'Lee, J' } | Export-Table (New-Table "v`nAnn`n" u.csv) -Append
            Assert-Output { Read-Text t.csv; Read-Text u.csv } "price,n`n`"`$1,200`",1200`n`$5,5`n`$7,7`n", "v`nAnn`n`"Lee, J`"`n"
        }

        It 'appends by name under a header, and in no second encoding' {
            [ordered]@{ v = 'x'; k = 2 } | Export-Table (New-Table "k,v`n1,é`n") -Append -NoHeader
            Assert-Output { Get-ErrorId { @{ v = 'é' } | Export-Table t.csv -Append -Encoding latin1 }; Read-Text t.csv } 'InvalidOption', "k,v`n1,é`n2,x`n"
        }

        It 'counts the keys that nearly match' {
            Test-Warning { Join-Table (New-Table "k,v`n01,a`n01,b`nab,c`nzz,d`n") -Lookup @{ k = 1; w = 1 }, @{ k = 'AB'; w = 2 } -On k } '^2 keys' | Should -BeTrue
        }

        It 'appends nothing that has no field or no encoding' {
            $null = New-Table "k;v`n1;café`n" -Encoding windows-1252
            Assert-Output {
                Get-ErrorId { @{ k = 2; w = 1 } | Export-Table t.csv -Append }
                Get-ErrorId { @{ k = 2 }, @{ v = '東' } | Export-Table t.csv -Append }
                @{ v = 'é' } | Export-Table t.csv -Append
                Read-Text t.csv windows-1252
            } 'FieldNotFound', 'CannotEncode', "k;v`n1;café`n;é`n"
        }

        It 'warns when an export changes the delimiter unasked' {
            Assert-Output {
                Test-Warning { Import-Table (New-Table "k;v`n1;a`n") | Export-Table t.csv -Force } '-Delimiter Semicolon'
                Test-Warning { Import-Table t.csv | Export-Table t.csv -Force }
            } 'True', 'False'
        }

        It 'pairs coordinates unasked' {
            Assert-Output { (Find-UnpairedRecord (New-Table "k,lat,lon`n1,5,`n2,5,6`n")).Record; Get-ErrorId { Get-FieldPair (New-Table "a,b`n1,2`n") } } 1, 'MissingParameter'
        }
    }

    It 'has findings whose fixes in the report mend them' {
        Copy-Item "$Repository/docs/samples/specimens.csv" .
        $null = Invoke-TableAudit specimens.csv -Check DuplicateRecord, Typo, Placeholder, PseudoDuplicate -ReportPath r.html
        $fixes = [regex]::Matches((Read-Text r.html), '<th>fix</th><td><code>(.+?)</code>').ForEach({ [Net.WebUtility]::HtmlDecode($_.Groups[1].Value -replace '<.+?>') })
        Assert-Output { $fixes.ForEach({ $done = Invoke-Expression $_; $done.ValuesChanged + $done.RecordsRemoved -gt 0 }) } (, 'True' * 6)
    }
}
