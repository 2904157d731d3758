Describe 'Abbreviated parameters' {
    # Each line of parameters.txt is a released cmdlet and its parameters, with aliases after slashes.
    # If a new parameter makes an abbreviation ambiguous, give the old parameter that abbreviation as an alias.
    It 'mean what they meant in the first release' {
        $checked = 0
        $broken = foreach ($line in [IO.File]::ReadAllLines("$PSScriptRoot/Released/parameters.txt")) {
            $name, $parameters = $line.Split(' ')
            $command = Get-Command $name -Module DataCleaner
            $meanings = [Collections.Generic.Dictionary[string, string]]::new()
            foreach ($parameter in $parameters) {
                $spellings = $parameter.ToLowerInvariant().Split('/')
                foreach ($spelling in $spellings) {
                    foreach ($length in 1..$spelling.Length) {
                        $prefix = $spelling.Substring(0, $length)
                        $meanings[$prefix] = $meanings[$prefix] -in $null, $spellings[0] ? $spellings[0] : 'ambiguous'
                    }
                }
            }
            foreach ($meaning in $meanings.GetEnumerator()) {
                if ($meaning.Value -eq 'ambiguous') { continue }
                $checked++
                $now = try { $command.ResolveParameter($meaning.Key).Name } catch { 'ambiguous' }
                if ($now -ne $meaning.Value) { "$name -$($meaning.Key) was -$($meaning.Value), and is $now" }
            }
        }

        $checked | Should -BeGreaterThan 1000
        $broken -join "`n" | Should -BeNullOrEmpty
    }

    It 'bind where a cmdlet declares a shared parameter again' {
        $path = Join-Path $TestDrive t.csv
        Set-Content $path 'a,b', '1,2', '3,4'

        (Update-Table $path -Change @() -Skip 1 -WarningAction Ignore).a | Should -Be '1'
    }
}
