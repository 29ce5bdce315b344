# `make help` lists the targets. Each installs what it lacks, and says so first.

GO_BUILD := go build -buildvcs=false
SETUP := sh scripts/setup.sh
# go test, and then which tests were skipped and why.
GO_TEST := go run ./internal/dev/runtests
PACKAGES := ./...
# The packages that start goroutines, or whose values several share.
CONCURRENT := ./solver ./solver/internal/search ./internal/workflow ./internal/workflow/interrupt \
	./internal/ground/safefile ./importers/internal/cells ./timetable/message
# These long tests judge results, so once is enough.
JUDGE_RESULTS := BruteForce|NoFalseAlarm|PlantedImpossibility|OnAnyProject|NeverLeavesAClash|Overload|WhatIsAtFault
# The detector is about ten times slower, and these share no more between threads than the others.
TOO_SLOW_FOR_RACE := $(JUDGE_RESULTS)|OwnTerms|NeverMakesThingsWorse|BestOfATinyProject|OutsideTheCatalogue

.PHONY: run build cli window test race purego kills lint baseline bench dist clean help

run: ## Open the window; with no display, solve the sample on the command line
	@sh scripts/run.sh "$(MAKE)"

build: cli window ## Write bin/termweave and bin/termweave-cli

cli:
	@$(SETUP) go
	CGO_ENABLED=0 $(GO_BUILD) -o bin/ ./cmd/termweave-cli

window:
	@$(SETUP) go window
	$(GO_BUILD) -o bin/ ./cmd/termweave

# The ci tag gives Fyne a driver that needs no display, so the real window's tests run without it.
test: ## Run the tests of PACKAGES (default all), then the real window's on a virtual display
	@$(SETUP) go window test peers
	$(GO_TEST) -tags ci -timeout 30m $$(go list -e -tags ci $(PACKAGES) | grep -v /realwindow)
	$(GO_TEST) -timeout 30m ./gui/internal/realwindow

race: ## Test the concurrent packages with the race detector
	@$(SETUP) go window
	$(GO_TEST) -race -timeout 30m -skip '$(TOO_SLOW_FOR_RACE)' $(CONCURRENT)

purego: ## Test the solver without its assembly, as other processors run it
	@$(SETUP) go
	$(GO_TEST) -tags purego -timeout 30m -skip '$(JUDGE_RESULTS)' ./solver/...

kills: ## Kill a process 200 times while it changes a project, and check that nothing is lost
	@$(SETUP) go
	go test ./internal/workflow -count 1 -timeout 30m -v -run AKilledProcess -kills 200

lint: ## Check formatting, go vet, the exported names and golangci-lint
	@$(SETUP) go
	@sh scripts/lint.sh

baseline: ## At a release, record the exported names that make lint holds later versions to
	go run ./internal/dev/baseline . scripts/api

bench: cli ## Run the benchmark sets; BENCH passes arguments
	@$(SETUP) peers
	go run ./internal/dev/bench $(BENCH)

dist: ## Write the .deb, the tarball and the Windows zip to dist/
	@$(SETUP) go window dist
	sh scripts/dist.sh

clean: ## Remove what the other targets wrote
	rm -rf bin dist out

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-8s %s\n", $$1, $$2 }' Makefile
