.PHONY: build test race lint generate fuzz bench dist clean

build:
	CGO_ENABLED=0 go build -buildvcs=auto -o bin/ ./cmd/crosswalk

# With CROSSWALK_CORPUS set to the folder of corpora and schemas, the tests on
# real collections run too, and fail if a file or a tool is missing.
test:
	go test -timeout 30m ./...

race:
	CROSSWALK_CORPUS= go test -race -short -timeout 30m ./...

lint:
	go build ./...
	go vet ./...
	golangci-lint run --timeout 30m ./...

# Rewrites the reference pages that are made from the code and the rule files.
generate:
	CROSSWALK_UPDATE=1 go test -count=1 -run '^TestGenerated' ./rules/... ./cmd/crosswalk

FUZZTIME ?= 30s
fuzz:
	@set -e; for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 100x $$package; \
		done; \
	done

bench: build
	go test -run '^$$' -bench . -benchtime 1x -timeout 30m ./internal/dev/bench

# VERSION is needed only where the source has no version control.
dist:
	bash internal/dev/dist/dist.sh dist '$(VERSION)'

clean:
	rm -rf bin dist
