@echo off
rem Runs rfcheck on the rules beside this script.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1 || (echo rfcheck: Java was not found; install version 17 or later 1>&2 & exit /b 2)

rem Java refuses two garbage collectors, so ours gives way to one that the user has chosen.
set "COLLECTOR=-XX:+UseParallelGC"
set | findstr /i /r /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*XX:+Use.*GC" >nul && set "COLLECTOR="

rem rfcheck prints UTF-8, so the console is switched to that and back.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %COLLECTOR% -XX:TieredStopAtLevel=1 %RFCHECK_JAVA_OPTS% "-Drfcheck.home=%~dp0." -Drfcheck.exitOffset=100 -jar "%~dp0lib\rfcheck.jar" %*
set "RESULT=%ERRORLEVEL%"
chcp %CODE_PAGE% >nul <nul

rem Java exits with 1 if it cannot start. To tell that from a verdict, the program adds 100 to its own codes.
if %RESULT% equ 141 exit /b 141
set /a "RESULT=RESULT-100"
if %RESULT% geq 0 if %RESULT% leq 4 exit /b %RESULT%
echo rfcheck: Java did not start, or stopped with no result; rfcheck needs version 17 or later 1>&2
exit /b 2
