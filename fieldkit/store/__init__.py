"""Everything that is kept: entries, forms, attachments, instruments and the index.

`backups`, `verify`, `package` and `merge` are imported by those who need them, which keeps start-up short.
"""

from fieldkit.store.entries import Entry
from fieldkit.store.errors import Busy, Damaged, DiskFull, Locked, NotFound, ReadOnly, StorageError, TooNew
from fieldkit.store.index import Filter, Listing
from fieldkit.store.inspection import ROLES, Inspection, Revision, Signature
from fieldkit.store.instruments import Instrument
from fieldkit.store.store import Store

__all__ = [
    "ROLES",
    "Busy",
    "Damaged",
    "DiskFull",
    "Entry",
    "Filter",
    "Inspection",
    "Instrument",
    "Listing",
    "Locked",
    "NotFound",
    "ReadOnly",
    "Revision",
    "Signature",
    "StorageError",
    "Store",
    "TooNew",
]
