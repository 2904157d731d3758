BeforeDiscovery {
    $isModern = (Get-Module DataCleaner).Path -notmatch 'netstandard'
}
BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    Enter-Scratch
    Copy-Item "$Repository/tests/DataCleaner.Core.Tests/Formats/Parquet/Samples/duckdb-*.parquet" .
}
AfterAll { Pop-Location }

Describe 'Parquet' -Tag Modern {
    It 'reads back exactly' {
        $null = Convert-Table (New-Table "zip,n,t`n01067,1,Köln`n80202,22,`n") -Destination o.parquet
        Assert-Output { Import-Table o.parquet | Join-Value; (Read-Text o.parquet latin1).Substring(0, 4) } '01067|1|Köln', '80202|22|', 'PAR1'
    }

    It 'says when numbers become text, and takes them as numbers once their places agree' {
        $file = New-Table "zip;n;price;amount`n01067;1;1.5;12.5`n80202;22;2;2,50`n10115;3;;7`n"
        $null = Convert-FieldNumber $file amount -Destination plain.csv
        $null = Convert-Table plain.csv -Destination mixed.parquet -WarningVariable said
        "$said" | Should -BeLike "The numbers in 'amount' were written*as text*Convert-FieldNumber -Decimals."
        $null = Convert-FieldNumber $file amount -Decimals 2 -Destination even.parquet -WarningVariable said
        $said | Should -BeNullOrEmpty
        $null = Convert-Table even.parquet -Destination even.jsonl
        (Get-Content even.jsonl) -replace '.*"amount":' | Should -Be '12.50}', '2.50}', '7.00}'
    }

    It 'is read by its content, and numbers its lines as its records' {
        Copy-Item duckdb-numbers-gzip.parquet misnamed.csv
        Assert-Output {
            Get-FieldTally misnamed.csv word -SkipEmpty | Join-Property Value, Count, FirstLine
            (Import-Table misnamed.csv -Field id -IncludeLine -SkipLast 1)[-1] | Join-Value
        } 'w0|40|4', 'w1|40|2', 'w2|40|3', 'id148|149'
    }

    It 'keeps every value in a copy, and says what became text or was flattened' {
        $null = Convert-Table duckdb-types.parquet -Destination copy.parquet -WarningVariable said
        Compare-Table duckdb-types.parquet copy.parquet | Should -BeNullOrEmpty
        "$said" | Should -BeLike "*'time'*had a type*flattened*'list'*"
    }

    It 'is audited and cleaned, but not changed in place or added to' {
        $record = [pscustomobject]@{ id = 1; name = ' Ann' }
        $record | Export-Table people.parquet
        $null = Repair-Table people.parquet -Destination clean.parquet
        Assert-Output {
            (Invoke-TableAudit people.parquet).Check
            (Import-Table clean.parquet).name
            Get-ErrorId { Repair-Table people.parquet -InPlace }
            Get-ErrorId { $record | Export-Table people.parquet -Append }
            Get-ErrorId { $record | Export-Table people.parquet.gz }
        } PadWhitespace, Ann, InPlaceArchive, InvalidOption, InvalidOption
    }

    It 'keeps the fields of a table with no records' {
        $null = Convert-Table (New-Table "a,b`n") -Destination none.parquet
        (Get-TableInfo none.parquet) | Join-Property FieldCount, RecordCount | Should -Be '2|0'
    }
}

Describe 'A file that starts as Parquet does' {
    It 'is text if its header is <_>' -ForEach 'PAR1,PAR2', 'PARENT,child' {
        Import-Table (New-Table "$_`n1,PAR1") | Join-Value | Should -Be '1|PAR1'
    }

    It 'needs PowerShell 7' -Skip:$isModern {
        { Import-Table duckdb-types.parquet } | Should -Throw '*needs PowerShell 7*' -ErrorId NotATable*
        { [pscustomobject]@{ a = 1 } | Export-Table o.parquet } | Should -Throw '*needs PowerShell 7*' -ErrorId InvalidOption*
    }
}

Describe 'A write that fails' -Tag Modern, Console -Skip:$IsWindows {
    It 'leaves the old <_> whole' -ForEach 'full.json', 'full.parquet' {
        [pscustomobject]@{ a = 'old' } | Export-Table $_
        $before = Get-FileName
        $id = Invoke-Pwsh -Prefix $WithLittleRoom -Environment @{ DOTNET_EnableWriteXorExecute = 0 } "
            `$bytes = [byte[]]::new(6MB); [Random]::new(1).NextBytes(`$bytes)
            try { [pscustomobject]@{ a = [Convert]::ToBase64String(`$bytes) } | Export-Table $_ -Force } catch { `$_.FullyQualifiedErrorId.Split(',')[0] }"
        $name = $_
        Assert-Output { $id; (Import-Table $name).a; Get-FileName } WriteFailed, old, $before
    }
}
