@echo off
rem Starts the product on Equinox. SHADOWNAV_JAVA_OPTIONS adds JVM options, such as -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion

rem Arguments go by a variable: Equinox would act on those that it knows, and java.exe would expand
rem wildcards and lose what is outside the code page. Quotes around this would undo the user's own.
set SHADOWNAV_COMMAND_LINE=%*

for %%f in ("%~dp0.") do set "sn_home=%%~ff"
set "sn_java="
for %%f in (java.exe) do set "sn_java=%%~$PATH:f"
if defined JAVA_HOME set "sn_java=%JAVA_HOME%\bin\java.exe"
if exist "%sn_java%" goto state
>&2 echo shadownav: Java 17 or later is needed, and java.exe was not found; see JAVA_HOME and PATH
exit /b 1

rem Each process has a framework state of its own, so that many can run at once, from a read-only
rem folder too. Those that start together draw the same numbers, but only one can make the folder.
:state
for /l %%n in (1,1,100) do (
  set "sn_state=%TEMP%\shadownav.%RANDOM%.%%n"
  call :claim && goto run
)
>&2 echo shadownav: no folder can be made in "%TEMP%"
exit /b 1

:claim
mkdir "%sn_state%" 2>nul || exit /b 1
exit /b 0

:run
rem Equinox reads its own path as a URL, so from one with a hash or a percent sign it gets a copy.
set "sn_framework=%sn_home%"
set sn_home | findstr "# %%" >nul && set "sn_framework=%sn_state%\home"
if "%sn_framework%"=="%sn_home%" goto launch
xcopy /e /i /h /q "%sn_home%\plugins" "%sn_framework%\plugins" <nul >nul
xcopy /e /i /h /q "%sn_home%\configuration" "%sn_framework%\configuration" <nul >nul

:launch
for %%f in ("%sn_framework%\plugins\org.eclipse.equinox.launcher_*.jar") do set "sn_launcher=%%~ff"
rem What the product prints is UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "sn_page=%%p"
chcp 65001 <nul >nul
"%sn_java%" -Xms256m -Xmx2g -XX:MetaspaceSize=128m -XX:+UseParallelGC -XX:-UsePerfData ^
  "-Dosgi.configuration.area=%sn_state%" ^
  -Dosgi.configuration.cascaded=true ^
  "-Dosgi.sharedConfiguration.area=%sn_framework%\configuration" ^
  "-Dshadownav.home=%sn_home%" "-Dshadownav.state=%sn_state%" ^
  -Djava.awt.headless=true %SHADOWNAV_JAVA_OPTIONS% ^
  -jar "%sn_launcher%" -data @noDefault
set "sn_status=%ERRORLEVEL%"
chcp %sn_page% <nul >nul
rmdir /s /q "%sn_state%" 2>nul
exit /b %sn_status%
