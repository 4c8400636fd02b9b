"""A time log: kept with large buttons as the work goes on, or typed in from paper."""

from fieldkit.ui.wizard.blocks.timelog.view import TimeLogView

__all__ = ["TimeLogView"]
