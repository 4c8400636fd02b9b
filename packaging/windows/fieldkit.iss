; The per-user installer, for Inno Setup 6.3 or later. packaging/frozen/bundle.py compiles it and defines Version.
; The data is in {localappdata}\fieldkit, outside {app}, so neither upgrading nor uninstalling reaches it.

[Setup]
; Windows knows an upgrade by this id. Never change it.
AppId=fieldkit
AppName=fieldkit
AppVersion={#Version}
AppVerName=fieldkit {#Version}
VersionInfoVersion={#Version}
; packaging/frozen/entry.py holds this while the program runs.
AppMutex=fieldkit-running
PrivilegesRequired=lowest
DefaultDirName={autopf}\fieldkit
DisableDirPage=yes
DisableProgramGroupPage=yes
DisableReadyPage=yes
ShowLanguageDialog=no
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
; Windows 10 version 1809, the oldest that Qt 6 supports.
MinVersion=10.0.17763
WizardStyle=modern
SetupIconFile=..\..\build\fieldkit.ico
UninstallDisplayIcon={app}\fieldkit-app.exe
OutputDir=..\..\dist
SolidCompression=yes

[Languages]
Name: "zh"; MessagesFile: "compiler:Default.isl,chinese.isl"
Name: "en"; MessagesFile: "compiler:Default.isl"

[Messages]
en.ConfirmUninstall=Remove %1? Your inspections and backups stay on this computer.

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"

[InstallDelete]
; A form or library that the new version has dropped must not linger.
Type: filesandordirs; Name: "{app}\_internal"
Type: filesandordirs; Name: "{app}\licences"

[Files]
Source: "..\..\dist\fieldkit\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\fieldkit"; Filename: "{app}\fieldkit-app.exe"
Name: "{autodesktop}\fieldkit"; Filename: "{app}\fieldkit-app.exe"; Tasks: desktopicon

[Run]
Filename: "{app}\fieldkit-app.exe"; Description: "{cm:LaunchProgram,fieldkit}"; Flags: nowait postinstall skipifsilent
