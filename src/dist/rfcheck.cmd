@echo off
rem Runs rfcheck on the rules beside this script.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (echo rfcheck: Java was not found; install version 17 or later 1>&2 & exit /b 2)

rem rfcheck prints UTF-8, so the console is switched to that and back.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 %RFCHECK_JAVA_OPTS% "-Drfcheck.home=%~dp0." -jar "%~dp0lib\rfcheck.jar" %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
