# What the Docs task and the tests share about the pages in docs/checks. The module must be loaded.

# The code of a page's powershell blocks. The first is its example.
function Get-PageCode([string] $Page) {
    foreach ($block in [regex]::Matches($Page, '(?s)```powershell\r?\n(.+?)```')) { $block.Groups[1].Value }
}

# Runs a page's example in the current folder, and gives the page with that output in its first text block.
function Add-ExampleOutput([string] $Page) {
    $output = & ([scriptblock]::Create(@(Get-PageCode $Page)[0])) 3>$null | Out-String -Width 200
    $text = ($output -replace '\e\[[\d;]*m' -replace ' *\r?\n', "`n").Trim("`n")
    $block = [regex]::Match($Page, '(?s)(?<=```text\n).*?(?=```)')
    $Page.Remove($block.Index, $block.Length).Insert($block.Index, "$text`n")
}

# Gives the index with its table of checks, which ends the page, written anew.
function Add-CheckTable([string] $Index) {
    $rows = foreach ($check in Get-TableCheck) { "| [$($check.Name)]($($check.Name).md) | $($check.Severity) | $($check.Description) |`n" }
    ($Index -replace '(?s)\| Check \|.*') + "| Check | Severity | Finds |`n|---|---|---|`n" + -join $rows
}

function Update-CheckPage([string] $Folder, [string[]] $Name = '*') {
    foreach ($file in Get-ChildItem -Path $Name.ForEach({ Join-Path $Folder "$_.md" })) {
        $page = [IO.File]::ReadAllText($file)
        $scratch = [IO.Directory]::CreateTempSubdirectory().FullName
        Push-Location -LiteralPath $scratch
        # An example cannot type a workbook in, as it does a text file.
        Get-ChildItem -LiteralPath (Join-Path $Folder ../samples) -Filter *.xlsx | Copy-Item
        try { [IO.File]::WriteAllText($file, ($file.BaseName -eq 'README' ? (Add-CheckTable $page) : (Add-ExampleOutput $page))) }
        finally { Pop-Location; [IO.Directory]::Delete($scratch, $true) }
    }
}
