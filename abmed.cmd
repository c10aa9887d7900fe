@echo off
rem Runs the command line on Windows. In a clone, it first builds whatever has changed.
setlocal DisableDelayedExpansion
set "ABMED_ROOT=%~dp0"
set "ABMED_JAVA=java"
if defined JAVA_HOME set "ABMED_JAVA=%JAVA_HOME%\bin\java.exe"
"%ABMED_JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava

set "ABMED_LIB=%ABMED_ROOT%lib"
if not exist "%ABMED_ROOT%cli\pom.xml" goto run
set "ABMED_BUILD="
for /f "usebackq delims=" %%b in (`powershell -NoProfile -ExecutionPolicy Bypass -File "%ABMED_ROOT%cli\build.ps1"`) do set "ABMED_BUILD=%%b"
if not defined ABMED_BUILD exit /b 1
set "ABMED_LIB=%ABMED_ROOT%cli\target\launcher\%ABMED_BUILD%"

:run
set "ABMED_COMPILING=-XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -XX:MaxInlineLevel=9 -XX:Tier4MinInvocationThreshold=200 -XX:Tier4InvocationThreshold=200000 -XX:Tier4CompileThreshold=400000 -XX:Tier4BackEdgeThreshold=1000000"
"%ABMED_JAVA%" -XX:MaxRAMPercentage=70 -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %ABMED_COMPILING% %JAVA_OPTS% -cp "%ABMED_LIB%\*" org.abmediation.cli.Abmed %*
exit /b %ERRORLEVEL%

:noJava
echo Error: Cannot find Java. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
