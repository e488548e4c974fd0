"""A running Weir, with a mouse, a keyboard and a camera."""

import contextlib
import os
import re
import tempfile
import time
from pathlib import Path
from typing import Iterator, Optional, Union

from gi.repository import GLib

from .accessible import ROOT, Name, Widget, matches
from .desktop import Desktop, Surface, stop
from .waiting import PATIENCE, wait_for

Point = tuple[int, int]
Target = Union[Widget, Point]

APP_ID = "io.github.weir_app.Weir"
BORDER = 5  # GTK draws this frame around a window where there is no compositor.
DOUBLE_CLICK_SECONDS = 0.5

APP_ENV = {
    "GDK_BACKEND": "x11",
    "GSK_RENDERER": "cairo",
    "GDK_DEBUG": "gl-disable",
    "G_DEBUG": "fatal-warnings",
    "G_SLICE": "always-malloc",
    "GSETTINGS_BACKEND": "keyfile",
    "GIO_USE_VFS": "local",
    "GIO_USE_VOLUME_MONITOR": "unix",
    "GTK_IM_MODULE": "simple",
    "ADW_DISABLE_PORTAL": "1",
    # GTK and Fontconfig keep their caches until the process ends.
    "LSAN_OPTIONS": "detect_leaks=0",
}


