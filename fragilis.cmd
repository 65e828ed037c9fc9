@echo off
rem Runs Fragilis on Windows. In a checkout it builds the jar if that is missing; delete
rem target\launcher to build again. JAVA_HOME picks the Java, and FRAGILIS_OPTS adds flags for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "ROOT=%~dp0.."
set "JAR=%ROOT%\fragilis.jar"
if not exist "%~dp0pom.xml" goto run

set "ROOT=%~dp0."
set "JAR=%ROOT%\target\launcher\fragilis.jar"
if exist "%JAR%" goto run
echo fragilis: building, because the jar is missing... 1>&2
call mvn -B -q -Dlauncher -f "%ROOT%\pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=70 "-Dfragilis.home=%ROOT%" %FRAGILIS_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
