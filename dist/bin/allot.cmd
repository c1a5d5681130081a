@echo off
rem Starts Allot's command line. JAVA_HOME chooses the Java; JAVA_OPTS adds options for it, such as -Xmx8g.
rem It gives Java what the Unix launcher does, whose comments say why.
setlocal

set "ALLOT_HOME=%~dp0"
set "ALLOT_JAVA=java.exe"
if defined JAVA_HOME set "ALLOT_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ALLOT_JAVA%" goto found
if defined JAVA_HOME goto missing
where /q java.exe || goto missing

:found
if "%~1"=="/share-classes" goto share_classes
set "ALLOT_SHARING=-Xshare:auto"
if exist "%ALLOT_HOME%classes.jsa" set "ALLOT_SHARING=-XX:SharedArchiveFile=%ALLOT_HOME%classes.jsa"
if not exist "%ALLOT_HOME%classes.jsa" start "" /b /low /d "%ALLOT_HOME%." cmd /d /c .\allot.cmd /share-classes <nul >nul 2>&1

set "ALLOT_CHEAP=--area --capacity --default-capacity --demand-scale --id --json --max-distance --output --overwrite --quiet --report --rule --slack --unserved"
set "ALLOT_THRIFT=-XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=1500000"
set ALLOT_COMPILERS=4
if "%~1"=="--help" goto brief
if "%~1"=="--version" goto brief
if "%~2"=="--help" goto brief
if not "%~1"=="zones" goto run
if "%~z2"=="" goto run
if "%~z3"=="" goto run
for %%e in (.vrt .zip .gz .xz) do if /i "%~x2"=="%%e" goto run
if %~z2 geq 1000000 goto run
if %~z3 geq 1000000 goto run
set /a ALLOT_BYTES=%~z2 + %~z3
if %ALLOT_BYTES% geq 1000000 goto run

:next_word
shift
set "ALLOT_WORD=%~1"
if not defined ALLOT_WORD goto brief
if not "%ALLOT_WORD:~0,2%"=="--" goto next_word
for %%f in (%ALLOT_CHEAP%) do if "%ALLOT_WORD%"=="%%f" goto next_word
goto run

:brief
set ALLOT_COMPILERS=1

:run
"%ALLOT_JAVA%" "%ALLOT_SHARING%" -Xlog:disable -XX:TieredStopAtLevel=%ALLOT_COMPILERS% %ALLOT_THRIFT% -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%ALLOT_HOME%allot-cli.jar" %*
exit /b %ERRORLEVEL%

rem Windows lets one process at a time write to the lock, and none where the folder is read-only.
:share_classes
call :make_archive 9>classes.lock
exit /b

:make_archive
"%ALLOT_JAVA%" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=classes.list -jar "%ALLOT_HOME%allot-cli.jar" zones test-data\town\population.tif test-data\town\schools.geojson --capacity capacity -o classes.gpkg --overwrite
"%ALLOT_JAVA%" -Xshare:dump -XX:SharedClassListFile=classes.list -XX:SharedArchiveFile=classes.new -cp "%ALLOT_HOME%allot-cli.jar"
if not errorlevel 1 move /y classes.new classes.jsa
del classes.list classes.gpkg
exit /b

:missing
>&2 echo error: Allot needs Java 17 or later, and "%ALLOT_JAVA%" was not found. Install Java, or set JAVA_HOME to its folder.
exit /b 2
