"""courses.py FOLDER writes each chapter of the built-in lessons as a course and as two links, for the fuzzers' seeds."""

import base64
import json
import sys
import urllib.parse
import zlib
from pathlib import Path

folder = Path(sys.argv[1])
for name in ("courses", "links"):
    (folder / name).mkdir(parents=True, exist_ok=True)
for chapter in "1234":
    lessons = [json.loads(path.read_bytes()) for path in sorted(Path("resources/lessons").glob(f"{chapter}*.json"))]
    course = json.dumps({"title": f"Chapter {chapter}", "lessons": lessons}, ensure_ascii=False, indent=1).encode()
    packed = base64.urlsafe_b64encode(len(course).to_bytes(4, "big") + zlib.compress(course)).decode().rstrip("=")
    (folder / "courses" / chapter).write_bytes(course)
    (folder / "links" / f"{chapter}-plain").write_text(f"lesson={urllib.parse.quote(course)}&step=2")
    (folder / "links" / f"{chapter}-packed").write_text(f"lesson=z.{packed}&step=2")
