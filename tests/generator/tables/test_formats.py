"""Kinds of file, and tables with and without a header."""

import datetime
from contextlib import suppress

import numpy as np
import openpyxl
import pytest

from bfcnn import InputError, load_experiment
from support import FIXTURES

TABLES = FIXTURES / "tables"


@pytest.fixture
def load(tmp_path):
    def from_text(text, target="y", **settings):
        (tmp_path / "t.txt").write_text(text, encoding="utf-8")
        return load_experiment(tmp_path / "t.txt", targets=[target], **settings).data

    return from_text


@pytest.mark.parametrize(
    ("name", "target", "features", "inputs"),
    [
        ("headerless.csv", "3", ["1", "2"], [[1.5, 2.5], [3.5, 4.5], [5.5, 6.5], [7.5, 0.5]]),
        ("uneven-tabs.txt", 3, ["1", "2"], [[1.5, 2.5], [3.5, 4.5], [5.5, 6.5], [7.5, 0.5]]),
        ("spaces.txt", "y", ["x", "z"], [[1.5, 2], [2.5, 13], [3.5, 4]]),
        ("row-names.tsv", "y", ["x", "z"], [[1.5, 2], [2.5, 3], [0.5, 7]]),
        ("weka.arff", "y", ["x one"], [[1.5], [2.5], [2.5], [4.5]]),
        ("case.csv", "y", ["Area", "area"], [[1.5, 7], [2.5, 3], [3.5, 9]]),
        ("thousands.csv", "y", ["x"], [[950], [1.2], [2.4], [800]]),
        ("no-break-space.csv", "y", ["x"], [[1.5], [2.5], [3.5]]),
        (
            "numbers-in-header.csv",
            "y",
            ["400", "450"],
            [[0.11, 0.52], [0.35, 0.41], [0.15, 0.66], [0.42, 0.38]],
        ),
    ],
)
def test_a_sample_gives_its_numbers(name, target, features, inputs):
    data = load_experiment(TABLES / name, targets=[target]).data
    assert (data.features, data.inputs.tolist(), len(data.classes)) == (features, inputs, 2)


@pytest.mark.parametrize(
    "text",
    [
        "# x z y\n1.5 2 red\n2.5 3 blue\n",
        '"x" "z" "y"\n"1" 1.5 2 "red"\n"2" 2.5 3 "blue"\n',
        '"x","z","y"\n"1",1.5,2,"red"\n"2",2.5,3,"blue"\n',
        "Plate 3\n\n  x   z  y\n1,5   2  red\n2,5   3  blue\n",
        "x\t\tz\ty\n1.5\t2\t\tred\n2.5\t3\tblue\n",
        "x, z, y\n1.5, 2, red\n2.5, 3, blue\nTotal: 2 rows\n",
        'x,z,,y\n1.5,2,"dry, then\nwet, at noon",red\n2.5,3,,blue\n',
        "@relation r\n@attribute x real\n@attribute z real\n@attribute y {red, 'blue'}\n@data\n"
        "{0 1.5, 1 2} % sparse\n2.5 3 'blue'\n",
    ],
)
def test_a_layout_reads_as_the_plain_table(load, text):
    data = load(text)
    assert (data.features, data.inputs.tolist()) == (["x", "z"], [[1.5, 2], [2.5, 3]])
    assert data.decisions(data.targets) == ["red", "blue"]


def test_single_quotes_around_a_name_need_not_be_typed(load):
    assert load("'x'\t'y'\n1\ta\n2\tb\n").classes == ["a", "b"]


def test_wide_gaps_part_cells_of_several_words(load):
    data = load("leaf length  y\n1.5          red rose\n2.5          tulip\n")
    assert (data.features, data.classes) == (["leaf length"], ["red rose", "tulip"])


def test_an_empty_cell_between_tabs_stays_in_its_column(load):
    data = load("x\tz\ty\n1\t\ta\n\t4\tb\n3\t6\ta\n")
    assert data.inputs.tolist() == [[1, 5], [2, 4], [3, 6]]


@pytest.mark.parametrize(
    ("text", "target", "rows"),
    [
        ("1.5,2.5,3\n2.5,3.5,1\n3,1,3\n", "3", 3),
        ("a,1.5,\nb,2.5,7\na,3.5,8\nb,1,9\n", "1", 4),
        ("?,1.5,a\n2,2.5,b\n3,3.5,a\n", "3", 3),
        ("red,round,a\nblue,flat,b\nred,flat,a\nblue,round,b\n", "3", 4),
        ("1.5,2.5,rare\n2.5,3.5,b\n3,1,b\n", "3", 3),
    ],
)
def test_a_table_without_a_header_keeps_its_first_row(load, text, target, rows):
    assert len(load(text, target).inputs) == rows


def test_a_value_of_a_headerless_table_is_no_column():
    for value in ("cat", "dog"):
        with pytest.raises(InputError, match="no header and its columns are named 1 to 3"):
            load_experiment(TABLES / "headerless.csv", targets=[value])


