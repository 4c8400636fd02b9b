; The messages that this installer's pages and likely errors show. Any other falls back to English.
; Keep the byte order mark: it tells the compiler that this file is UTF-8.

[LangOptions]
LanguageName=简体中文
LanguageID=$0804
LanguageCodePage=936
DialogFontName=Microsoft YaHei UI
DialogFontSize=9
WelcomeFontName=Microsoft YaHei UI

[Messages]
SetupAppTitle=安装
SetupWindowTitle=安装 %1
UninstallAppTitle=卸载
UninstallAppFullTitle=卸载 %1
InformationTitle=提示
ConfirmTitle=请确认
ErrorTitle=出错了
ButtonBack=上一步(&B)
ButtonNext=下一步(&N)
ButtonInstall=安装(&I)
ButtonOK=确定
ButtonCancel=取消
ButtonYes=是(&Y)
ButtonNo=否(&N)
ButtonFinish=完成(&F)
ExitSetupTitle=停止安装
ExitSetupMessage=还没有装完。要停止安装吗？以后可以重新运行安装程序。
WizardSelectTasks=安装 fieldkit
SelectTasksDesc=不需要联网，也不需要管理员权限。
SelectTasksLabel2=[name] 只为当前用户安装。如果以前装过，已有的检验数据和备份都会保留。
WizardPreparing=正在准备
PreparingDesc=马上开始安装 [name]。
ApplicationsFound=下列程序占用了需要更新的文件，关闭后才能继续。
ApplicationsFound2=下列程序占用了需要更新的文件，关闭后才能继续。装完后会尝试重新打开它们。
CloseApplications=替我关闭(&A)
DontCloseApplications=不要关闭(&D)
ErrorCloseApplications=有的程序没能关闭。请手动关闭后再继续。
CannotContinue=无法继续安装，请点“取消”。
WizardInstalling=正在安装
InstallingLabel=正在安装 [name]，请不要拔出 U 盘。
StatusClosingApplications=正在关闭程序……
StatusCreateDirs=正在建立文件夹……
StatusExtractFiles=正在复制文件……
StatusCreateIcons=正在建立快捷方式……
StatusSavingUninstall=正在登记卸载方式……
StatusRunProgram=即将完成……
StatusRollback=正在撤销本次安装……
FinishedHeadingLabel=[name] 已装好
FinishedLabel=以后可以从“开始”菜单打开 [name]。在程序中按 F1 可查看使用指南。
ClickFinish=请点“完成”。
SetupAborted=没有装完。%n%n请排除问题后重新运行安装程序，检验数据不受影响。
SetupAppRunningError=%1 还开着。%n%n请先关闭它，再点“确定”继续安装。
UninstallAppRunningError=%1 还开着。%n%n请先关闭它，再点“确定”继续卸载。
SetupFileCorrupt=安装文件已损坏，请重新拷贝一份。
SourceIsCorrupted=安装文件已损坏，请重新拷贝一份
WindowsVersionNotSupported=本程序需要 64 位的 Windows 10（1809 及以后）或 Windows 11。
WinVersionTooLowError=系统版本太旧，本程序需要 %1 %2 或更新的版本。
DiskSpaceWarningTitle=磁盘空间不够
DiskSpaceWarning=安装需要 %1 KB，磁盘上只剩 %2 KB。%n%n还要继续吗？
ErrorCreatingDir=无法建立文件夹“%1”
ErrorCopying=有文件没能复制：
ErrorReplacingExistingFile=有旧文件没能替换：
ConfirmUninstall=要卸载 %1 吗？检验数据和备份仍会留在这台电脑上。
WizardUninstalling=正在卸载
UninstallStatusLabel=正在卸载 %1，请稍候。
StatusUninstalling=正在卸载 %1……
UninstalledAll=%1 已卸载，检验数据和备份没有删除。
UninstalledMost=%1 已卸载，但有少量程序文件没能删除。检验数据和备份没有删除。

[CustomMessages]
CreateDesktopIcon=在桌面上放一个图标(&D)
LaunchProgram=现在打开 %1
