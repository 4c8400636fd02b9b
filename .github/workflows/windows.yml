name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: pwsh

jobs:
  tests:
    runs-on: windows-2025
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Test
        run: |
          $env:CI = "false" # lets the LibreOffice tests skip: .ci/run has them
          python packaging/start.py test

  installer:
    runs-on: windows-2025 # this image has Inno Setup
    timeout-minutes: 40
    env:
      SILENTLY: /VERYSILENT /SUPPRESSMSGBOXES /NORESTART
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"

      - name: Build
        run: python packaging/start.py bundle

      - name: Install
        run: |
          $setup = (Get-Item dist/*-setup.exe).FullName
          "SETUP=$setup", "APP=$env:LOCALAPPDATA\Programs\fieldkit" | Add-Content $env:GITHUB_ENV
          exit (Start-Process $setup $env:SILENTLY -Wait -PassThru).ExitCode

      - name: Smoke-test
        run: python packaging/start.py smoke "$env:APP\fieldkit.exe"

      - name: Upgrade and uninstall, keeping the data
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          & "$env:APP\fieldkit.exe" import (Get-Item forms/*/example.json).FullName
          $database = "$env:LOCALAPPDATA\fieldkit\fieldkit.sqlite"
          $before = (Get-FileHash $database).Hash
          foreach ($program in $env:SETUP, "$env:APP\unins000.exe") {
            if ((Start-Process $program $env:SILENTLY -Wait -PassThru).ExitCode) { throw "$program failed" }
            if ((Get-FileHash $database).Hash -ne $before) { throw "$program changed the data" }
          }
          if (Test-Path "$env:APP\fieldkit.exe") { throw "The program is still installed" }

      - uses: actions/upload-artifact@v4
        with:
          name: fieldkit-windows
          path: |
            dist/*.exe
            dist/*.zip

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: smoke-test
          path: build/smoke
