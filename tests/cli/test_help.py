"""The list of commands in `--help` is a new user's first view of them."""

from support import invoke


def test_no_summary_of_a_command_is_cut_off():
    summaries = invoke("--help").stdout.partition("Commands:")[2].strip().splitlines()
    assert len(summaries) > 10
    assert [line for line in summaries if line.endswith("...")] == []
