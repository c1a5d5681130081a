@echo off
rem Starts Allot's command line. JAVA_HOME chooses the Java; JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal

set "ALLOT_JAVA=java.exe"
if defined JAVA_HOME set "ALLOT_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ALLOT_JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:run
"%ALLOT_JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0allot-cli.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo error: Allot needs Java 17 or later, and "%ALLOT_JAVA%" was not found. Install Java, or set JAVA_HOME to its folder.
exit /b 2
