BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-Warning([scriptblock] $Action) {
        $WarningPreference = 'Continue'
        @(& $Action 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join "`n"
    }
    function New-Field([string] $Values) { New-Table ("id;v`n" + -join $Values.Split('|').ForEach({ "a;$_`n" })) }
    function New-Entry([string] $Before, [string] $After, [string] $Key, [int] $Record = 1) {
        [pscustomobject]@{ Record = $Record; Field = 'v'; Before = $Before; After = $After; Key = $Key; KeyField = $Key ? 'id' : '' }
    }
}

Describe 'Results that could mislead' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    Context 'broken records' {
        BeforeEach {
            $null = New-Table "id,name,city,extra`n1,Ann,Rome,e`n2,Smith, J,Oslo,e`n3,Bo,Bern,e`n"
            $null = New-Table '{"fields":[{"name":"id"},{"name":"name"},{"name":"city"},{"name":"extra"}]}' four.json
        }

        It 'says that they look whole after <_>' -ForEach @(
            'Convert-Table t.csv -Field id, name, city -Destination o.csv', 'Convert-Table t.csv -Field extra, id, name, city -Destination o.csv'
            'Import-Table t.csv -Field id, name', 'Import-Table t.csv 3>$null | Convert-Table -Field id, name -Destination o.csv'
        ) {
            $warning = Get-Warning ([scriptblock]::Create($_))
            $warning | Should -Match '1 (piped )?record .* look complete'
            $warning | Should -Not -Match 'are kept'
        }

        It 'says that they are kept when all fields are' {
            Get-Warning { Convert-Table t.csv -Destination o.csv } | Should -Match 'are kept'
            Read-Text o.csv | Should -Match '2,Smith, J,Oslo,e'
        }

        It 'Remove-EmptyField warns of a short record that it makes whole, and keeps a long one long' {
            $null = New-Table "id,name,city,note`n1,Ann,Rome,`n2,Oslo,`n3`n4,Bo,Bern,,x`n5,Cy,Pisa,`n6,Di,Graz,`n"
            Get-Warning { Remove-EmptyField t.csv -Destination o.csv } | Should -Match "1 record of .* look complete.*'2', on line 3"
            Read-Text o.csv | Should -BeExactly "id,name,city`n1,Ann,Rome`n2,Oslo,`n3`n4,Bo,Bern,x`n5,Cy,Pisa`n6,Di,Graz`n"
        }

        It 'SchemaMismatch names a cure for an extra field, which still rejects a long record' {
            $null = New-Table '{"fields":[{"name":"id"},{"name":"name"},{"name":"city"}]}' three.json
            { Remove-InvalidRecord t.csv three.json } | Should -Throw '*"fieldsMatch": "subset" at the top*'
            $null = New-Table (Read-Text three.json).Insert(1, '"fieldsMatch": "subset",') three.json
            Assert-Output { (Remove-InvalidRecord t.csv three.json).id; (Import-Table t.csv | Remove-InvalidRecord -Schema three.json).id } 1, 3, 1, 3
        }

        It 'Remove-InvalidRecord sets a long record aside when it is piped too' {
            $null = Import-Table t.csv | Remove-InvalidRecord -Schema four.json -Destination o.csv -RejectPath r.csv
            Assert-Output { Get-Content o.csv; Import-Table r.csv | Join-Value } @(
                'id,name,city,extra', '1,Ann,Rome,e', '3,Bo,Bern,e', '2|Smith| J|Oslo|e|Field5: fields')
            { Import-Table t.csv | Where-Object id -EQ 2 | Remove-InvalidRecord -Schema four.json } | Should -Throw '*too many fields*path*'
        }
    }

    Context 'typed values that Remove-InvalidRecord writes' {
        It 'writes bytes as base64 only in a binary field, and only to a file' {
            $schema = '{"fields":[{"name":"a","type":"string","format":"binary"},{"name":"b","type":"string"}]}'
            $record = [pscustomobject]@{ a = [byte[]](0, 255, 1); b = [byte[]](0, 255, 1) }
            $null = $record | Remove-InvalidRecord -Schema $schema -Destination o.csv
            Assert-Output { Get-Content o.csv; Find-InvalidValue o.csv $schema; ($record | Remove-InvalidRecord -Schema $schema).a } 'a,b', 'AP8B,0 255 1', 0, 255, 1
        }

        It 'warns if the schema will reject the text' {
            $schema = '{"fields":[{"name":"a","type":"date","format":"%d/%m/%Y"}]}'
            Get-Warning { [pscustomobject]@{ a = [datetime]'2024-03-25' } | Remove-InvalidRecord -Schema $schema -Destination o.csv } | Should -Match 'will reject'
        }
    }

    Context 'Convert-FieldDate' {
        It 'reads <Values> with <From> as <Gives>' -ForEach @(
            @{ Values = '03.04.2024|12/25/2023|03/04/2024'; From = 'MM/dd/yyyy'; Gives = '03.04.2024|2023-12-25|2024-03-04' }
            @{ Values = '03.04.2024|03/04/2024'; From = 'MM/dd/yyyy', 'dd.MM.yyyy'; Gives = '2024-04-03|2024-03-04' }
            @{ Values = '03.04.2024|25/12/2023'; From = 'dd/MM/yyyy'; Gives = '2024-04-03|2023-12-25' }
        ) {
            (Convert-FieldDate (New-Field $Values) v -From $From -Culture de-DE).v -join '|' | Should -BeExactly $Gives
        }

        It 'reads East Asian dates' {
            (Convert-FieldDate (New-Field '2024年3月5日|２０２４年１２月２５日|2024년 3월 5일|2024年3月5日 14:30|6年3月5日|2024年3月') v).v -join '|' |
                Should -BeExactly '2024-03-05|2024-12-25|2024-03-05|2024-03-05|6年3月5日|2024年3月'
        }

        It 'advises a -To that converts <Values>' -ForEach @(
            @{ Values = '13.01.2024 14:30'; Gives = '2024-01-13T14:30:00' }, @{ Values = '2024-01-13 14:30+01:00'; Gives = '2024-01-13T14:30:00+01:00' }
        ) {
            $from = @{ Path = New-Field $Values; Field = 'v'; From = 'dd.MM.yyyy HH:mm' }
            $to = [regex]::Match((Get-Warning { Convert-FieldDate @from }), 'or -To (\S+)\.').Groups[1].Value
            (Convert-FieldDate @from -To $to).v | Should -BeExactly $Gives
        }

        It 'advises only what can work' {
            $file = New-Field '2024-01-13 14:30|2024-01-14|15.01.2024'
            Get-Warning { Convert-FieldDate $file v } | Should -Match 'To lose nothing, give -NewField\. '
            $warning = Get-Warning { Convert-FieldDate $file v -From MM/dd/yyyy -To 'yyyy-MM-dd HH:mm' }
            $warning | Should -Match "'15.01.2024'.* No format of -From fits"
            $warning | Should -Match "'2024-01-14'.* leave that part out of -To"
        }
    }

    Context 'Convert-FieldNumber -Culture' {
        It 'makes <Gives> of <Values> in <Culture>' -ForEach @(
            @{ Culture = 'de-DE'; Values = '1.250|2.375'; Gives = '1250|2375'; Warns = '^2 values .* converted before' }
            @{ Culture = 'de-DE'; Values = '1.250|2.375|0.5'; Gives = '1.250|2.375|0.5'; Warns = '^2 values .* -Culture was not used' }
            @{ Culture = 'en-US'; Values = '1,250|0,5'; Gives = '1,250|0,5'; Warns = '-Culture was not used' }
            @{ Culture = 'de-DE'; Values = '1.250|0,5|1,5|0.5'; Gives = '1250|0.5|1.5|0.5'; Warns = 'other decimal mark' }
            @{ Culture = 'de-DE'; Values = '1.250|0,5'; Gives = '1250|0.5'; Warns = '^$' }
            @{ Culture = 'en-US'; Values = '$1,250|$3'; Gives = '1250|3'; Warns = '^$' }
            @{ Culture = 'fr-FR'; Values = '1.250|0,5'; Gives = '1.250|0.5'; Warns = 'does not decide which' }
            @{ Culture = 'ja-JP'; Values = '1,500円|１２，０００円|￥３００'; Gives = '1500|12000|300'; Warns = '^$' }
        ) {
            $file = New-Field $Values
            (Convert-FieldNumber $file v -Culture $Culture).v -join '|' | Should -BeExactly $Gives
            Get-Warning { Convert-FieldNumber $file v -Culture $Culture } | Should -Match $Warns
        }
    }

    Context 'Update-Table' {
        It 'warns (<Warns>) of <New> beside <Others>' -ForEach @(
            @{ New = '3/25/2024'; Others = '2024-01-02|2024-02-03'; Warns = $true }
            @{ New = '3/25/2024'; Others = '01/02/2024|12/25/2024'; Warns = $true }
            @{ New = '2-Sep'; Others = 'SEPT1|TP53'; Warns = $true }
            @{ New = '1.23457E+11'; Others = '123456789012|223456789012'; Warns = $true }
            @{ New = '1067'; Others = '01069|80331'; Warns = $true }
            @{ New = '3512345'; Others = '0351234|03512345678'; Warns = $true }
            @{ New = '2024-03-25'; Others = '2024-01-02|2024-02-03'; Warns = $false }
            @{ New = '3/25/2024'; Others = '1/2/2024|12/25/2024'; Warns = $false }
            @{ New = '1067'; Others = '11069|80331'; Warns = $false }
            @{ New = '1.5E+11'; Others = '2.5E+12|7'; Warns = $false }
        ) {
            Test-Warning { Update-Table (New-Field "x|$Others") (New-Entry x $New) } 'spreadsheet rewrote' | Should -Be $Warns
        }

        It 'warns that the key <Listed> was taken for <Found>' -ForEach @(
            @{ Listed = '1.10'; Found = '1.1' }, @{ Listed = '007'; Found = '7' }, @{ Listed = '7'; Found = '007' }
        ) {
            Get-Warning { Update-Table (New-Table "id,v`n$Found,a`n2,a`n") (New-Entry a b $Listed) } | Should -Match "only approximately.*id '$Listed'"
        }

        It 'refuses a loose key if the file that lacks the zeros has kept others' {
            Get-ErrorId { Update-Table (New-Table "id,v`n1.1,a`n1.20,a`n") (New-Entry a b '1.10') } | Should -Be StaleChange
            Get-ErrorId { Update-Table (New-Table "id,v`n007,a`n008,a`n") ((New-Entry a b 7), (New-Entry a b '008' 2)) } | Should -Be StaleChange
        }

        It 'warns of a fingerprint that fits only loosely' {
            $list = Update-FieldValue (New-Table "n,v`n1.10,a`n") v -Map @{ a = 'b' } -ListChange
            Get-Warning { Update-Table t.csv $list } | Should -BeExactly ''
            Get-Warning { Update-Table (New-Table "n,v`n1.1,a`n") $list } | Should -Match 'only approximately'
        }

        It 'lists every stale entry with -Verbose' {
            $list = (New-Entry x y), (New-Entry x y -Record 2)
            Get-Warning { Update-Table (New-Field 'a|b') $list -SkipStale } | Should -Match '-Verbose lists them'
            @(Update-Table t.csv $list -SkipStale -Verbose 4>&1) -match "^Skipped: .* holds '[ab]'" | Should -HaveCount 2
        }
    }

    It 'warns that nothing changes in <_>' -ForEach @(
        'Update-Table t.csv $null -Destination o.csv', 'Update-FieldValue t.csv v -Map $null', 'Update-FieldValue t.csv v -Map @{}'
        'Update-FieldValue t.csv v -Map (New-Table "old,new`n" map.csv)'
        'Update-FieldValue t.csv v -Map ([pscustomobject]@{ Field = "id"; Value = "a"; Suggested = "b" })'
    ) {
        $null = New-Field 'a|b'
        Get-Warning ([scriptblock]::Create($_)) | Should -Match 'nothing was changed'
    }
}
