version: "2"
run:
  build-tags: [ci]
linters:
  default: standard
  enable: [errorlint, unconvert, wastedassign, nolintlint, copyloopvar, depguard, forbidigo]
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    staticcheck:
      # Error texts are sentences that users read.
      checks: [all, -ST1005]
    forbidigo:
      forbid:
        - pattern: ^widget\.(New)?(Button|ButtonWithIcon|Select|Check|CheckGroup|RadioGroup)$
          msg: Fyne's own swallows Enter and Escape; use the one in ui
    depguard:
      rules:
        fyne-stays-in-the-window:
          files: ["$all", "!${config-path}/gui/**", "!${config-path}/cmd/termweave/**"]
          deny: [{ pkg: fyne.io, desc: only gui and its main import Fyne }]
        timetable-stands-alone:
          files: ["${config-path}/timetable/**", "!$test"]
          deny: [{ pkg: github.com/termweave/termweave, desc: timetable imports nothing of ours }]
        store-keeps-apart:
          files: ["${config-path}/store/**", "!$test"]
          deny:
            - { pkg: github.com/termweave/termweave/solver }
            - { pkg: github.com/termweave/termweave/importers }
            - { pkg: github.com/termweave/termweave/exporters }
        solver-keeps-apart:
          files: ["${config-path}/solver/**", "!$test"]
          deny:
            - { pkg: github.com/termweave/termweave/store }
            - { pkg: github.com/termweave/termweave/importers }
            - { pkg: github.com/termweave/termweave/exporters }
        importers-keep-apart:
          files: ["${config-path}/importers/**", "!$test"]
          deny:
            - { pkg: github.com/termweave/termweave/store }
            - { pkg: github.com/termweave/termweave/solver }
            - { pkg: github.com/termweave/termweave/exporters }
        exporters-keep-apart:
          files: ["${config-path}/exporters/**", "!$test"]
          deny:
            - { pkg: github.com/termweave/termweave/store }
            - { pkg: github.com/termweave/termweave/solver }
            - { pkg: github.com/termweave/termweave/importers }
  exclusions:
    presets: [std-error-handling]
    rules:
      - { linters: [forbidigo], path: gui/internal/(ui|form)/ }
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
