BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Find-Outlier($Path) { (Find-OddValue $Path -Kind Outlier).Value }
}

Describe 'Outliers and order' {
    BeforeEach { Enter-Scratch }
    AfterEach { Pop-Location }

    It 'one outlier does not hide another' {
        $lines = 1..60 | ForEach-Object { "P$_,$(@{ 10 = 200; 11 = 150 }[$_] ?? (2 + $_ % 33) / 10)`n" }
        Assert-Output { Find-OddValue (New-Table "plant,height`n$(-join $lines)") | Join-Property Record, Kind } '10|Outlier', '11|Outlier'
    }

    It 'finds a low value, and names the factor without suggesting it' {
        $odd = Find-OddValue (New-LongTable salary { 30000 + $_ * 7919 % 40000 } @{ 7 = '35' })
        Assert-Output { $odd | Join-Property Value, Kind, Suggested } '35|Outlier|'
        $odd.Reason | Should -BeLike '*multiplied by 1,000'
    }

    It 'leaves the low end of a field that reaches down to zero' {
        Assert-Output { Find-OddValue (New-LongTable rain { $_ * $_ / 100 }) | Measure-Count } 0
    }

    It 'finds an impossible age, a stray year and a date months from a tight run' {
        Assert-Output {
            Find-Outlier (New-LongTable age { 18 + $_ * 7 % 72 } @{ 3 = '300'; 4 = '104' })
            Find-Outlier (New-LongTable year { 2012 + $_ % 2 } @{ 3 = '2031'; 4 = '2015' })
            Find-Outlier (New-LongTable seen { "2024-05-$(10 + $_ % 15)" } @{ 3 = '2024-11-12'; 4 = '2024-06-20' })
        } '300', '2031', '2024-11-12'
    }

    It 'judges an amount among those of its unit' {
        $pay = New-LongTable 'pay,per' { $_ % 2 ? "$(12 + $_ % 9),hour" : "$(2000 + $_ * 7 % 900),month" } @{ 3 = '2400,hour'; 4 = '15,month' }
        Assert-Output { Find-Outlier $pay } '2400', '15'
        $prices = New-LongTable 'price,currency' { "$(100 + $_ % 50),EUR" } @{ 3 = '19000,JPY'; 4 = '21000,JPY'; 5 = '20000,EUR' }
        Assert-Output { Find-Outlier $prices } '20000'
    }

    It 'takes a record that is extreme in two fields for a total only if it could be one' {
        Assert-Output {
            Find-OddValue (New-LongTable 'a,b' { "$(100 + $_ % 50),$(200 + $_ % 31)" } @{ 200 = '24800,42800' }) -Kind Outlier | Measure-Count
            Find-OddValue (New-LongTable 'a,b' { "$(100 + $_ % 50),$(200 + $_ % 31)" } @{ 200 = '5000000,5000000' }) -Kind Outlier | Measure-Count
        } 0, 2
    }

    It 'takes counts of low and high for no range' {
        $line = { "$($_ % 3),$(3 + $_ % 5)" }
        Assert-Output {
            Find-OddValue (New-LongTable 'n_low,n_high' $line @{ 5 = '4,3' }) -Kind OutOfOrder | Measure-Count
            Find-OddValue (New-LongTable 'price_low,price_high' $line @{ 5 = '4,3' }) -Kind OutOfOrder | Measure-Count
        } 0, 1
    }

    It 'finds a few dates before the step that leads to them' {
        $file = New-LongTable 'requested,heard' { $day = [datetime]::new(2020, 1, 1).AddDays($_ * 3); '{0:yyyy-MM-dd},{1:yyyy-MM-dd}' -f $day, $day.AddDays($_ % 50 ? 20 + $_ % 30 : -40) }
        Assert-Output { (Find-OddValue $file -Kind OutOfOrder).Record } 50, 100, 150, 200
    }

    It 'blames the estimate or the bound that the other two speak against' {
        $file = New-LongTable 'rate,lower,upper' { $rate = 20 + $_ % 23; "$rate,$($rate - 2),$($rate + 2)" } @{ 5 = '40,23,27'; 9 = '25,38,27' }
        Assert-Output { Find-OddValue $file -Kind OutOfOrder | Join-Property Record, Field } '5|rate', '9|lower'
    }

    It 'lets no single decimal comma change the size of other numbers' {
        $file = New-LongTable 'mass,v' { "2.$(101 + $_ * 2),x" } @{ 7 = '"12,5",x' }
        Assert-Output {
            Get-FieldProfile $file mass | Join-Property Minimum, Maximum
            Find-OddValue $file -Kind MixedFormat | Join-Property Value, Suggested
            (Get-FieldProfile (New-Table "n;v`n950,5;x`n1.200;x`n2.375;x`n") n).Maximum
        } '2.103|12,5', '12,5|12.5', '2.375'
    }
}
