"""The shape of a mapping's YAML. Every scalar arrives as text."""

import re
from typing import Annotated, Any, Literal, Self

import pytz
from pydantic import AfterValidator, BaseModel, BeforeValidator, Field, ValidationError, model_validator

from fincrime.console import suggestion
from fincrime.feeds import feeds

ORIGINS = ("from_", "constant", "sql", "title", "file_name")
_SIDE_FORMS = ({"signed"}, {"debit", "credit"}, {"direction"})
_PLAIN_WORDS = {
    "string_type": "must be a single value",
    "tuple_type": "must be a list",
    "dict_type": "must hold `name: value` pairs",
    "model_type": "must hold `name: value` pairs",
    "bool_parsing": "must be true or false",
    "missing": "is needed",
}


def _one_group(text: str) -> str:
    try:
        groups = re.compile(text).groups
    except re.error as error:
        raise ValueError(f"is not a pattern ({error})") from None
    if groups != 1:
        raise ValueError("must be a pattern with one group in parentheses")
    return text


def _with_codes(text: str) -> str | None:
    if text and "%" not in text:
        raise ValueError(f"{text!r} must be written with codes, as in %d/%m/%Y")
    return text or None


def _one_mark(text: str) -> str:
    text = "\t" if text in ("tab", "\\t") else text
    if not re.fullmatch(r"[\t\x1f!#-/:-@\[-`{-~]", text):
        raise ValueError("must be one punctuation mark, or `tab`")
    return text


def _known_feed(name: str) -> str:
    if name not in feeds():
        raise ValueError(f"names no feed: {name!r}{suggestion(name, feeds())}")
    return name


def _known_zone(name: str) -> str:
    try:
        return str(pytz.timezone(name))
    except pytz.UnknownTimeZoneError:
        raise ValueError(f"names no time zone: {name!r}{suggestion(name, pytz.common_timezones)}") from None


_Pattern = Annotated[str, AfterValidator(_one_group)]
_DateFormat = Annotated[str, AfterValidator(_with_codes)]


class _Section(BaseModel):
    @model_validator(mode="before")
    @classmethod
    def _has_known_names(cls, content: Any) -> Any:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in content if isinstance(content, dict) else ():
            if key not in known:
                raise ValueError(f"has an unknown name {key!r}{suggestion(key, known)}")
        return content


class ValueSection(_Section):
    from_: str | None = Field(None, alias="from")
    constant: str | None = None
    sql: str | None = None
    title: _Pattern | None = None
    file_name: _Pattern | None = None
    codes: dict[str, str] = {}
    default: str | None = None
    date_format: _DateFormat | None = None
    scoped_by: "_Value | None" = None

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if len(self.model_fields_set.intersection(ORIGINS)) != 1:
            raise ValueError(f"needs exactly one of {', '.join(origin.rstrip('_') for origin in ORIGINS)}")
        return self


# A bare name is short for `from`.
_Value = Annotated[ValueSection, BeforeValidator(lambda value: {"from": value} if isinstance(value, str) else value)]


class _Sides(_Section):
    account: _Value | None = None
    signed: _Value | None = None
    debit: _Value | None = None
    credit: _Value | None = None
    direction: _Value | None = None
    debits_are_negative: bool = False
    debits_are_positive: bool = False

    def values(self) -> dict[str, ValueSection]:
        return {name: value for name, value in self if isinstance(value, ValueSection)}

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if self.values() and (not self.account or self.values().keys() - {"account"} not in _SIDE_FORMS):
            raise ValueError("needs `account`, and `signed`, `direction` or `debit` and `credit`")
        if self.debits_are_positive and not self.signed:
            raise ValueError("has `debits_are_positive`, which goes with `signed`")
        return self


class _File(_Section):
    encoding: str | None = None
    delimiter: Annotated[str, AfterValidator(_one_mark)] | None = None
    sheet: str | None = None
    header_starts_with: str | None = None
    data_follows: str | None = None
    columns: tuple[str, ...] = ()


class _Formats(_Section):
    date: _DateFormat | None = None
    decimal: Literal[".", ","] | None = None
    scientific: bool = False
    time_zone: Annotated[str, AfterValidator(_known_zone)] | None = None


class _Trailer(_Section):
    starts_with: str = Field(min_length=1)
    row_count: str | None = None
    amount_total: str | None = None


def _id_parts(value: Any) -> Any:
    return {"true": (), "false": None}.get(value, value) if isinstance(value, str) else value


class MappingFile(_Section):
    feed: Annotated[str, AfterValidator(_known_feed)] | None = None
    recognise: str | None = None
    file: _File = _File()
    formats: _Formats = _Formats()
    null_values: tuple[str, ...] = ()
    unpivot: _Pattern | None = None
    columns: dict[str, _Value] = {}
    sides: _Sides = Field(default_factory=_Sides)
    derive_id: Annotated[tuple[str, ...] | None, BeforeValidator(_id_parts)] = None
    pass_over: dict[str, str] = {}
    trailer: _Trailer | None = None


def validated(content: Any) -> MappingFile:
    """Raises a ValueError that says, in plain words, where the first fault is."""
    try:
        return MappingFile.model_validate(content)
    except ValidationError as error:
        fault = error.errors()[0]
        place = f"`{'.'.join(map(str, fault['loc']))}`" if fault["loc"] else "the mapping"
        raise ValueError(
            f"{place} {_PLAIN_WORDS.get(fault['type'], fault['msg'].removeprefix('Value error, '))}"
        ) from None
