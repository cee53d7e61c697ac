#!/usr/bin/env python3
"""Writes the two files that go with the site and with the zip for Windows.

legal.py notices OUTPUT VERSION web|windows CACHE   the notices of all that is linked in, from the toolchains' cache
legal.py source OUTPUT VERSION                      the archive of lrperc's own source
"""
import fnmatch
import gzip
import hashlib
import io
import json
import os
import posixpath
import re
import sys
import tarfile
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# The source archive takes only these from the top of the project, where a user's own files may lie too.
SOURCE = (".ci .clang-* .gitignore CMakeLists.txt CMakePresets.json COPYING* LICEN[CS]E* README.md run "
          "app docs engine resources tests translations widgets").split()
GENERATED = {"node_modules", "__pycache__"}

QT_MODULES = {"qtcore", "qtgui", "qtwidgets", "qtprintsupport", "qtsvg"}
# Those modules bundle these parts for other systems, or for features that resources/toolchains/prepare turns off.
QT_UNUSED = ("android-* cocoa-* extra-cmake-modules forkfd kwin libjpeg pixman qeventdispatcher_cf vulkan* "
             "xcb-*").split()
QT_UNUSED_ON = {"web": ["d3d12*", "rhi-miniengine-*"], "windows": ["dejayvu", "freetype*", "opengl-*"]}


def pins(name):
    """Returns the rows of a list in resources/toolchains by their first word."""
    lines = (ROOT / "resources/toolchains" / name).read_text().splitlines()
    return {line.split()[0]: line.split()[1:] for line in lines if line and not line.startswith("#")}


def matches(name, patterns):
    return any(fnmatch.fnmatchcase(name, pattern) for pattern in patterns)


def decoded(content):
    """Returns the text of a file in UTF-8, or in Latin-1 as some old ones are."""
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("latin-1")


class Archive:
    """The files of a pinned source archive that match some patterns. They are read in one pass."""

    def __init__(self, cache, name, *patterns):
        place, checksum = pins("sources.txt")[name]
        path = cache / "sources" / posixpath.basename(place)
        if not path.is_file() or hashlib.sha256(path.read_bytes()).hexdigest() != checksum:
            sys.exit(f"{path} is missing or damaged. Put {place} from a Debian mirror there.")
        self.version = re.search(r"_([0-9.]*[0-9])", path.name)[1]
        self.origin = f"Source: {place} in a Debian mirror\nSHA-256: {checksum}"
        self.files = {}
        with tarfile.open(path, "r") as archive:
            for member in archive:
                inner = member.name.partition("/")[2]
                if member.isfile() and matches(inner, patterns):
                    self.files[inner] = decoded(archive.extractfile(member).read())

    def copyrights(self, *patterns):
        """Returns the distinct copyright lines in the comments of the matching files."""
        line = re.compile(r"^[ \t/*]*(Copyright \([Cc]\) \d.*?)[ \t\r/*]*$", re.MULTILINE)
        found = {" ".join(text.split()) for name, content in self.files.items() if matches(name, patterns)
                 for text in line.findall(content)}
        if not found:
            sys.exit(f"No copyright line was found in {' '.join(patterns)}.")
        return "\n".join(sorted(found))


class Notices:
    """The sections of notices.txt. A long text stands once, and later sections refer to it."""

    def __init__(self):
        self.sections = []
        self.first_use = {}

    def add(self, title, *texts):
        parts = [f"{title}\n{'=' * len(title)}"]
        for text in filter(None, texts):
            first = self.first_use.setdefault("".join(text.split()), title) if len(text) > 2000 else title
            parts.append(text.replace("\r", "").strip("\n") if first == title
                         else f'The licence is the one that stands in full under "{first}" above.')
        self.sections.append("\n\n".join(parts))


def wrapped(text):
    return textwrap.fill(text, 80, break_on_hyphens=False)


