import errno
import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from fieldkit.app.errorlog import read_log
from fieldkit.app.office import Office
from fieldkit.cli import main
from tests.exchange import record_file


@pytest.mark.parametrize(("platform", "code"), [("linux", errno.EPIPE), ("win32", errno.EINVAL)])
def test_every_file_goes_in_though_nobody_reads_on(tmp_path, data_folder, monkeypatch, platform, code):
    for id in ("a", "b"):
        record_file(tmp_path / f"{id}.json", {"identity.number": id}, id=id)
    with monkeypatch.context() as patch:
        patch.setattr("fieldkit.cli.output.sys", SimpleNamespace(platform=platform, stderr=sys.stderr))
        for command in ("evaluate", "import"):
            patch.setattr(sys, "stdout", Mock(write=Mock(side_effect=OSError(code, "closed"))))
            assert main([command, str(tmp_path / "*.json")]) == 0
    with Office(data_folder) as office:
        assert sorted(office.store.ids()) == ["a", "b"]
    assert read_log(data_folder) == ""
