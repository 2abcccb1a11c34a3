import pytest

from tools import published

ANSWERS = list(published.answers())


@pytest.mark.parametrize("answer", ANSWERS, ids=[f"{a.file.stem}: {a.keys['what']}" for a in ANSWERS])
def test_a_published_answer_is_met_within_one_per_cent(answer):
    wanted = answer.published()
    assert answer.computed() == (wanted if isinstance(wanted, str) else pytest.approx(wanted, rel=0.01))
