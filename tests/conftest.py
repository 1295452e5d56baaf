import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--max-n", type=int, default=16, help="The sweep's largest number of parts.")
    parser.addoption("--max-g", type=int, default=4, help="The sweep's largest part size.")


@pytest.fixture(scope="session", autouse=True)
def private_state_folder(tmp_path_factory):
    """Audits keep their journal's secret in the user's state folder; those of the tests must not."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
        yield
