"""One view for each kind of block. Each is imported when a page first needs it."""

from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import BlockView


def view_for(desk: Desk, page: Page, block: Block) -> BlockView:
    match block.kind:
        case "checklist" | "comparison":
            from fieldkit.ui.wizard.blocks.checking import ChecklistView, ComparisonView

            return (ChecklistView if block.kind == "checklist" else ComparisonView)(desk, page, block)
        case "cards":
            from fieldkit.ui.wizard.blocks.cards import CardsView

            return CardsView(desk, page, block)
        case "readings":
            from fieldkit.ui.wizard.blocks.readings import ReadingsView

            return ReadingsView(desk, page, block)
        case "quadrats":
            from fieldkit.ui.wizard.blocks.quadrats import QuadratsView

            return QuadratsView(desk, page, block)
        case "time_log":
            from fieldkit.ui.wizard.blocks.timelog import TimeLogView

            return TimeLogView(desk, page, block)
        case "stopwatch" | "countdown":
            from fieldkit.ui.wizard.blocks.timers import CountdownView, StopwatchView

            return (StopwatchView if block.kind == "stopwatch" else CountdownView)(desk, page, block)
    from fieldkit.ui.wizard.blocks.plain import PlainView

    return PlainView(desk, page, block)
