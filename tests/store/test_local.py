import platform
import shutil

import pytest

from fieldkit.store import Store
from tests.store.helpers import Cancelled, enter, start


def test_a_draft_is_outside_the_history_until_it_is_entered(store):
    start(store)
    store.drafts.keep("a", "x", "92.")
    store.drafts.keep("a", "y", "1,100")
    with Store(store.folder) as reopened:
        assert reopened.drafts.of("a") == {"x": "92.", "y": "1,100"}
    assert store.history("a", "x") == []
    enter(store, x="92.5")
    assert store.drafts.of("a") == {"y": "1,100"}


def test_settings_and_state_are_apart(store):
    store.settings.set("page", {"size": [1, None]})
    store.state("a").set("page", "noise")
    assert store.settings.all() == {"page": {"size": [1, None]}}
    assert (store.state("a").get("page"), store.state("b").get("page", "first")) == ("noise", "first")


def test_words_come_most_recent_first(store):
    for word in ("甲", "乙", "丙", " 甲 ", " "):
        store.words.remember("people", word)
    store.words.remember("gardens", "一号茶园")
    assert store.words.recent("people") == ["甲", "丙", "乙"]


def test_a_failed_operation_uses_up_no_number(store):
    with pytest.raises(Cancelled), store.transaction():
        store.laptop.next_number("2026")
        raise Cancelled
    assert [store.laptop.next_number(series) for series in ("2026", "2026", "2027")] == [1, 2, 1]


def test_a_copied_folder_is_another_laptop(data_folder, tmp_path, monkeypatch):
    def code(folder):
        with Store(folder) as store:
            return store.laptop.code

    first = code(data_folder)
    assert code(data_folder) == first
    assert code(shutil.copytree(data_folder, tmp_path / "copy")) != first
    monkeypatch.setattr(platform, "node", lambda: "another computer")
    assert code(data_folder) != first
