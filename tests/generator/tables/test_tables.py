"""Tables as people save them."""

import numpy as np
import pytest

from bfcnn import InputError, load_experiment

CLEAN = "µ (mg/L),time,species\n0.5,10,café\n1.25,-20,a<b\n2,30.5,café\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")

VARIANTS = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian, no mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "decimal commas": SEMICOLONS.encode(),
    "sep line": f"sep=;\n{SEMICOLONS}".encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "tabs and decimal commas": SEMICOLONS.replace(";", "\t").encode("utf-16"),
    "quoted decimal commas": (
        '"' + SEMICOLONS.strip().replace(";", '","').replace("\n", '"\n"') + '"'
    ).encode(),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "blank rows": CLEAN.replace("\n", "\n\n,,\n").encode(),
    "title": f"Samples, May, lab 3\n\n{CLEAN}".encode(),
    "padded title": f"Samples;;\n{SEMICOLONS}".encode(),
    "spaces": CLEAN.replace(",", " ,\xa0 ").encode(),
    "trailing separators": CLEAN.replace("\n", ",,\n").encode(),
    "letter case": CLEAN.replace("species", "SPECIES").encode(),
    "minus sign": CLEAN.replace("-", "−").encode(),
    "index column": "".join(
        f"{i or ''},{line}\n" for i, line in enumerate(CLEAN.splitlines())
    ).encode(),
}


def load(tmp_path, content, **settings):
    path = tmp_path / "t.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_experiment(path, **{"targets": ["species"], **settings}).data


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_reads_as_the_clean_table(tmp_path, name):
    data = load(tmp_path, VARIANTS[name])
    assert data.features == ["µ (mg/L)", "time"]
    assert data.inputs.tolist() == [[0.5, 10], [1.25, -20], [2, 30.5]]
    assert data.decisions(data.targets) == ["café", "a<b", "café"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("-20", "ten"), "row 3, column 'time': 'ten' is not"),
        (CLEAN.replace("-20", "1e999"), "row 3, column 'time'"),
        (CLEAN.replace("time", "species"), "duplicate column"),
        (CLEAN.replace("a<b", "café"), "column 'species': there is a single class"),
        ("x,species\n1,1\n2,1\n", "single class"),
        (CLEAN.replace("species", "specie"), "no column 'species'. Did you mean 'specie'"),
        (CLEAN.replace("1.25", "1,25"), "row 3: 4 cells"),
        (SEMICOLONS.replace("30,5", "1.030"), "has a comma, but '1.030' in row 4"),
        ("x\tspecies\n1,234\ta\n5\tb\n", "row 2, column 'x'.*decimals or thousands"),
        ("x,species\n1,0\n2,1\n3,oops\n", "row 4, column 'species'"),
        ("id,species\nA,a\nB,b\n", "no feature column.*'id'.*features="),
        ("x,species\n1,5,a\n2,5,b\n", "row 2: 3 cells.*decimal comma"),
        ("x z species\n1 2 a\n3 b\n4 5 a\n", "row 3: 2 cells.*write NA"),
        ("x,species\n$1200,a\n$35,b\n$410,a\n", "row 2, column 'x': '.1200' is not"),
        ("x,species\n1,\n2,NA\n", "every row lacks a value"),
        (b"\x1f\x8b\x08", "archive"),
        ("x,species\n1,花朵\n2,叶子\n".encode("gbk"), "encoding="),
        (CLEAN.replace("a<b", '"a<b'), "row 3: a quote is never closed"),
        ("1,2,3\n4,5,6\n", "header"),
        ("x,species\n", "no rows"),
        ("", "empty"),
        (b"PK\x03\x04", "workbook"),
        ("x,species\n1,роза\n2,ирис\n".encode("cp1251"), "row 2.*encoding="),
    ],
)
def test_a_faulty_table_is_refused_with_its_place(tmp_path, content, message):
    with pytest.raises(InputError, match=f"t.csv.*{message}"):
        load(tmp_path, content)


def test_another_code_page_can_be_named(tmp_path):
    content = "x,species\n1,роза\n2,ирис\n".encode("cp1251")
    assert load(tmp_path, content, encoding="cp1251").classes == ["ирис", "роза"]


def test_a_constant_column_scales_to_zero(tmp_path):
    data = load(tmp_path, "x,c,species\n1,7,a\n3,7,b\n")
    assert np.array_equal(data.scaled(data.inputs), [[0, 0], [1, 0]])


def test_whole_numbers_name_classes(tmp_path):
    data = load(tmp_path, "x,species\n1,1\n2,2.0\n3,3\n")
    assert data.classes == ["1", "2", "3"]
    assert np.array_equal(data.targets, np.eye(3))