class App(Widget):
    """The root of the program's widgets. Points are in screen coordinates; see point()."""

    def __init__(self, desktop: Desktop, *arguments: Union[str, Path],
                 size: Optional[Point] = (1280, 800), env: Optional[dict[str, str]] = None,
                 program: Optional[str] = None) -> None:
        descriptor, log = tempfile.mkstemp(dir=desktop.root, suffix=".log")
        self._log = Path(log)
        self._last_press = (0.0, (0, 0))
        self.desktop = desktop
        self.scale = int((env or {}).get("GDK_SCALE", "1"))
        with open(descriptor, "wb") as output:
            command = [program or os.environ["WEIR"], *map(str, arguments)]
            self.process = desktop.spawn(command, {**APP_ENV, **(env or {})}, output)
        super().__init__(desktop, wait_for(self._find_bus_name, "the program to start"))
        self._main_id = wait_for(self._toplevels, "the window")[0].id
        if size is not None:
            self.resize(*size)
        self._keep_keyboard()

    # The process

    @property
    def log(self) -> str:
        """All that the program has printed."""
        return self._log.read_text(errors="replace")

    def assert_running(self) -> None:
        if self.process.poll() is not None:
            raise AssertionError(f"the program ended with {self.process.returncode}:\n{self.log}")

    def wait_exit(self) -> int:
        return self.process.wait(PATIENCE)

    def stop(self) -> None:
        stop(self.process)

    def kill(self) -> None:
        """Ends the program as a crash would."""
        self.process.kill()
        self.process.wait()

    def settle(self) -> None:
        """Returns once the main loop has come round, and so has read the input sent so far."""
        try:
            for _ in range(3):
                self.call("Accessible.GetRoleName")
        except GLib.Error:
            if self.wait_exit() != 0:
                self.assert_running()

    def action(self, name: str, parameter: Optional[str] = None) -> None:
        """Activates "app.…", or "win.…" of the first window's action map.

        `parameter` is in GVariant's text form.
        """
        scope, _, name = name.partition(".")
        path = "/" + APP_ID.replace(".", "/") + ("/window/1" if scope == "win" else "")
        if name not in self.desktop.call(APP_ID, path, "org.gtk.Actions.List"):
            raise AssertionError(f"the action map has no {scope}.{name}")
        values = [] if parameter is None else [GLib.Variant.parse(None, parameter)]
        self.desktop.call(APP_ID, path, "org.gtk.Actions.Activate", "sava{sv}", name, values, {})

    # Windows

    def window(self, title: Name = None) -> Widget:
        """Waits for a window or dialog with this title, and gives it the keyboard."""
        found = wait_for(lambda: [each for each in self.children if matches(title, each.name)],
                         f"the window {title!r}")[0]
        self.desktop.focus(self._surface_of(found))
        self.settle()
        return found

    def resize(self, width: int, height: int) -> None:
        """Sets the main window's size, without its frame. GTK may insist on a larger one."""
        self.desktop.xdotool("windowmove", self._main_id, 0, 0, "windowsize", self._main_id,
                             (width + 2 * BORDER) * self.scale, (height + 2 * BORDER) * self.scale)
        window = self.children[0]
        wait_for(lambda: self._fills(window, self._main_surface(), BORDER), "the window's new size")

    # The mouse

    def point(self, widget: Widget, x: Optional[float] = None, y: Optional[float] = None) -> Point:
        """Returns the screen point at (x, y) within `widget`; by default, its centre."""
        wait_for(lambda: widget.box[2] > 0, f"{widget.name!r} to get a size")
        origin = self._origin(widget)
        left, top, width, height = widget.box
        left += round(width / 2 if x is None else x)
        top += round(height / 2 if y is None else y)
        return origin[0] + left * self.scale, origin[1] + top * self.scale

    def move(self, target: Target) -> Point:
        point = self.point(target) if isinstance(target, Widget) else target
        self._send("mousemove", *point)
        return point

    def click(self, target: Target, button: int = 1, count: int = 1, hold: str = "") -> None:
        """Clicks, with the key `hold` (such as "shift") held down."""
        self._approach(target)
        self._send("click", "--repeat", count, "--delay", 1, button, hold=hold)
        self._last_press = (time.monotonic(), self._last_press[1])

    def double_click(self, target: Target) -> None:
        self.click(target, count=2)

    def right_click(self, target: Target) -> None:
        self.click(target, button=3)

    def drag(self, start: Target, end: Target, button: int = 1, hold: str = "") -> None:
        with self.dragging(start, end, button, hold):
            pass

    @contextlib.contextmanager
    def dragging(self, start: Target, end: Target, button: int = 1,
                 hold: str = "") -> Iterator[None]:
        """Drags, and lets go only at the end of the `with` block."""
        x1, y1 = self.point(end) if isinstance(end, Widget) else end
        x0, y0 = self._approach(start)
        with self.holding(hold):
            self._send("mousedown", button)
            try:
                for step in (1, 2, 3, 4):
                    self.move((x0 + (x1 - x0) * step // 4, y0 + (y1 - y0) * step // 4))
                yield
            finally:
                self._send("mouseup", button)

    @contextlib.contextmanager
    def holding(self, key: str) -> Iterator[None]:
        if key:
            self._send("keydown", key)
        try:
            yield
        finally:
            if key:
                self._send("keyup", key)

    def scroll(self, target: Target, notches: int, hold: str = "") -> None:
        """Turns the wheel: downwards for positive `notches`."""
        self.move(target)
        self._send("click", "--repeat", abs(notches), "--delay", 1, 5 if notches > 0 else 4,
                   hold=hold)

    # The keyboard

    def key(self, *keys: str) -> None:
        """Presses each key in turn: key("ctrl+a", "Delete")."""
        for key in keys:
            self._keep_keyboard()
            self._send("key", "--delay", 0, key)

    def type(self, text: str) -> None:
        self._keep_keyboard()
        self._send("type", "--delay", 2, "--", text)

    def choose_file(self, path: Union[str, Path]) -> None:
        """Answers the file chooser that is open or about to open, for saving or for opening."""
        def chooser() -> Optional[Widget]:
            return next((window for window in self.children[1:] if window.peek("Cancel")
                         and window.peek(re.compile("^(Home|Other Locations)$"))), None)

        dialog = wait_for(chooser, "the file chooser")
        self.desktop.focus(self._surface_of(dialog))
        self.key("ctrl+l")
        entry = wait_for(lambda: next((entry for entry in dialog.search(role="text box")
                                       if "focused" in entry.states), None), "the location field")
        entry.call("EditableText.SetTextContents", "s", str(path))

        # The chooser ignores Return until it has read the folder, and does not say when that is.
        def closed() -> bool:
            return all(window.path != dialog.path for window in self.children)

        def accepted() -> bool:
            self._send("key", "Return")
            try:
                return wait_for(closed, "the file chooser to close", patience=0.8)
            except AssertionError:
                return closed()

        wait_for(accepted, f"the file chooser to accept {path}")
        self._keep_keyboard()

    # The camera

    def pixel(self, point: Point) -> tuple[int, int, int]:
        red, green, blue = self.desktop.capture(*point, 1, 1).get_pixels()
        return red, green, blue

    def screenshot(self, path: Union[str, Path]) -> None:
        """Saves the main window and what covers it as a PNG, once it is still, or after 10 s."""
        *_, x, y, width, height = self._main_surface()
        edge = BORDER * self.scale
        frames: list[bytes] = []
        while len(frames) < 3 or (len(set(frames[-3:])) > 1 and len(frames) < 50):
            self.settle()
            time.sleep(0.2)
            picture = self.desktop.capture(x + edge, y + edge, width - 2 * edge, height - 2 * edge)
            frames.append(picture.get_pixels())
        picture.savev(str(path), "png", ["compression"], ["9"])

    def _send(self, *command: object, hold: str = "") -> None:
        self.desktop.xdotool(*(("keydown", hold, *command, "keyup", hold) if hold else command))
        self.settle()

    def _approach(self, target: Target) -> Point:
        """Moves to `target`, and keeps a press there from counting as a double click."""
        x, y = self.move(target)
        when, (last_x, last_y) = self._last_press
        if max(abs(x - last_x), abs(y - last_y)) < 16:
            time.sleep(max(0.0, when + DOUBLE_CLICK_SECONDS - time.monotonic()))
            self.settle()
        self._last_press = (time.monotonic(), (x, y))
        return x, y

    def _keep_keyboard(self) -> None:
        self.desktop.focus(self._toplevels()[-1])

    def _find_bus_name(self) -> Optional[str]:
        self.assert_running()
        for app in Widget(self.desktop, "org.a11y.atspi.Registry").children:
            try:
                if self.desktop.ask_bus("GetConnectionUnixProcessID",
                                        app.bus_name) == self.process.pid:
                    return app.bus_name
            except GLib.Error:
                continue  # An earlier program has left, and the registry has yet to notice.
        return None

    def _toplevels(self) -> list[Surface]:
        self.assert_running()
        return [each for each in self.desktop.surfaces(self.process.pid) if not each.popup]

    def _main_surface(self) -> Surface:
        return next(each for each in self._toplevels() if each.id == self._main_id)

    def _surface_of(self, window: Widget) -> Surface:
        def candidates() -> list[Surface]:
            toplevels = self._toplevels()
            return ([each for each in toplevels if each.title == window.name]
                    or [each for each in toplevels if self._fills(window, each, BORDER)])

        return wait_for(candidates, f"the X window of {window.name!r}")[-1]

    def _fills(self, widget: Widget, surface: Surface, border: int) -> bool:
        if widget.box[0] == -border:  # Newer GTKs count the frame, and start the box before it.
            border = 0
        size = [(side + 2 * border) * self.scale for side in widget.box[2:]]
        return size == [surface.width, surface.height]

    def _origin(self, widget: Widget) -> Point:
        """The screen point from which the box of `widget` is measured.

        GTK measures as if a popover lay on its parent. It is known by filling a popup.
        """
        popups = [each for each in self.desktop.surfaces(self.process.pid) if each.popup]
        while (parent := widget.parent).path != ROOT:
            for popup in popups:
                if self._fills(widget, popup, 0):
                    left, top, *_ = widget.box
                    return popup.x - left * self.scale, popup.y - top * self.scale
            widget = parent
        surface = self._surface_of(widget)
        border = (surface.width - widget.box[2] * self.scale) // 2 - 2 * widget.box[0] * self.scale
        return surface.x + border, surface.y + border
