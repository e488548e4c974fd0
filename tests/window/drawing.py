"""What the tests of the canvas share: a window on a file, and a way to read its drawing."""

import json
from pathlib import Path
from typing import Any, ClassVar, Optional

from harness import App, WindowTest, wait_for
from harness.accessible import Widget

Json = dict[str, Any]


def instance(nodes: list[Json], arcs: list[Json], **more: Any) -> str:
    return json.dumps({"format": "weir-instance", "version": 1, "nodes": nodes, "arcs": arcs,
                       **more})


def read(path: Path) -> Json:
    document: Json = json.loads(path.read_text())
    return document


def names(document: Json) -> list[str]:
    return [node["id"] for node in document["nodes"]]


def places(document: Json) -> dict[str, tuple[float, float]]:
    return {node["id"]: (node["x"], node["y"]) for node in document["nodes"]}


def ends(document: Json) -> list[str]:
    return [f"{arc['from']}>{arc['to']}" for arc in document["arcs"]]


class DrawingTest(WindowTest):
    """An empty drawing is shown at 100% from (0, 0), so its coordinates are the canvas's."""

    canvas: ClassVar[Widget]
    corner: ClassVar[tuple[int, int]]
    path: ClassVar[Path]

    @classmethod
    def start(cls, *files: Path, env: Optional[dict[str, str]] = None) -> App:
        app = cls.launch(*files, env=env)
        cls.canvas = app.find("Graph canvas")
        cls.corner = app.point(cls.canvas, 0, 0)
        return app

    @classmethod
    def start_on(cls, name: str, text: str) -> App:
        cls.path = cls.desktop.home / f"{name}.weir"
        cls.path.write_text(text)
        app = cls.start(cls.path)
        app.window(name)
        return app

    def at(self, x: int, y: int) -> tuple[int, int]:
        return self.corner[0] + x, self.corner[1] + y

    def saved(self) -> Json:
        """Presses Ctrl+S, and returns what that wrote."""
        before = self.path.stat().st_mtime_ns
        self.app.key("ctrl+s")
        wait_for(lambda: self.path.stat().st_mtime_ns != before, "the file to be written")
        return read(self.path)

    def hear(self, words: str) -> None:
        """Waits until the canvas says this to a screen reader."""
        wait_for(lambda: words in self.canvas.description, f"the canvas to say {words!r}")

    def enter(self, field: str, text: str) -> None:
        """Types into the field that has opened on the canvas."""
        self.canvas.find(field, "text box")
        self.app.type(text)
        self.app.key("Return")

    def export_proven(self, name: str) -> Json:
        """Presses Ctrl+E, and returns the solution once the checker has accepted it."""
        path = self.desktop.home / name
        self.app.key("ctrl+e")
        self.app.choose_file(path)
        wait_for(path.exists, "the export")
        self.cli("check", path)
        return read(path)