def test_a_header_is_known_though_its_name_recurs_as_a_class(load):
    assert load("x,y\n1,y\n2,n\n").classes == ["n", "y"]
    assert load("400,450,y\n0.1,0.2,y\n0.3,0.1,n\n").features == ["400", "450"]
    assert load(",1950,1960\nfood,1.5,0.2\nrent,2.5,0.4\n", "1960").features == ["1950"]


def test_header_settles_a_doubt(load):
    text = "0,1,2\n5,6,0\n7,8,1\n"
    with pytest.raises(InputError, match="row 1: 0, 1, 2 may be a header or data"):
        load(text, "2")
    assert len(load(text, "3", header=False).inputs) == 3
    assert load(text, "2", header=True).inputs.tolist() == [[5, 6], [7, 8]]
    assert len(load("u,v\nw,a\nw,b\n", "2", header=False).inputs) == 3


def test_an_exact_name_wins_and_one_that_fits_two_is_refused():
    path = TABLES / "case.csv"
    data = load_experiment(path, targets=["y"], features=["area"]).data
    assert data.inputs.ravel().tolist() == [7, 3, 9]
    with pytest.raises(InputError, match="'AREA' fits the columns 'Area' and 'area'"):
        load_experiment(path, targets=["y"], features=["AREA"])


def test_only_a_doubtful_point_gets_a_note(load, caplog):
    load("x,y\n950,a\n1.200,b\n")
    load("x;y\n0.125;a\n1.200;b\n")
    assert not caplog.text
    load_experiment(TABLES / "thousands.csv", targets=["y"])
    assert "row 3, column 'x': '1.200' is read as 1.2, but the point may mark thou" in caplog.text


def test_arff_keeps_declared_categories_and_names_a_faulty_row(load):
    head = "@relation r\n@attribute dose {1,2,3}\n@attribute y {a,b}\n@data\n"
    assert np.array_equal(load(head + "1,a\n2,b\n3,a\n").inputs, np.eye(3))
    with pytest.raises(InputError, match="row 6: 3 cells for 2 attributes"):
        load(head + "1,a\n2,b,7\n")


@pytest.fixture
def workbook(tmp_path):
    book, day = openpyxl.Workbook(), datetime.datetime(2024, 5, 1)
    for row in (
        ["Assay"],
        [],
        ["day", "x", "on", "y"],
        [day, 0.1, True, "a"],
        [day, 2, False, "b"],
    ):
        book.active.append(row)
    second = book.create_sheet("Run 2")
    for row in (["x", "y"], [5, "c"], [None, "d"], [7, "d"]):
        second.append(row)
    book.save(tmp_path / "t.xlsx")
    return tmp_path / "t.xlsx"


def test_a_workbook_gives_its_first_sheet_or_the_named_one(workbook):
    data = load_experiment(workbook, targets=["y"]).data
    assert (data.inputs.tolist(), data.preparation.left_out) == (
        [[0.1, 1], [2, 0]],
        {"day": "dates"},
    )
    for sheet in ("run 2", 2):
        data = load_experiment(workbook, targets=["y"], sheet=sheet).data
        assert data.inputs.ravel().tolist() == [5, 6, 7]


def test_a_wrong_sheet_and_a_cut_workbook_are_refused(workbook):
    with pytest.raises(InputError, match=r"no sheet 'Run 3'\. Did you mean 'Run 2'"):
        load_experiment(workbook, targets=["y"], sheet="Run 3")
    with pytest.raises(InputError, match="no workbook, so it has no sheet"):
        load_experiment(TABLES / "id.csv", targets=["y"], sheet="Run 2")
    workbook.write_bytes(workbook.read_bytes()[:-200])
    with pytest.raises(InputError, match=r"t\.xlsx: .*damaged"):
        load_experiment(workbook, targets=["y"])


def test_a_headerless_table_loses_a_first_column_that_counts_or_holds_codes(load):
    for first, features in (
        (range(1, 25), ["2"]),
        (range(900_000, 800_000, -4000), ["2"]),
        (range(0, 250, 10), ["1", "2"]),
    ):
        text = "".join(f"{n},{n % 7}.5,{'ab'[i % 2]}\n" for i, n in enumerate(first))
        assert load(text, "3").features == features


def test_a_jumbled_table_gives_finite_numbers_or_a_refusal(load):
    rng = np.random.default_rng(0)
    cells = ["1", "2.5", "0", "1,5", "a", "b", "y", "", "NA", '"', "1e999", "TRUE", "id", "# "]
    read = 0
    for _ in range(300):
        separator, width = rng.choice([",", ";", "\t", " "]), rng.integers(1, 4)
        rows = [rng.choice(cells, width + (rng.random() < 0.1)) for _ in range(rng.integers(5))]
        header = [["x", "id", "y"][-width:]] * int(rng.integers(2))
        text = "\n".join(separator.join(row) for row in [*header, *rows])
        with suppress(InputError):
            data = load(text, "y" if header else "1")
            assert np.isfinite(data.scaled(data.inputs)).all()
            assert ((data.targets >= 0) & (data.targets <= 1)).all()
            read += 1
    assert read > 10
