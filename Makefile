# `make help` lists the targets. Each installs what it lacks, and says so first.

GO_BUILD := go build -buildvcs=false
SETUP := sh scripts/setup.sh
PACKAGES := ./...

.PHONY: run build cli window test kills lint bench dist clean help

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
	go test -tags ci -timeout 30m $(PACKAGES)
	go test -timeout 30m ./gui/internal/realwindow

kills: ## Kill a process 200 times while it changes a project, and check that nothing is lost
	@$(SETUP) go
	go test ./internal/workflow -count 1 -timeout 30m -v -run AKilledProcess -kills 200

lint: ## Check formatting, go vet and golangci-lint
	@$(SETUP) go
	@sh scripts/lint.sh

bench: cli ## Run the benchmark sets; BENCH passes arguments
	@$(SETUP) peers
	go run ./internal/dev/bench $(BENCH)

dist: ## Write the .deb, the tarball and the Windows zip to dist/
	@$(SETUP) go window dist
	sh scripts/dist.sh

clean: ## Remove what the other targets wrote
	rm -rf bin dist out

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-6s %s\n", $$1, $$2 }' Makefile
