"""Offering to move a draft to another version of its form."""

from fieldkit.app.audit import upgrading
from fieldkit.engine.text import say
from fieldkit.ui.messages import choose
from fieldkit.ui.wizard.desk import Desk


def offer_upgrade(desk: Desk, upgrade: upgrading.Upgrade) -> None:
    if not desk.flush():
        return
    changes = upgrading.consequences(desk.logbook, upgrade.form)
    lines = [
        say("Move this inspection to the version of the form on this laptop? Every entry is kept."),
        "" if upgrade.newer else say("That version may be the older of the two. Ask the office if unsure."),
        say("These would change:") if changes else say("No result would change."),
        *(f"• {each}" for each in changes),
    ]
    answer = choose(
        desk.window, "\n".join(filter(None, lines)), [say("Move it"), say("Keep its present form")]
    )
    if answer == 0:
        upgrading.move(desk.logbook, upgrade.form)
    elif answer == 1:
        upgrading.decline(desk.logbook, upgrade.form)
