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
        # Each floor lists what it may import of ours.
        programs-go-through-workflow:
          list-mode: lax
          files:
            - "${config-path}/cmd/**"
            - "${config-path}/gui/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave$
            - github.com/termweave/termweave/assets
            - github.com/termweave/termweave/cmd/
            - github.com/termweave/termweave/gui
            - github.com/termweave/termweave/internal/workflow
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: screens and commands go through internal/workflow }]
        workflow-joins-the-four:
          list-mode: lax
          files:
            - "${config-path}/internal/workflow/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/internal/workflow
            - github.com/termweave/termweave/store
            - github.com/termweave/termweave/solver
            - github.com/termweave/termweave/importers
            - github.com/termweave/termweave/exporters
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: imports only point down }]
        store-keeps-apart:
          list-mode: lax
          files:
            - "${config-path}/store/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/store
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: the four import only the ground and timetable }]
        solver-keeps-apart:
          list-mode: lax
          files:
            - "${config-path}/solver/**"
            - "!${config-path}/solver/internal/teststate/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/solver
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: the four import only the ground and timetable }]
        importers-keep-apart:
          list-mode: lax
          files:
            - "${config-path}/importers/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/importers
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: the four import only the ground and timetable }]
        exporters-keep-apart:
          list-mode: lax
          files:
            - "${config-path}/exporters/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/exporters
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: the four import only the ground and timetable }]
        ground-knows-only-timetable:
          list-mode: lax
          files:
            - "${config-path}/internal/ground/**"
            - "${config-path}/assets/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/internal/ground/
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: imports only point down }]
        timetable-stands-alone:
          list-mode: lax
          files:
            - "${config-path}/timetable/**"
            - "!$test"
          allow:
            - github.com/termweave/termweave/timetable
          deny: [{ pkg: github.com/termweave/termweave, desc: timetable imports nothing else of ours }]
        tools-stay-out-of-the-product:
          files: ["$all", "!$test", "!${config-path}/internal/dev/**", "!${config-path}/solver/internal/teststate/**"]
          deny: [{ pkg: github.com/termweave/termweave/internal/dev, desc: internal/dev is for tests and tools }]
  exclusions:
    presets: [std-error-handling]
    rules:
      - { linters: [forbidigo], path: gui/internal/(ui|form)/ }
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
