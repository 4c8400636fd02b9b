#!/bin/sh
# Removes what install.sh made. The data folder is never touched.
set -eu
program="$HOME/.local/lib/fieldkit"
shared="${XDG_DATA_HOME:-$HOME/.local/share}"

for running in /proc/[0-9]*/exe; do
    if [ "$running" -ef "$program/fieldkit" ]; then
        printf '%s\n' "请先关闭 fieldkit，再卸载。" "Close fieldkit, then uninstall it." >&2
        exit 1
    fi
done
if [ "$(readlink "$HOME/.local/bin/fieldkit")" = "$program/fieldkit" ]; then
    rm "$HOME/.local/bin/fieldkit"
fi
rm -rf "$program" "$shared/applications/fieldkit.desktop"

data="${FIELDKIT_DATA:-$shared/fieldkit}"
printf '%s\n' "已卸载。检验数据仍保存在 $data" "Uninstalled. Your inspections are still in $data"
