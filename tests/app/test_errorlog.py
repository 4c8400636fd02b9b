from fieldkit.app.errorlog import LARGEST, log_error, read_log


def test_the_log_rotates_and_keeps_the_latest(tmp_path):
    for number in range(12):
        log_error(tmp_path, ValueError(f"{'x' * (LARGEST // 3)} number {number}"))
    assert "number 11" in read_log(tmp_path)
    assert [file.stat().st_size <= LARGEST for file in tmp_path.glob("errors.log*")] == [True] * 3


def test_a_log_that_cannot_be_written_is_no_second_error(tmp_path):
    log_error(tmp_path / "gone", ValueError())
    assert read_log(tmp_path / "gone") == ""
