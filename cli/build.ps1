# For abmed.cmd: builds the jars unless these sources are built already, and prints the name of their folder.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)

$sources = @(Get-Item pom.xml, engine\pom.xml, cli\*.xml) +
    @(Get-ChildItem -Recurse -File engine\src\main, cli\src\main, cli\src\release)
$listing = ($sources | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n"
$hash = [Security.Cryptography.SHA256]::Create().ComputeHash([Text.Encoding]::UTF8.GetBytes($listing))
$name = [BitConverter]::ToUInt32($hash, 0)
$builds = 'cli\target\launcher'

$lock = New-Object Threading.Mutex($false, 'abmed-build')
try { [void]$lock.WaitOne() } catch [Threading.AbandonedMutexException] { Write-Verbose 'An earlier build was killed.' }
try {
    if (-not (Test-Path "$builds\$name")) {
        [Console]::Error.WriteLine('Building abmed, once...')
        [void](New-Item -ItemType Directory -Force $builds)
        if (Test-Path "$builds\next") { Remove-Item -Recurse -Force "$builds\next" }
        cmd /c ".\mvnw.cmd --batch-mode --file cli\standalone.xml -Dmaven.test.skip=true -Darchive.format=dir -Darchive.folder=launcher/next package <nul >$builds\log 2>&1"
        if ($LASTEXITCODE -ne 0) {
            [Console]::Error.WriteLine("Error: The build failed; it needs a JDK and, the first time, the network. See $builds\log.")
            exit 1
        }
        Move-Item (Get-Item "$builds\next\*\*\lib").FullName "$builds\$name"
    }
} finally {
    $lock.ReleaseMutex()
}
$name
