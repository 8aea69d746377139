"""Drive a player, in the app or in an exported page."""


class Playing:
    def __init__(self, page):
        self.page = page
        self.root = page.locator("[data-pvc-player]").first
        self.caption = self.root.locator(".pvc-caption[aria-live]")
        self.legend = self.root.get_by_role("list", name="Legend")
        self.quiz = self.root.get_by_role("group", name="Question")
        self.root.wait_for()

    @property
    def step(self):
        return int(self.root.get_attribute("data-step"))

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def scrub(self, step):
        self.root.get_by_role("slider").fill(str(step))

    def scrub_to_end(self):
        self.scrub(int(self.root.get_attribute("data-steps")) - 1)

    def locate(self, vertex, side=0):
        return self.root.evaluate("(root, at) => root.pvc.locate(...at)", [vertex, side])

    def click(self, vertex):
        self.page.mouse.click(**self.locate(vertex))
