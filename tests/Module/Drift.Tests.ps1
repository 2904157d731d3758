BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # A month of orders. Its ids, dates and batch move on, and all else is drawn from the same distributions.
    function New-Month([int] $Month = 1, [int] $Count = 200, [scriptblock] $Change) {
        $random = [Random]::new($Month * 7919 + $Count)
        foreach ($nth in 1..$Count) {
            $order = [pscustomobject]@{
                orderID = $Month * 1000 + $nth
                placed = '2024-{0:00}-{1:00}' -f $Month, $random.Next(1, 29)
                month = $Month
                lot = "B$($Month + 7)"
                region = ('north', 'north', 'söuth', 'east')[$random.Next(4)]
                price = [Math]::Round(10 + 40 * $random.NextDouble(), 2)
                note = ('', 'gift', 'urgent')[$random.Next(3)]
            }
            if ($Change) { $order | ForEach-Object $Change }
            $order
        }
    }

    function Add-Month { New-Month @args | Export-Table t.csv -Force; $null = New-TableBaseline t.csv -Destination base.json -Force -Baseline base.json }

    function Get-Drift { $input | Export-Table t.csv -Force @args; Invoke-TableAudit t.csv -Baseline base.json -Check Drift }
}

Describe 'Drift' {
    BeforeEach { Enter-Scratch; New-Month | Export-Table t.csv; $null = New-TableBaseline t.csv -Destination base.json }
    AfterEach { Pop-Location }

    It 'finds <Says>' -ForEach @(
        @{ Field = 'price'; Says = 'about 100 times as large'; Change = { $_.price *= 100 } }
        @{ Field = 'price'; Says = 'about 1,000 times smaller'; Change = { $_.price /= 1000 } }
        @{ Field = 'price'; Says = 'numbers have shifted'; Change = { $_.price += 25 } }
        @{ Field = 'price'; Says = 'mix of values has shifted'; Change = { if ($_.orderID % 3) { $_.price = 0 } } }
        @{ Field = 'price'; Says = 'holds text, but held decimal numbers'; Change = { $_.price = "about $($_.price) or so" } }
        @{ Field = 'price'; Says = 'written as 1234,5'; Change = { $_.price = "$($_.price)".Replace('.', ',') } }
        @{ Field = 'placed'; Says = 'written as dd/MM/yyyy'; Change = { $_.placed = $_.placed -replace '(.+)-(.+)-(.+)', '$3/$2/$1' } }
        @{ Field = 'placed'; Says = 'holds whole numbers, but held dates'; Change = { $_.placed = ([datetime] $_.placed).ToOADate() } }
        @{ Field = 'note'; Says = 'has no values'; Change = { $_.note = '' } }
        @{ Field = 'region'; Says = 'is filled in 10%'; Change = { if ($_.orderID % 10) { $_.region = 'NULL' } } }
        @{ Field = 'region'; Says = "'east' has vanished"; Change = { if ($_.region -eq 'east') { $_.region = 'north' } } }
        @{ Field = 'tax'; Says = 'is new'; Change = { $_ | Add-Member tax 1 } }
        @{ Field = 'note'; Says = 'is gone'; Change = { $_.PSObject.Properties.Remove('note') } }
        @{ Field = 'area'; Says = "renamed. In the baseline it is 'region'"; Change = { $_ | Add-Member area $_.region; $_.PSObject.Properties.Remove('region') } }
    ) {
        $finding = New-Month 2 -Change $Change | Get-Drift
        Assert-Output { $finding | Join-Property Severity, Field } "Warning|$Field"
        $finding.Message | Should -Match $Says
        @(Invoke-Expression $finding.Command).Count | Should -Be $finding.Count
    }

    It 'finds another size or dialect' {
        Assert-Output {
            (New-Month 2 80 | Get-Drift).Message
            (New-Month 2 500 | Get-Drift).Message
            (New-Month 2 | Get-Drift -Delimiter Semicolon).Message
            (New-Month 2 | Get-Drift -Encoding 1252).Message
            (Invoke-TableAudit (New-Table "orderID,placed,month,lot,region,price,note`n") -Baseline base.json -Check Drift).Message
            (Invoke-TableAudit (New-Table '') -Baseline base.json -Check Drift).Message
        } @(
            'The table has 80 records, far fewer than the 200 in the baseline.'
            'The table has 500 records, far more than the 200 in the baseline.'
            'The delimiter is Semicolon, but was Comma in the baseline.'
            'The encoding is windows-1252, but was utf-8 in the baseline.'
            'The table has no records, but had 200 in the baseline.'
            'The table has no records, but had 200 in the baseline.'
        )
    }

    It 'notes a new value in a short list, and passes the table' {
        Assert-Output { New-Month 2 -Change { if ($_.orderID -eq 2005) { $_.region = 'west' } } | Get-Drift | Join-Property Severity, Field, Message } (
            "Info|region|The field had only 3 different values in the baseline. Now it also has 'west'.")
        Test-Table t.csv -Baseline base.json -Check Drift -All | Should -BeTrue
    }

    It 'leaves alone months that only move on, in any order of records and fields' {
        foreach ($month in 2..12) {
            New-Month $month (170 + 5 * $month) | Sort-Object price | Select-Object note, price, region, lot, month, placed, orderID | Get-Drift | Should -BeNullOrEmpty
        }
    }

    It 'leaves alone the noise of small tables' {
        foreach ($month in 1..11) {
            New-Month $month 12 | Export-Table t.csv -Force
            $null = New-TableBaseline t.csv -Destination base.json -Force
            New-Month ($month + 1) (6 + $month) | Get-Drift | Should -BeNullOrEmpty
        }
    }

    It 'leaves alone an encoding or a day order that the file cannot show' {
        $null = New-TableBaseline (New-LongTable 'v,day' { "a,$(13 + $_ % 9)/03/2024" }) -Destination base.json -Force
        $file = New-Table "v,day`n$(-join (1..200).ForEach({ "a,0$(1 + $_ % 9)/04/2024`n" }))é,01/04/2024`n" -Encoding windows-1252
        Test-Table $file -Baseline base.json -Check Drift -All | Should -BeTrue
        Test-Table (New-LongTable 'v,day' { "a,04/$(13 + $_ % 9)/2024" }) -Baseline base.json -Check Drift -All | Should -BeFalse
    }

    It 'takes as ordinary whatever any delivery showed' {
        $odd = { $_.price += 25; $_.note = ''; if ($_.region -eq 'east') { $_.region = 'north' } }
        @(New-Month 3 80 $odd | Get-Drift).Count | Should -Be 4
        Add-Month 2 70 $odd
        Add-Month 3
        New-Month 4 80 $odd | Get-Drift | Should -BeNullOrEmpty
        New-Month 4 | Get-Drift | Should -BeNullOrEmpty
    }

    It 'is stricter about the size after steady deliveries' {
        New-Month 5 130 | Get-Drift | Should -BeNullOrEmpty
        2..4 | ForEach-Object { Add-Month $_ (212 - 4 * $_) }
        (New-Month 5 130 | Get-Drift).Message | Should -Match 'far fewer than the 196 to 204'
    }

    It 'expects a new scale once it is carried on' {
        Add-Month 2 200 { $_.price *= 100 }
        New-Month 3 -Change { $_.price *= 100 } | Get-Drift | Should -BeNullOrEmpty
        (New-Month 3 | Get-Drift).Message | Should -Match '100 times smaller'
    }

    It 'can be ignored for a field, even one that is gone' {
        New-Month 2 -Change { $_.price *= 100; $_.PSObject.Properties.Remove('note') } | Export-Table t.csv -Force
        Invoke-TableAudit t.csv -Baseline base.json -Check Drift -Settings @{ Ignore = @{ Drift = 'price', 'note' } } | Should -BeNullOrEmpty
    }
}
