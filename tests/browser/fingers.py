"""Fingers on a touch screen."""

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
TABLET = {**PHONE, "viewport": {"width": 820, "height": 1180}}
MOVES = 8
# vis-network takes a touch within 50 ms of the last for the same gesture. No hand is that quick.
LIFTED_MS = 60


class Fingers:
    def __init__(self, page):
        self.page, self.screen = page, page.context.new_cdp_session(page)

    def stroke(self, *paths):
        """Each finger goes from one point to another.

        A move each screen frame, like a finger: a pan has no direction for its first 25 ms.
        """
        for move in range(MOVES + 1):
            share = move / MOVES
            points = [
                {"id": finger, "x": x + (to_x - x) * share, "y": y + (to_y - y) * share}
                for finger, ((x, y), (to_x, to_y)) in enumerate(paths)
            ]
            self._send("touchMove" if move else "touchStart", points)
        self._send("touchEnd", [])
        self.page.evaluate("ms => new Promise((done) => setTimeout(done, ms))", LIFTED_MS)

    def swipe(self, element, across, down=0):
        x, y = middle(element)
        self.stroke(((x - across / 2, y - down / 2), (x + across / 2, y + down / 2)))

    def spread(self, element):
        x, y = middle(element)
        self.stroke(((x - 20, y), (x - 90, y)), ((x + 20, y), (x + 90, y)))

    def _send(self, kind, points):
        self.screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        self.page.evaluate("new Promise(requestAnimationFrame)")


def middle(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
