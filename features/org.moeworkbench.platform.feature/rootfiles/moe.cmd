@echo off
rem Starts MOE Workbench. MOE_JAVA_OPTIONS adds options for Java, such as -Xmx16g.
setlocal
set "MOE_JAVA=java"
if defined JAVA_HOME set "MOE_JAVA=%JAVA_HOME%\bin\java"
"%MOE_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo MOE Workbench needs Java 17 or later; install it, or set JAVA_HOME. 1>&2
  exit /b 3
)
if not "%~1"=="ide" goto command
if not "%~3"=="" goto command
if "%~2"=="" goto workbench
if exist "%~2" goto workbench

:command
rem The command writes UTF-8.
chcp 65001 >nul
set "MOE_CLASS_PATH=%~dp0lib\*"
if defined MOE_PLUGINS set "MOE_CLASS_PATH=%MOE_CLASS_PATH%;%MOE_PLUGINS%\*"
"%MOE_JAVA%" -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=70 %MOE_JAVA_OPTIONS% -cp "%MOE_CLASS_PATH%" org.moeworkbench.cli.Main %*
exit /b %errorlevel%

:workbench
if not defined MOE_WORKSPACE set "MOE_WORKSPACE=%USERPROFILE%\moe-workspace"
set "MOE_OPEN="
if not "%~2"=="" set MOE_OPEN="--open=%~f2"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "MOE_LAUNCHER=%%~fj"
"%MOE_JAVA%" -XX:MaxRAMPercentage=50 -Djava.awt.headless=true %MOE_JAVA_OPTIONS% -jar "%MOE_LAUNCHER%" -data "%MOE_WORKSPACE%" %MOE_OPEN%
exit /b %errorlevel%
