@echo off
rem The command line. It needs Java 17 or newer.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Djava.awt.headless=true -jar "%~dp0repdens.jar" %*
exit /b %errorlevel%
