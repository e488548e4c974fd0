"""A running Weir, with a mouse, a keyboard and a camera."""

import contextlib
import re
import time
from pathlib import Path
from typing import Iterator, Optional, Union

from .accessible import ROOT, Name, Widget, matches
from .desktop import Desktop, Surface
from .program import Program
from .waiting import wait_for

Point = tuple[int, int]
Target = Union[Widget, Point]

BORDERS = (5, 0)  # The frame that GTK draws around a window. Newer ones do so only at times.
DOUBLE_CLICK_SECONDS = 0.5


class App(Program):
    """A program on the X server. Points are in screen coordinates; see point()."""

    def __init__(self, desktop: Desktop, *arguments: Union[str, Path],
                 size: Optional[Point] = (1280, 800), env: Optional[dict[str, str]] = None) -> None:
        super().__init__(desktop, *arguments, env=env)
        self._presses: list[tuple[float, int, int]] = []
        self.scale = int((env or {}).get("GDK_SCALE", "1"))
        self._main_id = wait_for(self._toplevels, "the window")[0].id
        self._border = wait_for(self._borders, "the window to get a size")[0]
        if size is not None:
            self.resize(*size)
        self._keep_keyboard()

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
        framed = [(side + 2 * self._border) * self.scale for side in (width, height)]
        self.desktop.xdotool("windowmove", self._main_id, 0, 0, "windowsize", self._main_id,
                             *framed)
        wait_for(lambda: self._fills(self.children[0], self._main_surface(), self._border),
                 "the window's new size")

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
        self._presses[-1] = (time.monotonic(), *self._presses[-1][1:])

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
        edge = self._border * self.scale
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
        self._keep_keyboard()
        x, y = self.move(target)
        # A menu that has just opened may have been measured before it took its place.
        while isinstance(target, Widget) and self.point(target) != (x, y):
            x, y = self.move(target)
        # The canvas does not hear of a press elsewhere, so more than the last one counts.
        near = [when for when, last_x, last_y in self._presses
                if max(abs(x - last_x), abs(y - last_y)) < 16]
        if near:
            time.sleep(max(0.0, near[-1] + DOUBLE_CLICK_SECONDS - time.monotonic()))
            self.settle()
        self._presses.append((time.monotonic(), x, y))
        return x, y

    def _keep_keyboard(self) -> None:
        self.desktop.focus(self._toplevels()[-1])

    def _toplevels(self) -> list[Surface]:
        self.assert_running()
        return [each for each in self.desktop.surfaces(self.process.pid) if not each.popup]

    def _main_surface(self) -> Surface:
        return next(each for each in self._toplevels() if each.id == self._main_id)

    def _borders(self) -> list[int]:
        surface = self._main_surface()
        return [border for border in BORDERS for window in self.children
                if self._fills(window, surface, border)]

    def _surface_of(self, window: Widget) -> Surface:
        def candidates() -> list[Surface]:
            toplevels = self._toplevels()
            return ([each for each in toplevels if each.title == window.name]
                    or [each for each in toplevels if self._fills(window, each, self._border)])

        return wait_for(candidates, f"the X window of {window.name!r}")[-1]

    def _fills(self, widget: Widget, surface: Surface, border: int) -> bool:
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
        border = (surface.width - widget.box[2] * self.scale) // 2
        return surface.x + border, surface.y + border
