"""A time log."""

from fieldkit.engine.form import Block
from fieldkit.engine.pages import Page
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.fields import Fields
from fieldkit.ui.wizard.parts import BlockView


class TimeLogView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        self.put(Fields(desk, self.places))
