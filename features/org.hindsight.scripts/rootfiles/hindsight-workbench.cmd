@echo off
rem Opens the workbench, on a model if one is given. JAVA_HOME picks the Java, and JAVA_OPTS adds to its options.
setlocal
set "java=javaw"
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\javaw.exe") else where javaw >nul 2>nul || goto missing
start "" "%java%" -XX:+UseSerialGC -Duser.language=en -jar "%~dp0cli.jar" workbench %*
exit /b %errorlevel%

:missing
echo hindsight: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
pause
exit /b 1
