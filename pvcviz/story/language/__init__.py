"""Words, numbers and symbols, in text where users' names stay text."""

from pvcviz.counting import count
from pvcviz.story.language.digits import Number, amount, factor, first_digits, number
from pvcviz.story.language.numbers import (
    chance,
    equals,
    optimum,
    over,
    power_of_two,
    ratio,
    spelled_sum,
    times_the_optimum,
)
from pvcviz.story.language.text import Rich, Span, as_html, join, plain, rich
from pvcviz.story.language.words import SIDES, agree, count_vertices, subscript, the
