"""Blocks of fields, tables, figures and notes."""

from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page
from fieldkit.ui.theme import label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.fields import Fields
from fieldkit.ui.wizard.figures import Figures
from fieldkit.ui.wizard.lists import Table
from fieldkit.ui.wizard.parts import BlockView


class PlainView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        if block.kind == "table":
            if hint := self.places[0].field.hint:
                self.body.addWidget(label(str(hint), "hint"))
            self.put(Table(desk, self.places[0], block.figures))
        elif block.kind == "figures":
            self.put(Figures(desk, block.figures, page.scope))
        elif block.kind == "fields":
            self.put(Fields(desk, self.places))
