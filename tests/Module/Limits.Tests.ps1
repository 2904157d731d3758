BeforeAll { . "$PSScriptRoot/Support.ps1" }

Describe 'Limits' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'hold under a heap of 512 MB' {
        function Get-Byte([string] $Text) { , [Text.Encoding]::Latin1.GetBytes($Text) }
        $null = New-Gzip endless.gz (Get-Byte ('x' * 1MB)) 600
        $null = New-Gzip commas.gz (Get-Byte (',' * 1MB)) 30
        $null = New-Gzip accents.gz (Get-Byte ("`u{E9}" * 1MB)) 100
        $null = New-Gzip lines.gz (Get-Byte ("`n" * 1MB)) 100

        # Members of a gzip can simply be joined.
        function Join-Gzip([string] $As, [string] $Start, [string] $Rest) {
            $head = New-Gzip head.gz (Get-Byte $Start)
            [IO.File]::WriteAllBytes("$PWD/$As", [IO.File]::ReadAllBytes("$PWD/$head") + [IO.File]::ReadAllBytes("$PWD/$Rest"))
        }
        Join-Gzip late.gz "a,b`n1,2`n3," endless.gz
        Join-Gzip invalid.gz ("a,b`n" + "1,`u{C3}`u{A9}`n" * 300000) accents.gz
        Join-Gzip open.gz "a,b`n1,`"open`n" (New-Gzip records.gz (Get-Byte ("2,x`n" * 250000)) 80)

        $script = 'foreach ($name in "endless", "late", "accents", "invalid", "commas", "lines", "open") {
            try { (Get-TableInfo "$name.gz" -WarningAction Ignore).RecordCount } catch { $_.FullyQualifiedErrorId.Split(",")[0] } }'
        Assert-Output { Invoke-Pwsh $script @{ DOTNET_GCHeapHardLimit = '0x20000000' } } `
            'RecordTooLarge', 'RecordTooLarge', 'RecordTooLarge', 'RecordTooLarge', 'TooManyFields', 'HeaderNotFound', 20000001
    }

    It 'allow 100,000 fields and no more' {
        Assert-Output {
            (Get-TableInfo (New-Table ('a,' * 99999 + "a`n"))).FieldCount
            Get-ErrorId { Get-TableInfo (New-Table ("a,b`n" + ',' * 100000)) }
        } 100000, 'TooManyFields'
    }
}

# The build for Windows PowerShell cannot ask how much memory there is.
Describe 'More values than memory holds' -Tag Modern {
    BeforeAll {
        Enter-Scratch
        [IO.File]::WriteAllLines("$PWD/t.csv", [string[]](@('id,v') + (1..1500000) + 7))
        $null = New-Item -ItemType Directory spill
        $small = @{ DOTNET_GCHeapHardLimit = '0x6000000'; TMPDIR = "$PWD/spill"; TMP = "$PWD/spill" }
        $quiet = '$WarningPreference = "SilentlyContinue";'
        $errorId = '$_.FullyQualifiedErrorId -replace ",.*"'
    }
    AfterAll { Pop-Location }

    It 'are counted exactly, and leave no temporary file even when stopped' {
        $script = "$quiet Get-FieldTally t.csv id | Select-Object -First 1 | ForEach-Object { `$_.Value, `$_.Count }; @(Get-ChildItem spill -Filter *.tmp).Count"
        Assert-Output { Invoke-Pwsh $script $small } 7, 2, 0
    }

    It 'get a clear error where there is no temporary folder' {
        $script = "$quiet `$env:TMPDIR = `$env:TMP = 'gone'; try { Get-FieldTally t.csv id -Top 1 } catch { $errorId }"
        Assert-Output { Invoke-Pwsh $script $small } 'WriteFailed'
    }

    It 'get a clear error, and leave nothing, where the temporary disk fills' -Skip:$IsWindows {
        $script = "$quiet try { Get-FieldTally t.csv id -Top 1 } catch { $errorId }; @(Get-ChildItem spill -Filter *.tmp).Count"
        Assert-Output { Invoke-Pwsh $script ($small + @{ DOTNET_EnableWriteXorExecute = '0' }) $WithLittleRoom } 'WriteFailed', 0
    }

    It 'get a clear error where they must be held' {
        Assert-Output { Invoke-Pwsh "$quiet try { Join-Table t.csv -Lookup t.csv -On id -AllowDuplicate } catch { $errorId }" $small } 'OutOfMemory'
    }
}
