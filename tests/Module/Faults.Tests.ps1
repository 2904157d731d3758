BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Large enough for many blocks, so that a fault comes with part of the output written and threads at work.
    $original = "id,name`n" + ("1, x`n" + "2,some ordinary text`n" * 2000) * 200

    function Assert-Unharmed {
        (Read-Text t.csv).Equals($original) | Should -BeTrue
        Get-FileName | Should -Be t.csv
        [IO.File]::Open("$PWD/t.csv", 'Open', 'ReadWrite', 'None').Dispose()
        if ($IsLinux) {
            @(Get-ChildItem /proc/self/fd -ErrorAction Ignore | Where-Object LinkTarget -like "$PWD/*").Count | Should -Be 0

            # A thread that has been joined can stay listed for a moment.
            function Get-Reader { Get-Content /proc/self/task/*/comm -ErrorAction Ignore | Where-Object { $_ -like 'DataCleaner rea*' } }
            for ($try = 0; (Get-Reader) -and $try -lt 50; $try++) { Start-Sleep -Milliseconds 100 }
            Get-Reader | Should -BeNullOrEmpty
        }
    }

    $tryToTrim = 'try { $null = Remove-PadWhitespace t.csv -InPlace } catch { $_.FullyQualifiedErrorId.Split(",")[0] }'
}

Describe 'Faults during a rewrite' {
    BeforeEach { Enter-Scratch; $null = New-Table $original }
    AfterEach { Pop-Location }

    It 'a killed process leaves the original whole, and the next write tidies up: <_>' -ForEach '-InPlace', '-Destination out.csv' {
        $process = Start-Pwsh "Remove-PadWhitespace t.csv $_ -ListChange | Select-Object -Skip 100 | ForEach-Object { [Console]::WriteLine('writing'); Start-Sleep 600 }"
        try { $process.StandardOutput.ReadLine() | Should -Be writing } finally { $process.Kill(); $process.WaitForExit(); $process.Dispose() }
        Get-FileName | Should -Match '^(\S+\.datacleaner-tmp t\.csv|t\.csv \S+\.datacleaner-tmp)$'
        @{ a = 1 } | Export-Table next.csv
        Remove-Item next.csv
        Assert-Unharmed
    }

    It 'Ctrl+C leaves nothing behind' {
        $writing = [Threading.ManualResetEventSlim]::new()
        $shell = [powershell]::Create().AddScript({
                param($Manifest, $Path, $Writing)
                Import-Module $Manifest
                Repair-Table -LiteralPath $Path -InPlace -ListChange | Select-Object -Skip 100 | ForEach-Object { $Writing.Set(); Start-Sleep 600 }
            }).AddParameters(@($ModuleManifest, "$PWD/t.csv", $writing))
        try {
            $null = $shell.BeginInvoke()
            $writing.Wait(120000) | Should -BeTrue
            $shell.Stop()
            Assert-Unharmed
        }
        finally { $shell.Dispose() }
    }

    It 'Select-Object -First leaves nothing behind: <_>' -ForEach 'Import-Table t.csv', 'Find-PadWhitespace t.csv', 'Repair-Table t.csv -InPlace -ListChange' {
        Invoke-Expression "$_ | Select-Object -First 3" | Measure-Count | Should -Be 3
        Assert-Unharmed
    }

    It 'a write that runs out of room is an error' -Skip:$IsWindows {
        Invoke-Pwsh $tryToTrim @{ DOTNET_EnableWriteXorExecute = '0' } $WithLittleRoom | Should -Be WriteFailed
        Assert-Unharmed
    }

    It 'a read-only folder is an error' -Skip:$IsWindows {
        $asUser = (id -u) -eq 0 ? @('setpriv', '--bounding-set=-dac_override') : @()
        chmod a-w .
        try { Invoke-Pwsh $tryToTrim -Prefix $asUser | Should -Be WriteFailed } finally { chmod u+w . }
        Assert-Unharmed
    }

    It 'a source that grows meanwhile is not replaced' {
        Get-ErrorId {
            Remove-PadWhitespace t.csv -InPlace -ListChange | Where-Object Record -eq 1 | ForEach-Object {
                $writer = [IO.File]::Open("$PWD/t.csv", 'Append', 'Write', 'ReadWrite, Delete')
                $writer.WriteByte(0x33)
                $writer.Dispose()
            }
        } | Should -Be SourceChanged
        Assert-Output { (Read-Text t.csv).Equals($original + '3'); Get-FileName } 'True', 't.csv'
    }

    It 'a symbolic link is followed, and permissions are kept' -Skip:$IsWindows {
        chmod 640 t.csv
        $null = New-Item link.csv -ItemType SymbolicLink -Target t.csv
        Get-ErrorId { Remove-PadWhitespace t.csv -Destination link.csv -Force } | Should -Be DestinationIsSource
        $null = Remove-PadWhitespace link.csv -InPlace
        Assert-Output { (Get-Item link.csv).LinkTarget; [IO.File]::GetUnixFileMode("$PWD/t.csv"); Find-PadWhitespace t.csv | Measure-Count; Get-FileName } `
            't.csv', 'GroupRead, UserWrite, UserRead', 0, 'link.csv t.csv t.csv.bak'
    }

    It 'several runspaces can work at once' {
        $changed = 1..6 | ForEach-Object -ThrottleLimit 6 -Parallel {
            Import-Module $using:ModuleManifest
            $ProgressPreference = 'Ignore'
            $summary = Remove-PadWhitespace t.csv -Destination "out$_.csv"
            "$($summary.ValuesChanged) $((Get-FieldTally "out$_.csv" name).Count -join ' ') $(@(Import-Table "out$_.csv" | Select-Object -First 500)[499].id)"
        }
        Assert-Output { $changed } (@('200 2 2') * 6)
    }
}
