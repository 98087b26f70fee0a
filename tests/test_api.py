import pytest

import translit


def test_the_public_names():
    assert translit.__all__ == [
        "Candidate",
        "Model",
        "TranslitError",
        "convert",
        "load",
        "pronounce",
        "train",
    ]
    assert translit.Candidate._fields == ("text", "probability")


def test_convert_and_pronounce():
    candidates = translit.convert("computer", n=3)
    assert [len(candidates), candidates[0].text] == [3, "컴퓨터"]
    assert translit.pronounce("꽃잎") == "꼰닙"
    assert translit.pronounce("") == ""


def test_pairs_can_be_a_file_a_list_or_a_mapping(sample_path, sample, tmp_path):
    translit.train("ngram", sample_path).save(tmp_path / "file")
    translit.train("ngram", [[source, target] for source, target, _ in sample]).save(tmp_path / "list")
    assert (tmp_path / "file").read_bytes() == (tmp_path / "list").read_bytes()
    assert translit.load("ngram", lexicon={"bus": "뻐스"}).nbest(["bus"])[0][0].text == "뻐스"


def test_a_lexicon_or_option_leaves_the_shared_model_alone():
    before = translit.load("ngram").nbest(["blorvex"])
    assert translit.load("ngram", lexicon={"blorvex": "블"}).nbest(["blorvex"]) != before
    assert translit.load("ngram", beam=1).nbest(["blorvex"]) != before
    assert translit.load("ngram").nbest(["blorvex"]) == before


@pytest.mark.parametrize(
    ("pairs", "message"),
    [
        ([], "no pairs"),
        (["ab"], "pair 1"),
        ([("a", "아"), ("b", None)], "pair 2"),
        ([("w", "더블유더블유")], "no pair"),
    ],
)
def test_bad_pairs_are_refused(pairs, message):
    with pytest.raises(translit.TranslitError, match=message):
        translit.train("ngram", pairs)


def test_one_string_is_not_taken_for_a_batch():
    with pytest.raises(TypeError, match="list of words"):
        translit.load("letters").nbest("computer")
