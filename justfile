# Run these through ./dev, which installs just and puts the tools on PATH.

set positional-arguments

target := absolute_path(env("CARGO_TARGET_DIR", "target"))
server := target / "debug/tariffa"
pages := target / "pages"
python := env("XDG_CACHE_HOME", home_directory() / ".cache") / "tariffa-tools/python/bin/python"

_list:
    @just --list --unsorted

# Serve a shop with sample data; takes the flags of `tariffa demo`
demo *flags:
    @exec scripts/demo "{{ target }}" "$@"

# Run every test
test: test-rust test-browser

# Run the Rust tests, or those whose name has a given word
test-rust *filter: (_need "curl document-rules dpkg freeradius jq nginx node openapi-client openssl pdftotext pgbouncer playwright python")
    cargo build --locked --all-targets
    TARIFFA_TEST_PYTHON="{{ python }}" scripts/with-postgres cargo test --locked --no-fail-fast -- "$@"

# Run the browser tests; takes Playwright's arguments
test-browser *arguments: (_need "chromium playwright python") _server _pages
    TARIFFA_BIN="{{ server }}" TARIFFA_WEB_DIR="{{ pages }}" TARIFFA_TEST_PYTHON="{{ python }}" \
      scripts/with-postgres npm --prefix e2e/browser test -- "$@"

# Run the fault test at full size
chaos orders="10000": _server
    TARIFFA_CHAOS_ORDERS="$1" scripts/with-postgres cargo test --locked --test http -- chaos --nocapture

# Play the simulations of mistakes, of plans, of banking and of the network with many seeds
simulate seeds="200": _server
    TARIFFA_SIMULATION_SEEDS="$1" scripts/with-postgres cargo test --locked --test http -- err_and_correct simulation::plans europe::simulation network::simulation --nocapture

# Fuzz each parser of bank files
fuzz seconds="600": (_need "cargo-fuzz")
    scripts/fuzz "$1"

# Check formatting, lints, and the committed query data and OpenAPI document
lint: (_need "playwright python rust-linters shellcheck") && _openapi-is-current
    cargo fmt --all --check
    scripts/lint-shell
    ruff check --no-cache --quiet
    ruff format --no-cache --quiet --check --exclude '*.md'
    npm --prefix e2e/browser run --silent lint
    scripts/queries --check
    cargo clippy --locked --all-targets -- -D warnings
    scripts/wasm-env cargo clippy --locked --target wasm32-unknown-unknown -p tariffa-web --all-targets -- -D warnings

# Check the SQL against the migrations, and store the result for builds without a database
queries:
    scripts/queries

# Write openapi/tariffa.json from the code
openapi: _server
    "{{ server }}" openapi > openapi/tariffa.json

# Record this version's OpenAPI document and sample database, which later versions must stay compatible with
baseline:
    @scripts/baseline-folder >/dev/null
    cargo build --locked --all-targets
    scripts/record-baseline "{{ target }}/debug/examples/record_baseline"

# Build the whole product as target/release/tariffa
build:
    DIST="{{ target }}/release-pages" scripts/build-web --release
    TARIFFA_WEB_DIST="{{ target }}/release-pages" cargo build --locked --release --target-dir target --bin tariffa

# Measure the release build beside its references; takes the names of some jobs, or runs all
bench *jobs: (_need "node python") build
    TARIFFA_WEB_DIST="{{ target }}/release-pages" cargo build --locked --release --target-dir target --bin tariffa-bench
    TARIFFA_BIN=target/release/tariffa scripts/with-postgres --durable target/release/tariffa-bench "$@"

# Write a .tar.gz and a .deb to target/package
package: build
    scripts/package target/release/tariffa target/package

_openapi-is-current: _server
    @"{{ server }}" openapi | diff -u openapi/tariffa.json - || { echo "The document is stale: run ./dev openapi" >&2; exit 1; }

_server:
    cargo build --locked --bin tariffa

_pages:
    @scripts/debug-pages "{{ pages }}"

_need tools:
    @scripts/need {{ tools }}
