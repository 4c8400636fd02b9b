#!/bin/sh
# Installs or upgrades fieldkit for this user alone. The data folder is never touched.
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
program="$HOME/.local/lib/fieldkit"
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

[ -f "$here/fieldkit" ] && [ -d "$here/_internal" ] ||
    fail "请先完整解压安装包，再运行其中的 install.sh。" "Unpack the whole archive, then run the install.sh in it."
for running in /proc/[0-9]*/exe; do
    if [ "$running" -ef "$program/fieldkit" ]; then
        fail "请先关闭 fieldkit，再重新安装。" "Close fieldkit, then install again."
    fi
done

# The old version stays until the new one is whole and has been seen to start.
mkdir -p "$HOME/.local/lib" "$HOME/.local/bin" "$menu"
rm -rf "$program.new"
trap 'rm -rf "$program.new"' EXIT
cp -RP "$here" "$program.new" ||
    fail "复制失败，请检查磁盘空间。" "Copying failed. Check the free space."
chmod +x "$program.new/fieldkit" "$program.new/uninstall.sh"
"$program.new/fieldkit" --version ||
    fail "此安装包不能在这台电脑上运行，未做任何更改。" "This build does not run on this computer. Nothing was changed."
rm -rf "$program"
mv "$program.new" "$program"
ln -sf "$program/fieldkit" "$HOME/.local/bin/fieldkit"

# A desktop entry escapes a quoted argument twice, and reserves the percent sign.
quoted=$(printf '%s' "$program/fieldkit" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
    cat "$program/fieldkit.desktop"
    printf 'Exec="%s"\nIcon=%s\n' "$quoted" "$program/fieldkit.png"
} >"$menu/fieldkit.desktop"

printf '%s\n' "安装完成，请从应用程序菜单打开 fieldkit。" "Installed. Open fieldkit from the applications menu."
