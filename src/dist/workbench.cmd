@echo off
rem Opens the workbench. Double-click this for the folder "rfcheck devices" among your documents, or drop a folder on it.
setlocal
title rfcheck workbench: close this window to stop it
set "FOLDER=%~1"
if not defined FOLDER set "FOLDER=%USERPROFILE%\Documents\rfcheck devices"
if not exist "%FOLDER%" mkdir "%FOLDER%"
call "%~dp0rfcheck.cmd" serve "%FOLDER%\."
if errorlevel 1 pause
