"""The fields of the guesses that a run made, and of the answers to them."""

from __future__ import annotations

from ..field import Field, Kind
from .problems import LAYER

KEY = Field("key", "Key", kind=Kind.TEXT, spellings="键 键名 标识 关键字", required=True)
ABOUT = Field("about", "What is guessed", kind=Kind.TEXT)
TAKEN = Field("taken", "Taken as", kind=Kind.TEXT)
WHY = Field("why", "Why", kind=Kind.TEXT)
OTHERS = Field("others", "What else it could be", kind=Kind.TEXT)
OPEN = Field(
    "open", "Open guess", kind=Kind.YES_NO, remark="No second sign settles it, and it has no answer"
)
ANSWER = Field(
    "answer",
    "Answer",
    kind=Kind.TEXT,
    spellings="答复 回答 答案 answers",
    required=True,
    remark="The reading that was taken, to confirm it, or one of the others",
)
AT_CHAINAGE = Field("chainage", "Chainage", "m", Kind.CHAINAGE)
GUESS_FIELDS = (KEY, ABOUT, TAKEN, WHY, OTHERS, OPEN, ANSWER, LAYER, AT_CHAINAGE)
