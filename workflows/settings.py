"""Reads the config, and refuses whatever in it would be ignored or misread."""

import os
import shlex

from snakemake.exceptions import WorkflowError

RESOURCES = {"mem_mb": 4000, "runtime": 240}
JOB_KEYS = {"shards", "threads", "options", "merge_options", *RESOURCES}
SECTION_KEYS = {
    "network": {"file", "rivers", "coords", "options", *RESOURCES},
    "distances": JOB_KEYS,
    "per_locus": JOB_KEYS,
    "resistance": JOB_KEYS | {"genmat"},
    "ancestry": JOB_KEYS,
    "cost": JOB_KEYS | {"patches", "raster"},
}
TOP_KEYS = {"output", "seed", "genotypes", "popmap", *SECTION_KEYS}


class Section:
    def __init__(self, values, known, prefix=""):
        self.values, self.prefix = {} if values is None else values, prefix
        if not isinstance(self.values, dict):
            raise WorkflowError(f"config: {prefix[:-1]} takes keys: {', '.join(sorted(known))}")
        for key in self.values:
            if key not in known:
                self.refuse(key, f"is not known; choose from {', '.join(sorted(known))}")

    def refuse(self, key, fault):
        raise WorkflowError(f"config: {self.prefix}{key} {fault}")

    def has(self, key):
        return self.values.get(key) is not None

    def path(self, key, default=None):
        if not self.has(key):
            return default or self.refuse(key, "is missing; name the file")
        path = os.path.normpath(str(self.values[key]))
        if set(path) & set("{}\n") or path != path.strip():
            self.refuse(key, "has a brace, a line break or a space at its end; rename it")
        return os.path.abspath(path) if path.startswith("-") else path

    def file(self, key):
        path = self.path(key)
        return path if os.path.exists(path) else self.refuse(key, f"is {path}: no such file")

    def whole(self, key, default, least=1):
        value = self.values.get(key, default)
        if str(value).isdecimal() and int(value) >= least:
            return int(value)
        self.refuse(key, f"takes a whole number from {least} up, not {value!r}")

    def words(self, key):
        """Options are split as a shell would split them, but no shell sees them."""
        value = self.values.get(key) or []
        try:
            return [str(word) for word in value] if isinstance(value, list) else shlex.split(str(value))
        except ValueError as error:
            self.refuse(key, f"cannot be split into words: {error}")

    def resources(self):
        return {key: self.whole(key, default) for key, default in RESOURCES.items()}


def read_config(config):
    """The top level, and the sections that are there, by name."""
    top = Section(config, TOP_KEYS)
    names = [name for name in SECTION_KEYS if name in config]
    if not names:
        raise WorkflowError("config: there is no job; give --configfile, like config.example.yaml")
    return top, {name: Section(config[name], SECTION_KEYS[name], f"{name}.") for name in names}
