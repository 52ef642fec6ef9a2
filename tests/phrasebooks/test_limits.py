import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import InputError, load_phrasebook, read_phrasebook
from phrasebooks.statistics.summary import count_phrases
from tests.phrasebooks.fuzz import check
from tests.phrasebooks.small_books import CORRECTED, JSGF, one_group


def ladder(rule, levels):
    rungs = (f"<r{i + 1}> = {rule.replace('@', f'<r{i}>')};" for i in range(levels))
    return read_phrasebook(f"<r0> = a; {''.join(rungs)} public <s> = <r{levels}>;", "ladder")


def test_rules_that_double_at_40_levels_work_or_are_refused():
    assert count_phrases(ladder("a @ | b @", 40)) == 2**40
    assert count_phrases(ladder("a @ | b @", 70)) is None
    with pytest.raises(InputError, match="past the limit"):
        ladder("@ @", 40)


def test_a_chain_of_rules_may_be_deeper_than_the_stack():
    assert ladder("a @", 2000).parse(["a"] * 2001) == ()


def test_too_many_free_slots_are_refused_at_their_group():
    with pytest.raises(InputError, match=r"line 4: .*past the limit"):
        one_group("{" + ";".join(f"w{i}" for i in range(40)) + "}")


def test_brackets_nest_50_deep():
    assert read_phrasebook(f"public <s> = {'[a ' * 50}{']' * 50};", "deep").parse(["a"] * 50) == ()
    with pytest.raises(InputError, match="limit of 50"):
        read_phrasebook(f"public <s> = {'[a ' * 51}{']' * 51};", "deep")


def test_a_book_has_up_to_2000_words():
    assert len(read_phrasebook("\n".join(f"w{i}" for i in range(2000)), "full").words) == 2000
    with pytest.raises(InputError, match="limit of 2,000"):
        read_phrasebook("\n".join(f"w{i}" for i in range(2001)), "over")


def test_a_file_has_up_to_5_mb(tmp_path):
    (path := tmp_path / "big.txt").write_bytes(b"a" + b"\r" * (5 * 2**20 - 1))
    assert load_phrasebook(path).words == ("a",)
    path.write_bytes(b"a" * (5 * 2**20 + 1))
    with pytest.raises(InputError, match="limit of 5 MB"):
        load_phrasebook(path)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(
    st.sampled_from([CORRECTED, JSGF]),
    st.floats(0, 1),
    st.integers(0, 12),
    st.text('()[]{}<>|;:,."#*+=-/ \naё1', max_size=4),
)
def test_a_damaged_book_is_refused_or_works(text, share, cut, insert):
    at = int(share * len(text))
    check((text[:at] + insert + text[at + cut :]).encode())


@pytest.mark.parametrize("text", [CORRECTED, JSGF, "go around\nline up"])
def test_compiling_can_be_cancelled(text):
    def pulse():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read_phrasebook(text, "big", pulse)
