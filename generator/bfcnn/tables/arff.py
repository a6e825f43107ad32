"""Weka's ARFF, dense or sparse. It is read here so that a refusal can name row and column."""

import io
import re
from dataclasses import replace
from typing import NamedTuple

from bfcnn.support.errors import InputError
from bfcnn.tables.cells import tidy
from bfcnn.tables.table import Table, check_names, columns_of

_START = re.compile(r"(?:\s*+%[^\r\n]*+)*+\s*+@relation\b", re.IGNORECASE)
_TOKEN = re.compile(r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|%.*|[{},]|[^\s{},%]+""")


class _Attribute(NamedTuple):
    """`omitted` is the value that a sparse row means by leaving the attribute out."""

    name: str
    nominal: bool
    omitted: str


def is_arff(text: str) -> bool:
    return _START.match(text) is not None


def read_arff(source: str, text: str) -> Table:
    attributes: list[_Attribute] = []
    rows: dict[int, list[str]] = {}
    in_data = False
    for number, line in enumerate(io.StringIO(text, newline=None), 1):
        tokens = [token for token in _TOKEN.findall(line) if not token.startswith("%")]
        place = f"{source}, row {number}"
        if tokens and in_data:
            rows[number] = _row(place, tokens, attributes)
        elif tokens and tokens[0].lower() == "@attribute":
            attributes.append(_attribute(place, tokens))
        elif tokens:
            in_data = tokens[0].lower() == "@data"
    if not rows:
        raise InputError(f"{source}: there are no rows under @data.")
    header = [attribute.name for attribute in attributes]
    check_names(source, header)
    columns = zip(columns_of(header, list(rows.values())), attributes, strict=True)
    return Table(source, [replace(c, nominal=a.nominal) for c, a in columns], list(rows))


def _unquoted(token: str) -> str:
    quoted = len(token) > 1 and token[0] == token[-1] and token[0] in "'\""
    return tidy(re.sub(r"\\(.)", r"\1", token[1:-1]) if quoted else token)


def _attribute(place: str, tokens: list[str]) -> _Attribute:
    if len(tokens) < 3 or tokens[2].lower() == "relational":
        raise InputError(f"{place}: an attribute needs a name, and a type that is not relational.")
    nominal = tokens[2] == "{" and len(tokens) > 3
    return _Attribute(_unquoted(tokens[1]), nominal, _unquoted(tokens[3]) if nominal else "0")


def _row(place: str, tokens: list[str], attributes: list[_Attribute]) -> list[str]:
    if "{" in tokens[1:]:
        raise InputError(f"{place}: the row has a weight, and bfcnn weighs all rows alike.")
    fields: list[list[str]] = [[]]
    for token in tokens:
        if token == ",":
            fields.append([])
        elif token not in ("{", "}"):
            fields[-1].append(_unquoted(token))
    if tokens[0] == "{":
        return _sparse(place, fields, attributes)
    cells = fields[0] if len(fields) == 1 else [" ".join(field) for field in fields]
    if len(cells) < len(attributes) or any(cells[len(attributes) :]):
        raise InputError(f"{place}: {len(cells)} cells for {len(attributes)} attributes.")
    return cells


def _sparse(place: str, fields: list[list[str]], attributes: list[_Attribute]) -> list[str]:
    cells = {str(c): attribute.omitted for c, attribute in enumerate(attributes)}
    for index, *value in filter(None, fields):
        if index not in cells:
            raise InputError(f"{place}: {index!r} is not the index of an attribute.")
        cells[index] = " ".join(value)
    return list(cells.values())
