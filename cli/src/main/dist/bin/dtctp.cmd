@echo off
rem Starts dtctp. DTCTP_OPTS adds JVM options, and DTCTP_CLASSPATH adds jars with your own solvers.
setlocal
set "DTCTP_JAVA=java"
if defined JAVA_HOME set "DTCTP_JAVA=%JAVA_HOME%\bin\java"
set "DTCTP_PATH=%~dp0..\lib\*"
if defined DTCTP_CLASSPATH set "DTCTP_PATH=%DTCTP_PATH%;%DTCTP_CLASSPATH%"
"%DTCTP_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr %DTCTP_OPTS% -cp "%DTCTP_PATH%" dtctp.cli.Main %*
exit /b %ERRORLEVEL%
