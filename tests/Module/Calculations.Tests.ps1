BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Find-Kind($Path, $Kind) { Find-OddValue $Path -Kind $Kind | Join-Property Record, Field, Suggested }
    function Get-Day($Number) { [datetime]::new(2022, 1, 1).AddDays($Number) }
}

Describe 'Arithmetic' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a total that does not add up' {
        $file = New-LongTable 'id,adults,children,total' { $a, $c = (20 + $_ * 7 % 31), (5 + $_ * 3 % 17); "$_,$a,$c,$($a + $c)" } @{ 9 = '9,30,10,47' }
        Assert-Output { Find-OddValue $file | Join-Property Record, Field, Kind, Suggested } '9|total|Arithmetic|'
    }

    It 'finds a wrong <Field>' -ForEach @(
        @{ Field = 'profit'; Header = 'revenue,cost,profit'; Line = { "$a,$b,$($a - $b)" }; Wrong = '300,50,205' }
        @{ Field = 'amount'; Header = 'quantity,price,amount'; Line = { "$b,$($a / 100),$($a * $b / 100)" }; Wrong = '50,3.01,160.5' }
        @{ Field = 'percent'; Header = 'voters,votes,percent'; Line = { "$a,$b,$([math]::Round(100 * $b / $a, 1))" }; Wrong = '300,60,20.9' }
        @{ Field = 'sum'; Header = 'sum,x,y,z'; Line = { "$($a + $b + $c),$a,$b,$c" }; Wrong = '361,300,50,10' }
        @{ Field = 'due'; Header = 'net,tax,rebate,due'; Line = { "$a,$b,$c,$($a + $b - $c)" }; Wrong = '300,50,10,360' }
        @{ Field = 'nights'; Header = 'arrived,left,nights'; Line = { '{0:yyyy-MM-dd},{1:yyyy-MM-dd},{2}' -f (Get-Day $a), (Get-Day ($a + $c)), $c }; Wrong = '2022-10-01,2022-10-05,9' }
    ) {
        $make = $Line
        $file = New-LongTable $Header { $a, $b, $c = (200 + $_ * 37 % 101 * 2), (20 + $_ * 7 % 61), (1 + $_ * 5 % 19); & $make } @{ 9 = $Wrong }
        Assert-Output { Find-Kind $file Arithmetic } "9|$Field|"
    }

    It 'blames and mends the cell that two sums share' {
        $file = New-LongTable 'men,women,people,young,old' {
            $men, $women, $young = (100 + $_ * 7 % 53), (100 + $_ * 11 % 47), (30 + $_ * 13 % 59)
            "$men,$women,$($men + $women),$young,$($men + $women - $young)"
        } @{ 5 = '110,120,260,50,180' }
        Assert-Output { Find-Kind $file Arithmetic } '5|people|230'
    }

    It 'leaves alone rounded sums, and exceptions that a status explains' {
        $rounded = New-LongTable 'a,b,total' { $a, $b = (500 + $_ * 37 % 1009 / 3), (300 + $_ * 53 % 911 / 7); "$([int]$a),$([int]$b),$([int]($a + $b))" } @{ 4 = '600,400,1030' }
        Assert-Output { Find-Kind $rounded Arithmetic } '4|total|'
        $refunds = New-LongTable 'a,b,total,status' { $a, $b = (20 + $_ * 7 % 31), (5 + $_ * 3 % 17); $_ % 60 ? "$a,$b,$($a + $b),paid" : "$a,$b,$a,refunded" }
        Assert-Output { Find-Kind $refunds Arithmetic | Measure-Count } 0
    }

    It 'leaves alone a chance fit in a small table' {
        Assert-Output { Find-Kind (New-Table "a,b,c`n1,2,3`n2,2,4`n4,1,5`n3,3,6`n5,2,7`n1,1,9`n") Arithmetic | Measure-Count } 0
    }

    It 'finds a class above its whole' {
        $classes = '1 year or less', '2-4 years', '5-10 years', '11-20 years', '21 years or more'
        $file = New-LongTable 'overall,in this job' { "$($classes[$_ % 5]),$($classes[$_ % 7 % ($_ % 5 + 1)])" } @{ 8 = '2-4 years,11-20 years' }
        Assert-Output { Find-Kind $file Arithmetic } '8|in this job|'
    }
}

Describe 'DatePart' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a weekday that is not the date''s' {
        $file = New-LongTable 'date,weekday' { '{0:yyyy-MM-dd},{1}' -f (Get-Day $_), (Get-Day $_).DayOfWeek } @{ 2 = '2022-01-03,Friday' }
        Assert-Output { Find-OddValue $file | Join-Property Record, Kind, Suggested } '2|DatePart|Monday'
    }

    It 'suggests nothing where the date may be the wrong one, and blames a date that two parts outvote' {
        $file = New-LongTable 'date,y,m' { '{0:yyyy-MM-dd},{0:yyyy},{0:MM}' -f (Get-Day ($_ * 397 % 1500)) } @{ 5 = '2023-04-09,2024,04'; 9 = '2023-04-09,2022,11'; 12 = '2023,2023,07' }
        Assert-Output { Find-Kind $file DatePart } '5|y|', '9|date|'
    }

    It 'leaves alone a year that starts in December, and a local day beside an offset' {
        $early = New-LongTable 'date,year' { '{0:yyyy-MM-dd},{1:yyyy}' -f (Get-Day ($_ * 5)), (Get-Day ($_ * 5 + 31)) }
        Assert-Output { Find-Kind $early DatePart | Measure-Count } 0
        $local = New-LongTable 'date,day' { '{0:yyyy-MM-dd}T{1}:30:00+02:00,{0:dd}' -f (Get-Day $_), ($_ % 90 ? '12' : '00') }
        Assert-Output { Find-Kind $local DatePart | Measure-Count } 0
    }
}

Describe 'Gap' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'a hole in a series' {
        Assert-Output { Find-OddValue (New-LongTable 'ticket,v' { "T$(1000 + $_ + ($_ -gt 90 ? 3 : 0)),x" }) | Join-Property Value, Kind } 'T1094|Gap'
    }

    It 'finds a missing month once, and a missing week among working days' {
        $months = New-LongTable 'date,v' { $n = [math]::Floor(($_ - 1) / 4); '{0:yyyy-MM-dd},x' -f (Get-Day 0).AddMonths($n + ($n -ge 10 ? 1 : 0)) }
        Assert-Output { Find-Kind $months Gap } '41|date|'
        $days = 2..330 | Where-Object { $_ % 7 -gt 1 -and $_ -ne 30 -and $_ -notin 100..104 }
        Assert-Output { (Find-OddValue (New-LongTable 'date,v' { '{0:yyyy-MM-dd},x' -f (Get-Day $days[$_]) }) -Kind Gap).Value } '2022-04-18'
    }

    It 'finds a hole among more ids than are held in memory' {
        $file = New-Table ("id`n" + ((1..90000 + 90003..100000) -join "`n"))
        Assert-Output { (Find-OddValue $file -Kind Gap).Value } '90003'
    }

    It 'leaves alone sparse ids, and a hole where a repeat stands' {
        Assert-Output {
            Find-Kind (New-LongTable 'id,v' { "$($_ + [math]::Floor($_ / 9)),x" }) Gap | Measure-Count
            (Find-OddValue (New-LongTable 'id,v' { "$_,x$_" } @{ 50 = '49,x50' }) -Field id).Kind | Select-Object -Unique
        } 0, 'RepeatedKey'
    }
}
