"""Cuts SWIFT MT messages out of FIN, RJE, DOS-framed or bare text, and hands each to the reader of its type."""

import re
from collections.abc import Iterator

from fincrime.errors import RefusedError
from fincrime.loading.limits import MAX_MESSAGE_FIELDS
from fincrime.loading.messages.mt940 import read_statement
from fincrime.loading.messages.mt_message import Message
from fincrime.loading.messages.mt_payment import read_payment
from fincrime.loading.messages.shape import Statement
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Sink

_TAG = re.compile(r":(\d\d[A-Z]?|NS):")
# A message or its text block may start or end in the middle of a line, and a line break may be lost.
_MID_LINE = re.compile(r"(?=\{1:[FAL]\d\d|-\}|:61:\d{6}|:6[02][FM]:[CD]\d{6})|(?<=\{4:)(?=:)")
_FRAMING = "\x01\x03\x1a$ \t"
# A second of one of these starts another message, even if the header between them was lost.
_ONCE = frozenset({"20", "25", "32A", "60F", "60M"})
_ACKNOWLEDGEMENT = re.compile(r"\{1:[FAL]21")


def read_swift(text: TextFile, sink: Sink) -> None:
    statement: Statement | None = None
    answer = None
    for message in _messages(text, sink):
        if _ACKNOWLEDGEMENT.match(message.header) and not message.fields:
            sink.pass_over("acknowledgement")
            answer = message
            continue
        # An acknowledgement comes just before the message that it answers, and has its sequence number.
        message.answer = answer.header if answer and answer.header[6:28] == message.header[6:28] else ""
        kind, answer = message.kind, None
        if kind in ("103", "202"):
            read_payment(message, sink)
        elif kind in ("940", "950"):
            statement = read_statement(message, sink, statement)
        elif kind:
            sink.refuse_type(f"MT{kind}", message.raw, may_move_money=kind[0] in "12" and kind[1] != "9")
        else:
            sink.add("transactions", {}, fault="nothing says what type of message it is", raw=message.raw)


def _messages(text: TextFile, sink: Sink) -> Iterator[Message]:
    message, tags = Message(), set[str]()
    for line in _lines(text):
        tag = _TAG.match(line)
        if line.startswith("{1:") or (tag and (message.is_closed or (tag[1] in _ONCE and tag[1] in tags))):
            if message.header or message.fields:
                yield message
            message, tags = Message(), set()
        if tag:
            tags.add(tag[1])
            message.fields.append((tag[1], [line[tag.end() :]]))
            if len(message.fields) > MAX_MESSAGE_FIELDS:
                raise RefusedError(f"one message has more than the limit of {MAX_MESSAGE_FIELDS:,} fields")
        elif not line.strip(_FRAMING) or (message.is_closed and line.startswith("{")):
            continue
        elif line.startswith("{") and not message.fields:
            message.header += line.strip(_FRAMING)
        elif message.fields and not message.is_closed and re.fullmatch(r"-(\}.*|XXX)?|\}", line.rstrip(_FRAMING)):
            message.is_closed = True
        elif message.fields and not message.is_closed:
            message.fields[-1][1].append(line)
        else:
            sink.pass_over("other line")
    if message.header or message.fields:
        yield message


def _lines(text: TextFile) -> Iterator[str]:
    for line in map(bytes.decode, text.lines()):
        yield from _MID_LINE.split(line) if "{" in line or "}" in line or ":6" in line[1:] else [line]
