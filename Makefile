# make              build the kernel and the manual; installs nothing
# make run          install what GAP lacks, build, and show the main job
# make check        likewise, then test every function
# make thorough     the kernel's oracles, long comparisons, and tests beside other packages
# make check-current  the quick tests, and those against Wedderga, on conda-forge's GAP;
#                   GAP_PREFIX=folder takes the GAP that is installed there
# make coverage     the lines that the tests miss; TIER=thorough takes that tier
# make conformance  every command of the conformance suite on every test group
# make lint         the linters and the type checker
# make bench        the benchmark; THEIRS=path/to/Metacyclics.gap also times that
# make cliffs       find the commands that are slow in some form or at some order
# make install      copy the built package to PKGDIR, by default ~/.gap/pkg
# make dist         install the TeX that is lacking, and make the release archive
# make picture      draw the manual's subgroup lattice again
# make clean        remove what was built
#
# All paths are relative, so the folder's own path may hold spaces.

.PHONY: all kernel doc run check test thorough test-thorough check-current coverage \
	conformance lint bench cliffs install dist picture clean FORCE
.DELETE_ON_ERROR:

ifneq ($(filter-out run check thorough check-current coverage dist clean,$(or $(MAKECMDGOALS),all)),)
include config.mk
endif

BIN = bin/$(GAParch)
RUST = rust-kernel/target/release
MANIFEST = --manifest-path rust-kernel/Cargo.toml
CARGO_FLAGS = $(MANIFEST) --locked --target-dir rust-kernel/target

# The release archive brings its crates.
ifneq ($(wildcard rust-kernel/vendor),)
CARGO_FLAGS += --offline --config 'source.crates-io.replace-with="vendor"' \
	--config 'source.vendor.directory="rust-kernel/vendor"'
endif

RUN_GAP = "$(GAP)" -q -b --quitonbreak
CFLAGS ?= -O2
SHIM_FLAGS = $(patsubst -I%,-isystem %,$(GAP_CPPFLAGS)) $(GAC_CFLAGS) \
	$(CFLAGS) -Wall -Wextra

ifeq ($(shell uname),Darwin)
LIBRARY = libmetacyclic_kernel.dylib
RPATH = @loader_path
NAME_LIBRARY = install_name_tool -id @rpath/$(LIBRARY)
else
LIBRARY = libmetacyclic_kernel.so
RPATH = $$ORIGIN
NAME_LIBRARY = true
endif

all: kernel doc

kernel: $(BIN)/metacyclic.so

doc: doc/manual.six

config.mk:
	./configure

$(RUST)/$(LIBRARY): FORCE
	@command -v "$(CARGO)" >/dev/null || { echo "found no cargo: install Rust" \
		"(see https://rustup.rs), then run ./configure and make again" >&2; exit 1; }
	"$(CARGO)" build --release $(CARGO_FLAGS)

# The old files are removed, not overwritten: a running GAP may have them mapped.
$(BIN)/metacyclic.so: rust-kernel/shim/metacyclic.c rust-kernel/shim/metacyclic_kernel.h \
		$(RUST)/$(LIBRARY) config.mk
	mkdir -p $(BIN)
	rm -f $@ $(BIN)/$(LIBRARY)
	cp $(RUST)/$(LIBRARY) $(BIN)/
	@$(NAME_LIBRARY) $(BIN)/$(LIBRARY)
	$(CC) $(SHIM_FLAGS) $< -o $@ $(GAC_LDFLAGS) $(LDFLAGS) \
		-L$(BIN) -lmetacyclic_kernel '-Wl,-rpath,$(RPATH)'

doc/manual.six: $(wildcard doc/*.xml doc/*.g doc/*/*.g) makedoc.g PackageInfo.g
	$(RUN_GAP) -A makedoc.g </dev/null

run:
	@dev/setup.sh run
	@$(MAKE) --no-print-directory all
	@dev/gap.sh dev/demo.g

check:
	@dev/setup.sh run
	@$(MAKE) --no-print-directory test

test: all
	dev/test.sh tst/testall.g

thorough:
	@dev/setup.sh thorough
	@$(MAKE) --no-print-directory test-thorough

test-thorough: all
	"$(CARGO)" test $(CARGO_FLAGS)
	dev/test.sh tst/testthorough.g

check-current:
	@GAP_PREFIX="$(GAP_PREFIX)" dev/current.sh

coverage:
	@dev/coverage/run.sh "$(or $(TIER),quick)"

conformance: kernel
	@dev/setup.sh thorough
	dev/gap.sh tst/testconformance.g

lint: kernel
	@dev/setup.sh lint
	"$(CARGO)" fmt $(MANIFEST) --check
	"$(CARGO)" check $(CARGO_FLAGS)
	"$(CARGO)" clippy $(CARGO_FLAGS) --all-targets -- -D warnings
	$(CC) $(SHIM_FLAGS) -Werror -fsyntax-only rust-kernel/shim/metacyclic.c
	PATH="build/venv/bin:$$PATH" gaplint *.g doc/*.xml doc/*.g doc/*/*.g \
		$$(find gap dev tst -name '*.g[di]' -o -name '*.g' -o -name '*.tst')
	dev/gap.sh -A dev/layers.g
	shellcheck configure .ci/run dev/*.sh dev/*/*.sh

bench: kernel
	@dev/setup.sh bench
	@THEIRS="$(THEIRS)" ROWS="$(ROWS)" dev/gap.sh dev/bench/run.g

cliffs: kernel
	@dev/setup.sh bench
	@ROWS="$(ROWS)" dev/gap.sh -m 512m -o 8g dev/cliffs/run.g

install: all
	@PKGDIR="$(PKGDIR)" dev/install.sh

dist:
	@dev/setup.sh dist
	@dev/dist.sh

picture: kernel
	@dev/setup.sh picture
	dev/gap.sh -c 'LoadPackage("metacyclic", false);; Read("doc/lattice.g");'
	dot -Tpng -Gdpi=150 lattice.dot -o doc/lattice.png
	rm lattice.dot

clean:
	rm -rf bin build rust-kernel/target
