BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Save-Reversed([string] $Name = 't.csv') { $all = @(Import-Table $Name); $all[-1..-$all.Count] | Export-Table sorted.csv -Force; 'sorted.csv' }
    function Save-Without([scriptblock] $IsLeftOut) { Import-Table t.csv | Where-Object { -not (& $IsLeftOut) } | Export-Table less.csv -Force; 'less.csv' }
    function Get-Fill([string] $Text, [hashtable] $With = @{}) { Update-FieldValue (New-Table $Text) v -FillDown -ListChange @With }
}

Describe 'Change lists with keys' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    Context 'choosing the key' {
        It 'gives <Gives> for <Text>' -ForEach @(
            @{ Text = "n,orderID,v`n1,7,a`n1,8,`n"; Gives = '8|orderID' }
            @{ Text = "customer_id,order_id,v`n1,7,a`n1,8,`n"; Gives = '8|order_id' }
            @{ Text = "id,v`n7,a`n7,`n"; Gives = 'fp*|(fingerprint)' }
            @{ Text = "n,v`n7,a`n8,`n"; Gives = 'fp*|(fingerprint)' }
            @{ Text = "id,v`n7,a`nNULL,`n"; Gives = 'fp*|(fingerprint)' }
            @{ Text = "id,v`n7,a`n1234567890123456,`n"; Gives = 'fp*|(fingerprint)' }
        ) {
            Get-Fill $Text | Join-Property Key, KeyField | Should -BeLike $Gives
        }

        It 'uses no id that the change itself replaces' {
            $list = Update-FieldValue (New-Table "id,v`nA1O,a`nA11,b`n") id -Map @{ A1O = 'A10' } -ListChange
            Assert-Output { $list.KeyField; (Update-Table t.csv $list -InPlace).ValuesChanged; (Update-Table t.csv $list -InPlace).ValuesChanged } '(fingerprint)', 1, 0
        }

        It 'notices an id that repeats far from the start' {
            $null = New-Table ("id,city`n" + -join (1..1500 | ForEach-Object { "$_,Berlin`n" }) + "1400,Berln`n1502,Belrin`n")
            Assert-Output { (Find-OddValue t.csv -Kind Typo).KeyField } '(fingerprint)', 'id'
        }

        It 'gives piped records the keys of the file, in <_>' -ForEach 'Find-Mojibake', 'Repair-Mojibake -ListChange' {
            $null = New-Table ("id,v`n" + -join (1..1200 | ForEach-Object { "$($_ -eq 900 ? 1 : $_),$($_ % 100 -eq 1 ? 'cafÃ©' : 'tea')`n" }))
            $keys = (Invoke-Expression "$_ t.csv").Key
            $keys[0], $keys[-1] -join ' ' | Should -BeLike 'fp* 1101'
            Assert-Output { (Invoke-Expression "Import-Table t.csv | $_").Key } $keys
        }

        It 'warns of -Key where it does nothing' {
            Test-Warning { Remove-DuplicateRecord (New-Table "id,v`n1,a`n1,b`n") -Key id } 'use -Field' | Should -BeTrue
        }

        It 'makes fingerprints as stored lists have them' {
            $list = Update-FieldValue (New-Table "v,w,when`na,b,2023-04-03`n") v, w -Map @{ a = 'x'; b = 'y' } -ListChange
            $list[0].Key | Should -BeExactly 'fpgk7xs7e5-shavrq6a9hz-p71pq9rfm0w0eze'
        }
    }

    Context 'finding the record' {
        It 'allows for a record that was removed' {
            $cities = 'Gent,OV', 'Brugge,WV', 'Genk,LI', 'Mons,HA'
            $null = New-LongTable 'id,city,land' { "r$_,$($cities[$_ % 4])" } @{ 1 = 'r2,Genk,LI'; 3 = 'r3,Gent,'; 4 = 'r4,Paris,' }
            $list = Find-OddValue t.csv -Kind Missing
            $null = Remove-DuplicateRecord t.csv -InPlace
            Assert-Output { Update-Table t.csv $list | Where-Object id -In r3, r4 | Join-Value } 'r3|Gent|OV', 'r4|Paris|'
        }

        It 'follows a saved key into a sorted copy, and refuses or skips a record that is gone' {
            Find-OddValue (New-LongTable 'id,city' { "$_,Berlin" } @{ 7 = '7,Berln' }) -Key id | Export-Table list.csv
            Assert-Output {
                Update-Table (Save-Reversed) list.csv -ListChange | Join-Property Record, Key, After
                Get-ErrorId { Update-Table (Save-Without { $_.id -eq 7 }) list.csv }
                Update-Table less.csv list.csv -SkipStale | Measure-Count
                Test-Warning { Update-Table less.csv list.csv -SkipStale } 'Skipped 1 entry'
            } '194|7|Berlin', 'StaleChange', 199, 'True'
        }

        It 'finds a typo whose place the common value has taken' {
            $list = Find-OddValue (New-LongTable 'city,land' { 'Berlin,DE' } @{ 7 = 'Berln,DE' })
            Assert-Output { Update-Table (Save-Reversed) $list -ListChange | Join-Property Record, After } '194|Berlin'
        }

        It 'follows an id into a newer copy, but not to one of several' {
            $list = Get-Fill "id,v,n`n1,a,5`n2,,6`n"
            Assert-Output {
                Update-Table (New-Table "n,id,v`n9,2,`n5,3,`n" new.csv) $list | Join-Value
                Get-ErrorId { Update-Table (New-Table "id,v`n2,`n3,`n2,`n" new.csv) $list }
            } '9|2|a', '5|3|', 'StaleChange'
        }

        It 'tells composite keys apart, whatever commas they hold' {
            Get-Fill "`"a, b`",c,v`nk,k,1`n`"x, y`",z,`nm,m,2`nx,`"y, z`",`n" @{ Key = 'a, b', 'c' } | Export-Table list.csv
            Assert-Output { (Import-Table list.csv)[0].KeyField; (Update-Table (Save-Reversed) list.csv).v } '"a, b", c', 2, 2, 1, 1
        }

        It 'follows the key of Compare-Table' {
            $list = Compare-Table (New-Table "a,b,v`n`"x, y`",1,`n007,2,`n7,2,`n") (New-Table "a,b,v`n`"x, y`",1,p`n007,2,q`n7,2,`n" u.csv) -Key a, b
            Assert-Output { $list[0].KeyField; (Update-Table (Save-Reversed) $list).v } 'a, b', '', 'q', 'p'
        }

        It 'applies twice, and undoes, a list that changes its own named key' {
            $list = Update-FieldValue (New-Table "id,v`n1,a`n2,b`n") id -Map { 1 + $_ } -ListChange -Key id
            Assert-Output {
                (Update-Table t.csv $list -InPlace).ValuesChanged; (Update-Table t.csv $list -InPlace).ValuesChanged
                Get-ErrorId { Update-Table (Save-Reversed) $list }
                (Update-Table t.csv $list -Reverse).id
            } 2, 0, 'StaleChange', 1, 2
        }

        It 'leaves an identical record whose entry was deleted, also the second time' {
            $list = @(Remove-PadWhitespace (New-Table "v,w`n a,x`n a,x`n") -ListChange)[0]
            $null = Update-Table t.csv $list -InPlace; $null = Update-Table t.csv $list -InPlace
            Read-Text t.csv | Should -BeExactly "v,w`na,x`n a,x`n"
        }

        It 'applies the entries of one record one at a time' {
            $list = Update-FieldValue (New-Table "v,w,n`na,b,1`na,b,2`n") v, w -Map @{ a = 'x'; b = 'y' } -ListChange
            foreach ($entry in $list) { $null = Update-Table t.csv $entry -InPlace }
            Read-Text t.csv | Should -BeExactly "v,w,n`nx,y,1`nx,y,2`n"
        }

        It 'knows a record after the default fixes' {
            $list = Get-Fill "nÃ¤me ,v`nk,a`n,`n`" cafÃ©`u{A0}noir`u{200B}`",`nz,`n"
            $null = Repair-Table t.csv -InPlace
            Assert-Output { (Update-Table (Save-Reversed) $list).v } 'a', 'a', 'a'
        }

        It 'finds its <First> after it has renamed that field' -ForEach @(@{ First = 'id' }, @{ First = 'n' }) {
            $list = @(Get-Fill "$First,v`n1,a`n2,`n") + [pscustomobject]@{ Record = 0; FieldNumber = 1; Field = $First; Before = $First; After = 'code' }
            $null = Update-Table t.csv $list -InPlace
            Assert-Output { Read-Text t.csv; Update-Table (Save-Reversed) $list -Reverse -InPlace | Out-Null; Import-Table sorted.csv | Join-Property $First, v } "code,v`n1,a`n2,a`n", '2|', '1|a'
        }

        It 'undoes a repair that removed records and fields' {
            $list = Repair-Table (New-Table "n,e,v`n1,NA,a`n,,`n2,NA, b`n") -RemoveEmptyField -NullValue NA -InPlace -ListChange
            Assert-Output { (Update-Table t.csv $list -Reverse).v } 'a', ' b'
        }

        It 'gives each of several files its own keys' {
            $files = (New-Table "id,v`n1,a`n2,`n" a.csv), (New-Table "id,v`n1,b`n2,`n" b.csv)
            $list = Update-FieldValue $files v -FillDown -ListChange
            $null = New-Table "id,v`n2,`n1,b`n" b.csv
            Assert-Output { Update-Table $files $list -InPlace -ListChange | Join-Property Record, After } '2|a', '1|b'
        }

        It 'skips both halves of a swap, and applies the rest' {
            $list = "Record,Field,Before,After`n1,a,x,y`n1,b,y,x`n1,c,p,q`n"
            Assert-Output { Update-Table (New-Table "a,b,c`nx,z,p`n") (New-Table $list list.csv) -SkipStale | Join-Value } 'x|z|q'
        }
    }

    Context 'a trip through Excel' {
        It 'finds an id whose zeros the <Lost> lost' -ForEach @(@{ Lost = 'list.csv' }, @{ Lost = 't.csv' }) {
            Get-Fill "id,v`n007,a`n008,`n009,b`n010,`n" | Export-Table list.csv
            $null = New-Table ((Read-Text $Lost) -replace '(?m)(?<=^|,)0+(?=\d)') $Lost
            Assert-Output { (Update-Table (Save-Reversed) list.csv).v } 'b', 'b', 'a', 'a'
        }

        It 'refuses a key that may have lost its zeros, if both records fit' {
            $list = [pscustomobject]@{ Record = 1; Field = 'v'; Before = ''; After = 'x'; Key = '7'; KeyField = 'id' }
            Get-ErrorId { Update-Table (New-Table "id,v`n007,`n7,`n") $list } | Should -Be StaleChange
        }

        It 'knows a record whose numbers and dates were rewritten' {
            $list = Get-Fill "zip,at,ean,n,ok,v`n1,,,,,a`n01067,2023-04-03 10:15:30,4006381333931,1.50,true,`n"
            $null = New-Table "zip,at,ean,n,ok,v`n1067,4/3/2023 10:15,4.00638E+12,1.5,TRUE,`n1,,,,,a`n"
            Assert-Output { (Update-Table t.csv $list).v } 'a', 'a'
        }

        It 'does not take <Other> for <Gone>' -ForEach @(
            @{ Gone = '2023-04-03'; Other = '2023-03-04' }, @{ Gone = '4006381333931'; Other = '4006381333932' }, @{ Gone = '10:15:30'; Other = '10:15:31' }
        ) {
            foreach ($with in @{}, @{ Key = 'n' }) {
                $list = @(Get-Fill "n,v`n1,a`n$Gone,`n$Other,`n" $with)[0]
                Get-ErrorId { Update-Table (Save-Without { $_.n -eq $Gone }) $list } | Should -Be StaleChange
            }
        }

        It 'takes the apostrophes of -ForExcel off keys and values' {
            foreach ($with in @{}, @{ Key = 'n' }) {
                Update-FieldValue (New-Table "n,v`n=a,=1`n=b,=1`n") v -Map @{ '=1' = '=2' } -ListChange @with | Select-Object -First 1 | Export-Table list.csv -ForExcel -Force
                Assert-Output { (Update-Table (Save-Reversed) list.csv).v } '=1', '=2'
            }
        }
    }

    It 'says why an entry changed nothing: <Why>' -ForEach @(
        @{ Entry = '1067,1067'; Why = 'spreadsheet' }, @{ Entry = '1067,'; Why = 'Suggested is empty' }, @{ Entry = '167,1067'; Why = 'already holds' }
    ) {
        $null = New-Table "Record,Field,Value,Suggested`n1,zip,$Entry`n" list.csv
        Test-Warning { Update-Table (New-Table "id,zip`n1,1067`n") list.csv -InPlace } "^1 entry .*$Why" | Should -BeTrue
    }
}
