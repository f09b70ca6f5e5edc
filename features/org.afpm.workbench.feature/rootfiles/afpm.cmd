@echo off
rem Starts AFPM Workbench: the window for no argument or one file, and otherwise the command.
setlocal
for %%f in ("%~dp0plugins\org.afpm.launcher_*.jar") do set "LAUNCHER=%%~ff"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~ff"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The launcher's classes are for Java 17, so only a Java that is new enough can load them.
"%JAVA%" -cp "%LAUNCHER%;%FRAMEWORK%" --dry-run org.afpm.launcher.Launcher >nul 2>&1
if errorlevel 1 (
  echo afpm: AFPM Workbench needs Java 17 or later, but "%JAVA%" is missing or older. Install one, and put it on the PATH or name it in JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" -Djava.awt.headless=true %AFPM_JAVA_OPTS% -cp "%LAUNCHER%;%FRAMEWORK%" org.afpm.launcher.Launcher %*