def own_notice(title):
    """Returns the paragraphs of a section of resources/packaging/copyright, from its copyright line on."""
    text = (ROOT / "resources/packaging/copyright").read_text()
    section = next(part for part in text.split("\n\n\n") if part.startswith(title + "\n"))
    return section[section.index("Copyright"):].split("\n\n")


def add_bundled(notices, platform, module, licences):
    """Adds the code of others that a module of Qt describes in its attribution files."""
    for path in sorted(fnmatch.filter(module.files, "*/qt_attribution.json")):
        entries = json.loads(module.files[path], strict=False)
        for entry in entries if isinstance(entries, list) else [entries]:
            if entry["QDocModule"] not in QT_MODULES or matches(entry["Id"], QT_UNUSED + QT_UNUSED_ON[platform]):
                continue
            names = entry.get("LicenseFiles") or filter(None, [entry.get("LicenseFile")])
            texts = [module.files[posixpath.normpath(f"{posixpath.dirname(path)}/{name}")] for name in names]
            texts = texts or [licences[f"LICENSES/{name}.txt"] for name in re.split(" AND | OR ", entry["LicenseId"])]
            holders = entry["Copyright"]
            notices.add(f"{entry['Name']} {entry.get('Version', '')}".strip() + ", in Qt",
                        holders if isinstance(holders, str) else "\n".join(holders), entry["License"], *texts)


def add_qt(notices, platform, cache):
    wanted = ("*/qt_attribution.json", "*LICEN[CS]E*", "*COPYING*")
    sources = [f"src/{folder}/*.cpp" for folder in ("corelib", "gui", "widgets", "printsupport", "svg", "plugins/*/w*")]
    base = Archive(cache, "qtbase", *wanted, *sources)
    svg = Archive(cache, "qtsvg", *wanted, *sources)
    terms = wrapped("It is linked statically, under the GNU Lesser General Public License, version 3, which adds "
                    "permissions to the GNU General Public License above. The translations of its dialogs come from "
                    "the Qt project too.")
    for title, module in ("Qt", base), ("Qt SVG", svg):
        notices.add(f"{title} {module.version}", module.origin, module.copyrights(*sources), terms,
                    base.files["LICENSES/LGPL-3.0-only.txt"])
    for module in base, svg:
        add_bundled(notices, platform, module, base.files)


def add_libraries(notices, cache):
    gsl = Archive(cache, "gsl", "COPYING", "*.c")
    # The archive itself has lost a letter of this name.
    holders = gsl.copyrights("*.c").replace("T\ufffdhtinen", "Tähtinen")
    notices.add(f"GNU Scientific Library {gsl.version}", gsl.origin, holders, gsl.files["COPYING"])
    plot = Archive(cache, "qcustomplot", "GPL.txt", "qcustomplot.h")
    patch = Archive(cache, "qcustomplot-debian")
    notices.add(f"QCustomPlot {plot.version}", plot.origin, "It is built with Debian's patch 02_fix_header_build.",
                patch.origin, plot.copyrights("qcustomplot.h"), plot.files["GPL.txt"])
    highway = Archive(cache, "highway", "LICENSE")
    notices.add(f"Highway {highway.version}", highway.origin, own_notice("Highway")[0], highway.files["LICENSE"])
    random = Archive(cache, "random123")
    notices.add(f"Random123 {random.version}", random.origin, *own_notice("Random123"))
    gif = Archive(cache, "giflib", "COPYING", "openbsd-reallocarray.c")
    notices.add(f"giflib {gif.version}", gif.origin, gif.files["COPYING"],
                gif.files["openbsd-reallocarray.c"].partition("*/")[0] + "*/")


