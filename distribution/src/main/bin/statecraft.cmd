@echo off
rem Runs the statecraft command from the unpacked archive. No path is expanded inside a block,
rem where a bracket, as in "Program Files (x86)", would end it.
setlocal EnableExtensions DisableDelayedExpansion

set "sc_script=%~f0"
:find_jar
for %%S in ("%sc_script%") do set "sc_bin=%%~dpS"
set "sc_jar=%sc_bin%..\lib\statecraft.jar"
if exist "%sc_jar%" goto find_java
rem The listing of a symbolic link ends with its target, in square brackets.
set "sc_link="
for /f "tokens=2 delims=[]" %%L in ('dir /al "%sc_script%" 2^>nul ^| findstr /c:"<SYMLINK>"') do set "sc_link=%%L"
if not defined sc_link goto no_jar
pushd "%sc_bin%"
for %%L in ("%sc_link%") do set "sc_script=%%~fL"
popd
goto find_jar

:find_java
if defined JAVA_HOME goto use_java_home
set "sc_java="
for %%J in (java.exe) do set "sc_java=%%~$PATH:J"
if not defined sc_java goto no_java
goto check_jdk
:use_java_home
set "sc_java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%sc_java%" goto wrong_java_home

:check_jdk
"%sc_java%" --list-modules 2>nul | findstr /r "^jdk\.compiler@1[7-9] ^jdk\.compiler@[2-9][0-9]" >nul
if not errorlevel 1 goto run
"%sc_java%" --list-modules 2>nul | findstr /r "^java\.base@1[7-9] ^java\.base@[2-9][0-9]" >nul
if not errorlevel 1 goto no_compiler
goto old_java

:run
rem The serial collector starts soonest, but Java refuses to be given two.
set "sc_collector=-XX:+UseSerialGC"
set | findstr /r /i "^STATECRAFT_OPTS=.*:+Use.*GC ^[A-Z_]*JAVA[A-Z_]*OPTIONS=.*:+Use.*GC" >nul
if not errorlevel 1 set "sc_collector="
"%sc_java%" %sc_collector% -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable "-Xlog:all=warning:stderr" %STATECRAFT_OPTS% -jar "%sc_jar%" %*
exit /b %errorlevel%

:no_jar
>&2 echo error: "%~f0" is not in a whole Statecraft folder. Put its bin folder on the PATH instead of copying it
exit /b 1
:no_java
>&2 echo error: Java is not on the PATH. Install a JDK, version 17 or later, or set JAVA_HOME
exit /b 1
:wrong_java_home
>&2 echo error: JAVA_HOME is wrong, as there is no "%sc_java%". Set it to a JDK, version 17 or later
exit /b 1
:no_compiler
>&2 echo error: "%sc_java%" has no compiler. Install a full JDK, version 17 or later, or set JAVA_HOME to one
exit /b 1
:old_java
>&2 echo error: "%sc_java%" is older than Java 17, or does not start. Install a newer JDK, or set JAVA_HOME to one
exit /b 1
