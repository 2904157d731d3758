BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Piped decimals' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'stay numbers in JSON however many places they have, but a long id is text' {
        $mean = (Get-FieldTally (New-Table "id,v`n1,1`n2,1`n3,2`n") -Measure v).Mean
        [pscustomobject]@{ mean = $mean; id = 12345678901234567890d } | Export-Table o.jsonl
        Get-Content o.jsonl | Should -Match '^\{"mean":1\.3{20,},"id":"12345678901234567890"\}$'
    }

    It 'give a warning if Parquet must hold them as text' -Tag Modern {
        1.50d, (4d / 3d) | ForEach-Object { [pscustomobject]@{ mean = $_ } } | Export-Table o.parquet -WarningVariable said
        "$said" | Should -BeLike "*'mean'*as text*"
    }
}

Describe 'Convert-FieldNumber -Decimals' {
    It 'writes <Value> as <Expected> with <Places> places' -ForEach @(
        @{ Value = '12.5'; Places = 2; Expected = '12.50' }
        @{ Value = '100'; Places = 2; Expected = '100.00' }
        @{ Value = '-1.234,5000'; Places = 2; Expected = '-1234.50' }
        @{ Value = '100.00'; Places = 0; Expected = '100' }
        @{ Value = '.0'; Places = 0; Expected = '0' }
        @{ Value = 12.5d; Places = 2; Expected = '12.50' }
    ) {
        ([pscustomobject]@{ v = $Value } | Convert-FieldNumber -Field v -Decimals $Places -WarningVariable said).v | Should -BeExactly $Expected
        $said | Should -BeNullOrEmpty
    }

    It 'rounds nothing, and says so' {
        $file = New-Table "id;v`n1;0,1255`n2;`n3;3`n4;none`n"
        (Convert-FieldNumber $file v -Decimals 2 -WarningVariable said).v -join '|' | Should -BeExactly '0.1255||3.00|none'
        "$said" | Should -BeLike '*1 value in * had more decimal places than -Decimals allows*'
    }
}