def add_runtime(notices, platform, cache):
    compiler = cache / f"conda-{platform}"

    def package(name):
        version, build, checksum = pins(f"conda-{platform}.txt")[name]
        return version, f"Package: {name} {version} {build} of conda-forge\nSHA-256: {checksum}"

    if platform == "web":
        version, origin = package("emscripten")
        folder = compiler / f"lib/emscripten-{version}"
        notices.add(f"Emscripten {version}", origin, (folder / "LICENSE").read_text())
        for title, path in (("musl", "libc/musl/COPYRIGHT"), ("libc++", "libcxx/LICENSE.TXT"),
                            ("libc++abi", "libcxxabi/LICENSE.TXT"), ("libunwind", "libunwind/LICENSE.TXT"),
                            ("compiler-rt", "compiler-rt/LICENSE.TXT"), ("mimalloc", "mimalloc/LICENSE")):
            notices.add(f"{title}, in Emscripten", (folder / "system/lib" / path).read_text())
        return
    # The packages of MinGW-w64 lack the notices of its runtime, so those come from the source of the same release.
    runtime = "COPYING.MinGW-w64-runtime/COPYING.MinGW-w64-runtime.txt"
    threads = "mingw-w64-libraries/winpthreads/COPYING"
    mingw = Archive(cache, "mingw-w64", runtime, threads)
    for title, name, path in ("MinGW-w64 runtime", "crt", runtime), ("winpthreads", "winpthreads", threads):
        notices.add(f"{title} {mingw.version}", package(f"mingw-w64-ucrt-x86_64-{name}-git")[1], mingw.origin,
                    mingw.files[path])
    version, origin = package("libstdcxx-devel_win-64")
    header = compiler / f"lib/gcc/x86_64-w64-mingw32/{version}/include/c++/bits/stl_vector.h"
    # That header begins with the notices of the Free Software Foundation, Hewlett-Packard and Silicon Graphics.
    notices.add(f"libstdc++ and libgcc {version}", origin, package("libgcc-devel_win-64")[1],
                header.read_text().partition("/** @file")[0].partition("\n")[2],
                (compiler / "share/licenses/gcc/RUNTIME.LIBRARY.EXCEPTION").read_text())


def notices_text(version, platform, cache):
    notices = Notices()
    notices.add(f"lrperc {version}", (ROOT / "resources/packaging/copyright").read_text().partition("\n\n")[0], wrapped(
        "The program contains the libraries below. The GNU Scientific Library and QCustomPlot are under the GNU "
        "General Public License, version 3, so the program may be passed on only under the terms of that licence. "
        "It comes with no warranty."), wrapped(
        f"lrperc-source.tar.gz, beside this file, holds lrperc's source. There `./run {platform}` fetches the "
        "archives and packages named below and builds the program again. resources/toolchains says how each library "
        "is built, and is the place to put in a changed one."))
    add_libraries(notices, Path(cache))
    add_qt(notices, platform, Path(cache))
    add_runtime(notices, platform, Path(cache))
    return ("\n\n\n".join(notices.sections) + "\n").encode()


def source_files(path):
    if path.is_file():
        yield path
    elif path.is_dir() and path.name not in GENERATED and not (path / "CMakeCache.txt").exists():
        for child in sorted(path.iterdir()):
            yield from source_files(child)


def source_archive(version):
    """Returns the same bytes for the same files, whatever their times and owners."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.GNU_FORMAT) as archive:
        for top in sorted(path for path in ROOT.iterdir() if matches(path.name, SOURCE)):
            for path in source_files(top):
                content = path.read_bytes()
                member = tarfile.TarInfo(f"lrperc-{version}/{path.relative_to(ROOT)}")
                member.size = len(content)
                member.mode = 0o755 if path.stat().st_mode & 0o100 else 0o644
                # Ninja takes a file of time zero for a missing one, so all files get the start of the year 2000.
                member.mtime = 946684800
                archive.addfile(member, io.BytesIO(content))
    return gzip.compress(packed.getvalue(), compresslevel=6, mtime=0)


def main(kind, output, *arguments):
    content = {"notices": notices_text, "source": source_archive}[kind](*arguments)
    output = Path(output)
    # An unchanged file keeps its time, so that nothing is packed again.
    if not output.is_file() or output.read_bytes() != content:
        output.parent.mkdir(parents=True, exist_ok=True)
        output.with_suffix(".part").write_bytes(content)
        os.replace(output.with_suffix(".part"), output)


if __name__ == "__main__":
    main(*sys.argv[1:])
