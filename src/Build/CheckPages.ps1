# What the Docs task and the tests share about the pages whose examples are run. The module must be loaded.

# The code of a page's powershell blocks. The first is its example.
function Get-PageCode([string] $Page) {
    foreach ($block in [regex]::Matches($Page, '(?s)```powershell\r?\n(.+?)```')) { $block.Groups[1].Value }
}

function Format-Output([object[]] $Output) {
    (($Output | Out-String -Width 200) -replace '\e\[[\d;]*m' -replace ' *\r?\n', "`n" -replace '\n{3,}', "`n`n").Trim("`n")
}

# Runs all of a page's code in order, and gives the page with each output in the text block that follows its code.
function Add-StepOutput([string] $Page) {
    [string] $done = ''
    [int] $end = 0
    foreach ($step in [regex]::Matches($Page, '(?s)```powershell\n(?<code>.+?)```(\n\n```text\n(?<output>.*?)```)?')) {
        $output = . ([scriptblock]::Create($step.Groups['code'].Value)) 3>$null
        $shown = $step.Groups['output']
        if (-not $shown.Success) { continue }
        $done += $Page.Substring($end, $shown.Index - $end) + (Format-Output $output) + "`n"
        $end = $shown.Index + $shown.Length
    }
    $done + $Page.Substring($end)
}

# Rewrites a page while the current folder is a temporary one that holds copies of some samples.
function Update-Page([string] $Path, [IO.FileInfo[]] $Sample, [scriptblock] $Rewrite) {
    [string] $scratch = [IO.Directory]::CreateTempSubdirectory().FullName
    Push-Location -LiteralPath $scratch
    try {
        $Sample | Copy-Item
        [IO.File]::WriteAllText($Path, (& $Rewrite ([IO.File]::ReadAllText($Path))))
    }
    finally { Pop-Location; [IO.Directory]::Delete($scratch, $true) }
}

function Update-StepPage([string[]] $Path, [string] $Samples) {
    foreach ($file in Get-ChildItem -Path $Path) {
        Update-Page $file (Get-ChildItem -LiteralPath $Samples -File) ${function:Add-StepOutput}
    }
}


# Runs a page's example in the current folder, and gives the page with that output in its first text block.
function Add-ExampleOutput([string] $Page) {
    $text = Format-Output (& ([scriptblock]::Create(@(Get-PageCode $Page)[0])) 3>$null)
    $block = [regex]::Match($Page, '(?s)(?<=```text\n).*?(?=```)')
    $Page.Remove($block.Index, $block.Length).Insert($block.Index, "$text`n")
}

# Gives the index with its table of checks, which ends the page, written anew.
function Add-CheckTable([string] $Index) {
    $rows = foreach ($check in Get-TableCheck) { "| [$($check.Name)]($($check.Name).md) | $($check.Severity) | $($check.Description) |`n" }
    ($Index -replace '(?s)\| Check \|.*') + "| Check | Severity | Finds |`n|---|---|---|`n" + -join $rows
}

function Update-CheckPage([string] $Folder, [string[]] $Name = '*') {
    # An example cannot type a workbook in, as it does a text file.
    [IO.FileInfo[]] $workbooks = Get-ChildItem -LiteralPath (Join-Path $Folder ../samples) -Filter *.xlsx
    foreach ($file in Get-ChildItem -Path $Name.ForEach({ Join-Path $Folder "$_.md" })) {
        Update-Page $file $workbooks ($file.BaseName -eq 'README' ? ${function:Add-CheckTable} : ${function:Add-ExampleOutput})
    }

}
