"""Kill a writing process at random moments, and check that nothing it acknowledged is lost.

python -m tests.store.kill_run 200
"""

import itertools
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from fieldkit.store import Listing, Store
from fieldkit.store.verify import verify
from tests.store.helpers import ROOT, start


def write(folder, id):
    with Store(folder) as store:
        start(store, id)
        for number in itertools.count():
            with store.transaction():
                store.append(
                    id, {f"{number}.a": str(number), f"{number}.b": "茶" * (number % 900 + 1)}, author="甲"
                )
                store.index.put(Listing(id, number=str(number)))
            store.drafts.keep(id, "typing", str(number))
            print(number, flush=True)


def run(folder, rounds, seed=1):
    """Gives the number of acknowledged transactions."""
    chance, total = random.Random(seed), 0
    for id in map(str, range(rounds)):
        command = [sys.executable, "-m", "tests.store.kill_run", "write", str(folder), id]
        with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=ROOT) as writer:
            said = writer.stdout.readline()
            time.sleep(chance.uniform(0, 0.25))
            writer.kill()
            acknowledged = (said + writer.stdout.read()).count(b"\n")
        assert acknowledged, "the writer never started"
        with Store(folder) as store:
            values = store.values(id)
            assert all(values[f"{number}.a"] == str(number) for number in range(acknowledged))
            assert len(values) == 2 * (int(store.index.get(id).number) + 1), "half a transaction was stored"
            assert int(store.drafts.of(id)["typing"]) >= acknowledged - 1
        total += acknowledged
    with Store(folder) as store:
        assert verify(store) == []
    return total


if __name__ == "__main__":
    if sys.argv[1] == "write":
        write(Path(sys.argv[2]), sys.argv[3])
    else:
        with tempfile.TemporaryDirectory() as scratch:
            count = run(Path(scratch), int(sys.argv[1]))
        print(f"{sys.argv[1]} kills, {count} acknowledged transactions, none lost")
