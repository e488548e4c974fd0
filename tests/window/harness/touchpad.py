"""A touchpad for an X server that has none.

A program that is started with Touchpad.env reaches the server through a relay. That passes
everything on, and slips in the XInput 2.4 events that a server sends for a pinch.
"""

import contextlib
import itertools
import socket
import struct
import threading

from .app import Point
from .desktop import Desktop, Surface

REPLY, GENERIC_EVENT, KEYMAP_NOTIFY = 1, 35, 11
MOTION, PINCH_BEGIN, PINCH_UPDATE, PINCH_END = 6, 27, 28, 29
CORE_POINTER, XTEST_POINTER = 2, 4
FINGERS = 2
FIRST_DISPLAY = 5000  # Far above those that Xvfb picks.
ONE = 1 << 16  # In the protocol's fixed point.


class Touchpad:
    """It serves the first program that connects."""

    def __init__(self, desktop: Desktop) -> None:
        self._desktop = desktop
        self._lock = threading.Lock()
        self._sequence = 0
        self._listener = socket.socket(socket.AF_UNIX)
        for number in itertools.count(FIRST_DISPLAY):
            with contextlib.suppress(OSError):
                self._listener.bind(f"\0/tmp/.X11-unix/X{number}")
                break
        self._listener.listen()
        self.env = {"DISPLAY": f":{number}"}
        threading.Thread(target=self._relay, daemon=True).start()

    def pinch(self, surface: Surface, point: Point, *scales: float) -> None:
        """Puts two fingers down at `point`, and spreads them by each of `scales` in turn."""
        steps = [(PINCH_UPDATE, scale) for scale in scales]
        for kind, scale in [(PINCH_BEGIN, 1.0), *steps, (PINCH_END, scales[-1])]:
            self._send(kind, FINGERS, surface, point,
                       struct.pack("=16xiiH26x", round(scale * ONE), 0, XTEST_POINTER))

    def report_lifted(self, surface: Surface, point: Point) -> None:
        """Sends a motion without a time or a button, as GTK makes one up after a layout."""
        self._send(MOTION, 0, surface, point, struct.pack("=4xH26x", XTEST_POINTER))

    def _send(self, kind: int, detail: int, surface: Surface, point: Point, rest: bytes) -> None:
        server = self._desktop.x
        places = [*point, point[0] - surface.x, point[1] - surface.y]
        body = struct.pack("=HH5I4i", kind, CORE_POINTER, 0, detail, server.screen().root.id,
                           surface.id, 0, *(place * ONE for place in places)) + rest
        opcode = server.query_extension("XInputExtension").major_opcode
        with self._lock:
            self._program.sendall(struct.pack("=BBHI", GENERIC_EVENT, opcode, self._sequence,
                                              (len(body) - 24) // 4) + body)

    def _relay(self) -> None:
        with self._listener:
            self._program = self._listener.accept()[0]
        with self._program, socket.socket(socket.AF_UNIX) as server, contextlib.suppress(OSError):
            server.connect(f"\0/tmp/.X11-unix/X{self._desktop.env['DISPLAY'][1:]}")
            threading.Thread(target=self._pass_requests, args=[server], daemon=True).start()
            self._pass_answers(server)

    def _pass_requests(self, server: socket.socket) -> None:
        with contextlib.suppress(OSError):
            while data := self._program.recv(1 << 20):
                server.sendall(data)
        with contextlib.suppress(OSError):
            server.shutdown(socket.SHUT_RDWR)

    def _pass_answers(self, server: socket.socket) -> None:
        """Message by message, so that an event can go between two."""
        with server.makefile("rb") as stream:
            greeting = stream.read(8)
            self._program.sendall(greeting + stream.read(4 * struct.unpack("=6xH", greeting)[0]))
            while len(message := stream.read(32)) == 32:
                kind, sequence, length = struct.unpack_from("=BxHI", message)
                if kind in (REPLY, GENERIC_EVENT):
                    message += stream.read(4 * length)
                with self._lock:
                    if kind != KEYMAP_NOTIFY:
                        self._sequence = sequence
                    self._program.sendall(message)
