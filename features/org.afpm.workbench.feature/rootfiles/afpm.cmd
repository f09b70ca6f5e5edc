@echo off
rem Starts AFPM Workbench: the window for no argument or one file, and otherwise the command.
setlocal
for %%f in ("%~dp0plugins\org.afpm.launcher_*.jar") do set "LAUNCHER=%%~ff"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~ff"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Djava.awt.headless=true %AFPM_JAVA_OPTS% -cp "%LAUNCHER%;%FRAMEWORK%" org.afpm.launcher.Launcher %*
