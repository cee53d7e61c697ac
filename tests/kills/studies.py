"""The studies that the kill trial runs, and what it reads from their files."""

import json
from typing import NamedTuple

# Each count takes a few tenths of a second, so that a study lasts for several kills.
# name: (options, values of sigma, sizes, grid, realizations)
SYSTEMS = {
    "chain": ("--model chain", "0.4,0.5", "64,256", "0.2:0.3:5", 40_000),
    "p1": ("--model chain --p1 0.5", "0.4,0.5", "64,256", "0.1:0.2:5", 40_000),
    "nested": ("--model chain --sampling nested", "0.7,0.8", "64,256", "0.4:0.55:5", 10_000),
    "square": ("--model square", None, "8,16", "0.45:0.55:5", 40_000),
    "sites": ("--model sites", None, "8,16", "0.55:0.65:5", 40_000),
    "ising": ("--model ising", "0.6,0.75", "16,64", "0.3:0.4:5", 40_000),
    "plane": ("--model plane", "0.8,1", "8,16", "0.1:0.15:5", 30_000),
    "growth": ("--method growth", "0.4,0.5", "16,64,256", "0.24:0.26:5", 100_000),
}


class Study(NamedTuple):
    system: str
    command: str
    style: str  # "grid": given; "pilot": it finds its own window; "timed": it chooses sizes and counts, and never ends
    arguments: list


def all_studies(random):
    """Returns every command on every system in every style, in random order and with random seeds."""
    studies = []
    for system, (options, sigmas, sizes, grid, count) in SYSTEMS.items():
        for command in ("run", "critical", "scan") if sigmas else ("run", "critical"):
            for style in ("grid", "pilot", "timed"):
                line = f"{command} {options} --seed {random.getrandbits(64)}"
                if sigmas:
                    line += f" --sigmas {sigmas}" if command == "scan" else f" --sigma {sigmas.split(',')[1]}"
                if system != "growth":
                    line += " --boundary " + random.choice(["open", "periodic"])
                if style != "pilot":
                    line += f" --grid {grid}"
                if style != "timed" or command == "run":
                    line += f" --sizes {sizes}"
                share = (count // 2 if command == "scan" else count) + random.randrange(64)
                line += " --seconds 1e6" if style == "timed" else f" --realizations {share}"
                studies.append(Study(system, command, style, line.split()))
    random.shuffle(studies)
    return studies


def parse(content):
    """Returns a file's JSON with real numbers as their digits, and without the time that a scan's rows took."""
    document = json.loads(content, parse_float=str)
    for row in document.get("scan", {}).get("rows", []):
        del row["seconds"]
    return document


def parts(document):
    """Returns the study of a file, or those of the rows that have begun, by row."""
    if "study" in document:
        return {0: document["study"]}
    return {index: row["study"] for index, row in enumerate(document["scan"]["rows"]) if row["study"]}


def counts(document):
    """Returns the realizations in each bin, by row, size and bin."""
    return {
        (row, size, index): one["count"]
        for row, study in parts(document).items()
        for size, bins in zip(study["parameters"]["sizes"], study["bins"])
        for index, one in enumerate(bins)
    }


def repeating(study):
    """Returns the arguments of one run that reaches the counts of a part."""
    parameters = study["parameters"]
    (source,) = study["sources"]
    arguments = ["run", "--seed", source["seed"], "--counts", ",".join(map(str, source["done"]))]
    arguments += ["--sizes", ";".join(map(str, parameters["sizes"]))]
    arguments += ["--grid", "{min}:{max}:{points}".format(**parameters["grid"])]
    for name in parameters.keys() - {"sizes", "grid"}:
        if parameters[name] not in (None, "infinite"):
            arguments += ["--" + name, str(parameters[name])]
    return arguments
