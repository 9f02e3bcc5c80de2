"""The calls that the Snakefile runs, with the files that each reads and writes."""

import os
import re
import shlex
from collections import namedtuple

Step = namedtuple("Step", "call inputs outputs resources")

SIDES = ".dbf .shx .prj .cpg .DBF .SHX .PRJ .CPG .bim .fam .map .vcfsnp .samples .id".split()


def companions_of(path):
    """The side files that a tool may find beside a file, or all that is in a FileGDB."""
    if path.endswith(".gdb") and os.path.isdir(path):
        return [os.path.join(path, name) for name in os.listdir(path)]
    name = re.sub(r"\.gz$", "", path)
    stems = [name, os.path.splitext(name)[0]]
    return [stem + side + packing for stem in stems for side in SIDES for packing in ["", ".gz"]]


def with_files_named(inputs, options):
    """Adds the files that options name, and each file's companions, so that a change to any counts."""
    named = [
        word.partition("=")[2] if word.startswith("--") else word
        for before, word in zip(["", *options], options)
        if "--paths" not in (before, word.partition("=")[0])
    ]
    companions = [side for path in [*inputs, *named] for side in companions_of(path)]
    found = [path for path in [*named, *companions] if os.path.isfile(path) and "{" not in path]
    return sorted({*inputs, *map(os.path.normpath, found)})


class Job:
    """Shards that each run `call`, and a merge that by default repeats it; or else one plain run."""

    def __init__(self, name, section, folder, call, inputs, results, writes, merge=None):
        self.name = name
        self.shards, self.threads = section.whole("shards", 1), section.whole("threads", 1)
        self.part = f"{folder}/parts/{name}.{{shard}}-of-{self.shards}.part"
        parts = [self.part.format(shard=i + 1) for i in range(self.shards)]
        options, resources = section.words("options"), section.resources()
        self.shard = Step(call + options, with_files_named(inputs, options), [self.part], resources)
        # A search always leaves a part, since its merge is another tool with other flags.
        self.is_split = self.shards > 1 or call[0] == "resist-ga"
        ending, inputs = section.words("merge_options") + writes, self.shard.inputs
        if self.is_split:
            merging = [*(merge or self.shard.call), *ending, "--merge", *parts]
            self.last = Step(merging, inputs + parts, results, resources)
        else:
            self.last = Step(self.shard.call + ending, inputs, results, resources)

    def shard_call(self, shard):
        part = self.part.format(shard=shard)
        return [*self.shard.call, "--shard", f"{shard}/{self.shards}", "-o", part]

    def resume_flags(self, shard):
        """Shell text. A search's checkpoint is named after its call and data, so no other finds it."""
        if self.shard.call[0] != "resist-ga":
            return ""
        files = f"find -L {shlex.join(self.shard.inputs)} -type f -exec cksum {{}} +"
        key = f"$( (echo {shlex.join(self.shard.call)}; {files}) | cksum | cut -d ' ' -f 1)"
        part = shlex.quote(self.part.format(shard=shard))
        return f"--resume --checkpoint {part}.{key}.checkpoint.json"


class Plan:
    def __init__(self, top, sections):
        self.top, self.sections = top, sections
        self.folder = top.path("output", "results")
        self.seed = ["--seed", str(top.whole("seed", 1, least=0))]
        self.popmap = ["--popmap", top.file("popmap")] if top.has("popmap") else []
        self.network_file, self.network_step = None, None
        if "network" in sections:
            self.plan_network(sections["network"])
        self.jobs = [
            Job(name, section, self.folder, **getattr(self, name)(section))
            for name, section in sections.items()
            if name != "network"
        ]

    def result(self, name):
        return f"{self.folder}/{name}"

    def network_for(self, name):
        return self.network_file or self.top.refuse("network", f"is missing, and {name} needs it")

    def plan_network(self, section):
        if section.has("file"):
            for key in filter(section.has, ["rivers", "coords", "options"]):
                section.refuse(key, "is for building a network, but file names one; keep one")
            self.network_file = section.file("file")
            return
        rivers, coords = section.file("rivers"), section.file("coords")
        options = self.popmap + section.words("options")
        self.network_file = self.result("network.geojson")
        self.network_step = Step(
            ["st-network", rivers, "--coords", coords, *options, "-o", self.network_file],
            with_files_named([rivers, coords], options),
            [self.network_file],
            section.resources(),
        )

    def distances(self, _):
        genotypes, matrix = self.top.file("genotypes"), self.result("genetic.tsv")
        groups = ["--network", self.network_file] if self.network_file else self.popmap
        return dict(
            call=["st-gendist", genotypes, *groups, *self.seed],
            inputs=[genotypes, *groups[1:]],
            merge=["st-gendist"],
            writes=["-o", matrix],
            results=[matrix],
        )

    def per_locus(self, _):
        genotypes, network = self.top.file("genotypes"), self.network_for("per_locus")
        fit, loci = self.result("per-locus.geojson"), self.result("loci.tsv")
        return dict(
            call=["st-fit", network, "--genotypes", genotypes, "--per-locus", *self.seed],
            inputs=[network, genotypes],
            merge=["st-fit", network, *self.seed],
            writes=["--loci", loci, "-o", fit],
            results=[fit, loci],
        )

    def resistance(self, section):
        network, prefix = self.network_for("resistance"), self.result("resistance")
        is_computed = "distances" in self.sections and not section.has("genmat")
        matrix = self.result("genetic.tsv") if is_computed else section.file("genmat")
        return dict(
            call=["resist-ga", network, "-g", matrix, *self.seed],
            inputs=[network, matrix],
            merge=["resist-ensemble", network, "-g", matrix],
            writes=["-o", prefix],
            results=[f"{prefix}.{table}.tsv" for table in ["HallOfFame", "varImportance"]],
        )

    def ancestry(self, _):
        genotypes = self.top.file("genotypes")
        ancestry, entropy = self.result("ancestry.tsv"), self.result("entropy.tsv")
        return dict(
            call=["geno-snmf", genotypes, *self.seed],
            inputs=[genotypes],
            writes=["--entropy", entropy, "-o", ancestry],
            results=[ancestry, entropy],
        )

    def cost(self, section):
        patches, raster = section.file("patches"), section.file("raster")
        matrix = self.result("cost.tsv")
        return dict(
            call=["cost-dist", patches, "--resistance", raster],
            inputs=[patches, raster],
            writes=["-o", matrix],
            results=[matrix],
        )
