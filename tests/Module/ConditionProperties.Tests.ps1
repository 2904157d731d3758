BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-One([object[]] $Items) { $Items[$random.Next($Items.Count)] }

    # No word is a number or empty, and no divisor leaves an endless fraction: there, conditions differ on purpose.
    $words = 'north', 'North', 'NORTH ', 'south', 'Köln', 'KÖLN', "Ko$([char]0x308)ln", "nor$([char]0x200B)th", 'a-b', 'ab', 'a"b', 'Zoë', 'x*y', '東京'
    $patterns = @{
        like  = 'n*', '*TH', '*o*h', 'K?ln', '[a-n]*', '*', 'a*b', 'x`*y', 'north', '*o*o*'
        match = '^n', 'TH$', '[äö]', '^\w+$', 'a.b', '\s'
    }

    function Get-Number([int] $Depth) {
        switch ($random.Next($Depth -gt 0 ? 12 : 5)) {
            { $_ -lt 3 } { Get-One '$_.a', '$_.b', '$_.price', '$_.day.Year', '$_.day.Month', '$_.day.Day', '$_.s.Length', '$limit' }
            3 { "$($random.Next(-3, 12))" }
            4 { "$($random.Next(20)).$($random.Next(100))d" }
            { $_ -in 5, 6, 7 } { "($(Get-Number ($Depth - 1)) $(Get-One '+', '-', '*') $(Get-Number ($Depth - 1)))" }
            8 { "($(Get-Number ($Depth - 1)) $(Get-One '/', '%') $(Get-One '2d', '4d', '-5d', '0.5d'))" }
            9 { "[math]::Abs($(Get-Number ($Depth - 1)))" }
            10 { "[math]::Round($(Get-Number ($Depth - 1)) * 1d, $($random.Next(3)))" }
            11 { "(-($(Get-Number ($Depth - 1))))" }
        }
    }

    function Get-Text { Get-One '$_.s', '$_.t', '$_.s.Trim()', '($_.s + $_.t)', "'$(Get-One $words)'" }

    function Get-Day { Get-One '$_.day', '$_.due', "'2024-0$($random.Next(1, 4))-0$($random.Next(1, 6))'", '[datetime]::Today' }

    function Get-Test([int] $Depth) {
        $order = Get-One eq, ne, lt, le, gt, ge
        $case, $not = (Get-One '', '', 'c', 'i'), (Get-One '', 'not')
        switch ($random.Next($Depth -gt 0 ? 16 : 10)) {
            # PowerShell rounds the right side to the type of the left.
            { $_ -lt 3 } { "$(Get-Number 2) * 1d -$order $(Get-Number 2)" }
            3 { "$(Get-One '$_.s', '$_.t', '$_.t.Trim()') -$case$order $(Get-Text)" }
            4 { "$(Get-One '$_.day', '$_.due') -$order $(Get-Day)" }
            5 { $kind = Get-One like, match; "$(Get-Text) -$case$not$kind '$(Get-One $patterns[$kind])'" }
            6 { "$(Get-Text) -$case${not}in $(Get-One '$list', "'$(Get-One $words)', '$(Get-One $words)'", '@()', '$_.s, $_.t')" }
            7 { "$(Get-One '(1, 2, 3, 5, 8)', '(-2..4)', '(0, 7)') -${not}contains `$_.a" }
            8 { Get-One '$_.flag', '$_.a', '$_.maybe', "`$_.flag -eq `$$(Get-One true, false)", '$null -eq $_.maybe', '$_.maybe -ne 2' }
            9 { "$(Get-One '$_.a', '$_.price') -$order $($random.Next(-3, 12))" }
            { $_ -in 10, 11, 12 } { "($(Get-Test ($Depth - 1))) -$(Get-One and, or, xor) ($(Get-Test ($Depth - 1)))" }
            13 { "$(Get-One '-not ', '!')($(Get-Test ($Depth - 1)))" }
            14 { "`$(if ($(Get-Test ($Depth - 1))) { $(Get-Test 0) } elseif ($(Get-Test 0)) { `$true } else { $(Get-Test 0) })" }
            15 { "($(Get-Test ($Depth - 1))) ? ($(Get-Test 0)) : ($(Get-Test 0))" }
        }
    }
}

Describe 'Random conditions' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'give PowerShell''s own answer on typed records, and on a file of them (seed <_>)' -ForEach 1, 2, 3 {
        $random = [Random]::new($_)
        $limit, $list = 4.5d, $words[0, 3, 4, 8, 11, 13]
        $records = foreach ($id in 1..40) {
            [pscustomobject]@{
                id = $id; a = $random.Next(-3, 10); b = [long]$random.Next(2000); price = $random.Next(-500, 2000) / 100d
                s = Get-One $words; t = Get-One $words; flag = [bool]$random.Next(2); maybe = Get-One $null, 1, 2
                day = [datetime]::new(2024, $random.Next(1, 4), $random.Next(1, 6))
                due = [datetime]::new(2024, $random.Next(1, 4), $random.Next(1, 16), $random.Next(2) * 13, 0, 0)
            }
        }
        $null = $records | Export-Table t.csv

        $selective = 0
        $wrong = foreach ($round in 1..200) {
            $test = [scriptblock]::Create((Get-Test 2))
            $expected = $records.Where($test).id -join ' '
            $selective += $records.Where($test).Count -in 1..39
            if (($records | Import-Table -Where $test).id -join ' ' -ne $expected) { "piped: $test" }
            if ((Import-Table t.csv -Where $test).id -join ' ' -ne $expected) { "file: $test" }
            if (($records | Find-InvalidValue -Condition $test).Record -join ' ' -ne ($records.Where($test, 'Split')[1].id -join ' ')) { "rule: $test" }
        }
        $wrong -join "`n" | Should -BeNullOrEmpty
        $selective | Should -BeGreaterThan 100
    }

    It 'find in a long list just what a comparison with each item finds' {
        $random = [Random]::new(4)
        $pools = @(
            , ('1', '1.0', '01', '2', '2,5', '2.5', '1,250', '1250', '1e3', '1000', '3', 'x', 'X', '')
            , ('2024-01-02', '02/01/2024', '13/01/2024', '2024-01-13', '2024-01-02T01:00+01:00', '2024-01-02T00:00Z', '2024-01', 'x', '')
            , ('é', 'É', "e$([char]0x301)", 'e', "e$([char]0xAD)", '1', '1.0', 'True', 'a', 'b', '')
        )
        $typed = 1, 2.5, 1250, $null, [datetime]'2024-01-02', $true, $false
        $wrong = foreach ($round in 1..90) {
            $pool = $pools[$round % 3]
            $file = New-Table ("n`tv`n" + -join (1..12).ForEach({ "$_`t$(Get-One $pool)`n" }))
            $list = $p, $q, $r, $s, $t = (1..5).ForEach({ Get-One ($random.Next(4) ? $pool : $typed) })
            $byHash = (Import-Table $file -Where { $_.v -in $list }).n, (Import-Table $file -Where { $_.v -notin $list }).n
            $inTurn = (Import-Table $file -Where { $_.v -in $p, $q, $r -or $_.v -in $s, $t }).n, (Import-Table $file -Where { $_.v -notin $p, $q, $r -and $_.v -notin $s, $t }).n
            if ((ConvertTo-Json $byHash) -ne (ConvertTo-Json $inTurn)) { "$(ConvertTo-Json $list -Compress) in $((Import-Table $file).v -join '|'): $($byHash[0]) / $($byHash[1]), not $($inTurn[0]) / $($inTurn[1])" }
        }
        $wrong -join "`n" | Should -BeNullOrEmpty
    }
}
