@echo off
rem Starts MOE Workbench. MOE_JAVA_OPTIONS adds options for Java, such as -Xmx16g.
rem MOE_PLUGINS names a folder of plug-ins.
setlocal DisableDelayedExpansion
set "ERRORLEVEL="
set "MOE_JAVA=java"
if defined JAVA_HOME set "MOE_JAVA=%JAVA_HOME%\bin\java"
if not "%~1"=="ide" goto command
if not "%~3"=="" goto command
if "%~2"=="" goto workbench
if exist "%~2" goto workbench

:command
set "MOE_CLASS_PATH=%~dp0lib\*"
if defined MOE_PLUGINS set "MOE_CLASS_PATH=%MOE_CLASS_PATH%;%MOE_PLUGINS%\*"
rem Java refuses two collectors.
set "MOE_COLLECTOR=-XX:+UseSerialGC -Xmn48m"
set | findstr /i /b "MOE_JAVA_OPTIONS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul
if not errorlevel 1 set "MOE_COLLECTOR="
set MOE_START="@%~dp0compiler.options" "@%~dp0command.options" %MOE_COLLECTOR% %MOE_JAVA_OPTIONS% -cp "%MOE_CLASS_PATH%" org.moeworkbench.cli.Main
"%MOE_JAVA%" --dry-run %MOE_START% <nul >nul 2>&1
if not "%errorlevel%"=="0" goto cannot_start

rem The command writes UTF-8. The code page belongs to the console, so endlocal does not restore it.
set "MOE_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "MOE_CODE_PAGE=%%p"
if defined MOE_CODE_PAGE chcp 65001 <nul >nul
"%MOE_JAVA%" %MOE_START% %*
set "MOE_EXIT=%errorlevel%"
if defined MOE_CODE_PAGE chcp %MOE_CODE_PAGE% <nul >nul
exit /b %MOE_EXIT%

:workbench
if not defined MOE_WORKSPACE set "MOE_WORKSPACE=%USERPROFILE%\moe-workspace"
set "MOE_OPEN="
if not "%~2"=="" set MOE_OPEN="--open=%~f2"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "MOE_LAUNCHER=%%~fj"
set MOE_START="@%~dp0compiler.options" -XX:MaxRAMPercentage=50 -Djava.awt.headless=true %MOE_JAVA_OPTIONS% -jar "%MOE_LAUNCHER%"
"%MOE_JAVA%" --dry-run %MOE_START% <nul >nul 2>&1
if not "%errorlevel%"=="0" goto cannot_start
"%MOE_JAVA%" %MOE_START% -data "%MOE_WORKSPACE%" %MOE_OPEN%
exit /b %errorlevel%

rem A Java that cannot start exits with 1, which is the code of a missed threshold.
:cannot_start
"%MOE_JAVA%" --dry-run %MOE_START% <nul 1>&2
echo error: Java cannot start MOE Workbench; it needs Java 17 or later on the path or in JAVA_HOME, and options in MOE_JAVA_OPTIONS that this Java takes 1>&2
exit /b 3
