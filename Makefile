# Everything here needs only Node 20 and make, except where a target says otherwise.
PNPM := npx --yes $(shell node -p "require('./package.json').packageManager")
TURBO := $(PNPM) exec turbo run
export TURBO_TELEMETRY_DISABLED := 1

.PHONY: build compile install demo docs pack release test test-cluster format native bench fuzz clean

build: compile ## the tools, in dist/bin
	node scripts/bundle.js

compile: install
	$(TURBO) build

install: node_modules/.installed

node_modules/.installed: package.json pnpm-lock.yaml pnpm-workspace.yaml $(wildcard packages/*/package.json tools/*/package.json)
	$(PNPM) install --frozen-lockfile
	@touch $@

demo: build ## the pipeline on a generated river, in demo/
	@sh scripts/demo.sh demo

docs: install ## docs/reference.md, from the flags
	node scripts/reference.js > docs/reference.md.new && mv docs/reference.md.new docs/reference.md

pack: build ## thalweg-VERSION.tgz, for npm install
	node scripts/pack.js

release: install ## the next version and its changelogs from .changeset, then the package; publishes nothing
	$(PNPM) run bump
	$(PNPM) run format
	$(MAKE) pack

test: build ## lint, type-check and test
	$(TURBO) lint typecheck test --concurrency=2 --log-order=grouped

test-cluster: build ## the Snakefile on a one-node Slurm; needs slurm-wlm, munge and snakemake
	node --test test/cluster/slurm.test.js

format: install
	$(PNPM) run format

native: install ## gdal-async; needs the system's GDAL headers and a C++ compiler
	sh scripts/native.sh

# With the reference BLAS in place of OpenBLAS, plink2 --pca and SciPy would be needlessly slow.
PEERS := plink2 plink1.9 tabix gdal-bin r-cran-lme4 r-cran-nnls r-cran-vegan r-cran-ecodist python3-scipy libopenblas0-pthread

bench: build ## time, memory and validation, after installing the peers from Debian; see docs/benchmarks.md
	sh scripts/debian.sh $(PEERS)
	node test/bench/run.js $(PARTS)

fuzz: build ## mutated files through our parsers, at length; ARGS is "CASES SEED"
	node test/fuzz/run.js $(ARGS)

clean:
	rm -rf dist demo thalweg-*.tgz .turbo packages/*/dist tools/*/dist
