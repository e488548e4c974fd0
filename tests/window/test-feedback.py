"""What the canvas shows before and during a drag, and what it makes of a touchpad."""

from typing import ClassVar

from drawing import DrawingTest, ends, instance, places
from harness import main, wait_for
from harness.touchpad import Touchpad

RIM = 18


class Feedback(DrawingTest):
    def assert_cursor(self, name: str) -> None:
        wait_for(lambda: self.desktop.cursor() == name, f"the cursor {name!r}")

    def assert_accent(self, x: int, y: int, present: bool = True) -> None:
        """Waits until the accent's blue is, or is not, within 4 pixels: enough to meet a dash."""
        def has_blue() -> bool:
            rgb = self.desktop.capture(*self.at(x - 4, y - 4), 9, 9).get_pixels()
            return any(green - red > 10 and blue - red > 30
                       for red, green, blue in zip(rgb[0::3], rgb[1::3], rgb[2::3]))

        wait_for(lambda: has_blue() == present, f"blue at ({x}, {y}) to be {present}")

    def test_a_node_offers_to_move_and_its_rim_an_arc(self) -> None:
        app = self.start_on("feedback", instance([], []))
        app.double_click(self.at(150, 150))
        app.drag(self.at(150 + RIM, 150), self.at(400, 150))
        app.double_click(self.at(400, 330))
        app.key("Escape")
        self.assert_accent(150, 150 - RIM, False)
        app.move(self.at(150, 152))
        self.assert_cursor("move")
        self.assert_accent(150, 150 - RIM)
        with app.holding("ctrl"):
            self.assert_cursor("crosshair")
        self.assert_cursor("move")
        self.assert_accent(150 - RIM - 9, 150, False)
        app.move(self.at(150 - RIM, 150))
        self.assert_cursor("crosshair")
        self.assert_accent(150 - RIM - 9, 150)  # The handle.

    def test_an_arc_lights_up_and_the_paper_does_not(self) -> None:
        self.app.move(self.at(210, 150))
        self.assert_cursor("pointer")
        self.assert_accent(330, 150)
        self.app.move(self.at(600, 250))
        self.assert_cursor("")
        self.assert_accent(330, 150, False)

    def test_resting_on_a_node_shows_a_tip(self) -> None:
        def has_tip() -> bool:
            return any(each.popup for each in self.desktop.surfaces(self.app.process.pid))

        wait_for(lambda: not has_tip(), "no tooltip on the paper")
        self.app.move(self.at(400, 330))
        wait_for(has_tip, "the tooltip")
        self.app.move(self.at(600, 250))

    def test_space_offers_to_pan(self) -> None:
        with self.app.holding("space"):
            self.assert_cursor("grab")
            with self.app.dragging(self.at(600, 250), self.at(660, 250)):
                self.assert_cursor("grabbing")
                self.app.move(self.at(600, 250))
        self.assert_cursor("")

    def test_a_new_arc_shows_its_way_its_node_and_its_guide(self) -> None:
        with self.app.dragging(self.at(150, 150 + RIM), self.at(250, 334)):
            self.assert_cursor("crosshair")
            self.assert_accent(200, 240)
            self.assert_accent(250, 330 + RIM)
            self.assert_accent(330, 330)
            self.app.key("Escape")
            self.assert_accent(200, 240, False)
        self.assertEqual(ends(self.saved()), ["a>b"])

    def test_a_guide_shows_while_a_node_is_in_line(self) -> None:
        with self.app.dragging(self.at(400, 330), self.at(156, 333)):
            self.assert_accent(150, 240)
            self.assert_accent(150, 150, False)
            self.app.move(self.at(180, 333))
            self.assert_accent(150, 240, False)
            self.app.move(self.at(156, 333))
            self.assert_accent(150, 240)
        self.assert_accent(150, 240, False)
        self.assertEqual(places(self.saved())["c"], (150, 330))

    def test_alt_turns_snapping_off(self) -> None:
        self.app.drag(self.at(150, 330), self.at(403, 327), hold="alt")
        self.assertEqual(places(self.saved())["c"], (403, 327))

    def test_an_arc_from_the_menu_follows_the_pointer(self) -> None:
        self.app.right_click(self.at(150, 150))
        self.app.click(self.canvas.find("Draw an Arc From Here", "menu item"))
        self.app.move(self.at(403, 327))
        self.assert_cursor("crosshair")
        self.assert_accent(276, 238)
        self.app.click(self.at(403, 327))
        self.assertEqual(ends(self.saved()), ["a>b", "a>c"])


class WithTouchpad(DrawingTest):
    touchpad: ClassVar[Touchpad]

    def test_a_pinch_zooms_at_the_fingers(self) -> None:
        touchpad = WithTouchpad.touchpad = Touchpad(self.desktop)
        app = self.start(env=touchpad.env)
        app.double_click(self.at(400, 200))
        app.double_click(self.at(300, 200))
        window = self.desktop.surfaces(app.process.pid)[0]
        touchpad.pinch(window, app.move(self.at(300, 200)), 1.25, 1.5, 2)
        self.canvas.find("200%")
        app.click(self.at(500, 200))
        self.hear("Node a.")
        touchpad.pinch(window, self.at(500, 200), 0.5, 0.25)
        self.canvas.find("50%")
        app.click(self.at(450, 200))
        self.hear("Node b.")

    def test_a_tap_counts_though_a_frame_saw_the_finger_lifted(self) -> None:
        window = self.desktop.surfaces(self.app.process.pid)[0]
        with self.app.dragging(self.at(500, 200), self.at(500, 200)):
            self.touchpad.report_lifted(window, self.at(500, 200))
            self.app.settle()
        self.hear("Node a.")


if __name__ == "__main__":
    main()
