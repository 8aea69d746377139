"""Words, numbers and symbols, in text where users' names stay text."""

from pvcviz.story.language.numbers import (
    amount,
    chance,
    lower_bound,
    optimum,
    power_of_two,
    ratio,
    sign_for,
    spelled_sum,
)
from pvcviz.story.language.text import Rich, Span, factor, join, number, plain, rich
from pvcviz.story.language.words import SIDES, agree, count, count_vertices, subscript
