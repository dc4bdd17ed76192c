"""Australia's list, read apart from the product, and the ways in which a listed name gets altered."""

import random
import re
import string

import openpyxl

NAME = "Name of Individual or Entity"


def listed_rows(path):
    header, *rows = openpyxl.load_workbook(path, read_only=True).worksheets[0].iter_rows(values_only=True)
    found = [dict(zip(header, row, strict=False)) for row in rows]
    return [row | {"entry": re.match(r"\d+", str(row["Reference"]))[0]} for row in found if row.get(NAME)]


def _slip(words, rng):
    longer = [n for n, word in enumerate(words) if len(word) > 3]
    if not longer:
        return words
    word = words[n := rng.choice(longer)]
    at, letter = rng.randrange(1, len(word) - 1), rng.choice(string.ascii_lowercase)
    rests = [word[at + 1 :], letter + word[at + 1 :], letter + word[at:], word[at + 1] + word[at] + word[at + 2 :]]
    return [*words[:n], word[:at] + rng.choice(rests), *words[n + 1 :]]


ANY_NAME = [
    _slip,
    lambda words, _: [words[-1] + ",", *words[:-1]],
    lambda words, _: [words[0] + words[1].lower(), *words[2:]],
    lambda words, rng: _slip(words[::-1], rng),
]
PEOPLE = [
    lambda words, _: ["Mr", *words],
    lambda words, _: [words[0], words[-1]],
    lambda words, _: [words[0][0] + ".", *words[1:]],
    lambda words, _: [words[0], *(word[0] + "." for word in words[1:-1]), words[-1]],
    lambda words, _: [words[0], "James", *words[1:]],
]
BODIES = [lambda words, _: [*words, "Pty Ltd"]]


def altered_names(rows, count, seed):
    rng = random.Random(seed)
    primary = [row for row in rows if row["Name Type"] == "Primary Name" and len(str(row[NAME]).split()) > 1]
    for row in rng.sample(primary, count):
        alter = rng.choice(ANY_NAME + (PEOPLE if row["Type"] == "Individual" else BODIES))
        yield " ".join(alter(str(row[NAME]).split(), rng)), row["entry"]
