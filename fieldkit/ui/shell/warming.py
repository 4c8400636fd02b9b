"""Loading ahead what the first inspection will need, a little at a time while the home screen is idle."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from importlib import import_module

from PySide6.QtCore import QObject, QTimer

from fieldkit.app.office import Office
from fieldkit.engine.catalogue import Catalogue
from fieldkit.engine.errors import UserError
from fieldkit.store.progress import Progress
from fieldkit.ui.jobs import Job

_IDLE = 300  # ms with no typing
_BREATH = 5  # ms between steps
_LATEST = 20  # inspections, whose forms are loaded
# Each brings in only a few more than those before it, so that no step holds up a key.
MODULES = (
    "engine.definition.fields",
    "engine.definition.form",
    "engine.judging.evaluation",
    "engine.loading.nodes",
    "engine.loading.load",
    "app.logbook",
    "ui.wizard.desk",
    "ui.wizard.parts",
    "ui.wizard.editors",
    "ui.wizard.sheet",
    "ui.wizard.page",
    "ui.wizard.wizard",
    "ui.wizard.blocks.plain",
    "ui.audit.setup",
)


def _load_form(forms: Catalogue, id: str, _: Progress) -> None:
    with suppress(UserError):  # whoever needs the form says what is wrong
        forms.get(id)


class WarmUp(QObject):
    def __init__(self, parent: QObject, office: Office) -> None:
        super().__init__(parent)
        self._office = office
        self._steps = self._all_steps()
        self._job: Job[None] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    def start(self) -> None:
        self._timer.start(_IDLE)

    def put_off(self) -> None:
        if self.busy:
            self.start()

    def stop(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.wait()

    def _step(self) -> None:
        with suppress(StopIteration, UserError):
            next(self._steps)
            self._timer.start(_BREATH)

    def _all_steps(self) -> Iterator[None]:
        for name in MODULES:
            import_module(f"fieldkit.{name}")
            yield
        # A form is too long a step for this thread. An inspection whose form is the same then shares it.
        for id in dict.fromkeys(each.standard for each in self._office.store.index.search(limit=_LATEST)):
            self._job = Job(partial(_load_form, self._office.forms, id))
            self._job.start()
            while not self._job.isFinished():
                yield
