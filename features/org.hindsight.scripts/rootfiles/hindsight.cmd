@echo off
rem Starts Hindsight's command line. JAVA_HOME picks the Java, and JAVA_OPTS adds to its options.
setlocal
set "java=java"
if defined JAVA_HOME (set "java=%JAVA_HOME%\bin\java.exe") else where java >nul 2>nul || goto missing
"%java%" "@%~dp0compiler.options" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 -Duser.language=en %JAVA_OPTS% -jar "%~dp0cli.jar" %*
exit /b %errorlevel%

:missing
echo hindsight: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
