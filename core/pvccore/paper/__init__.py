"""The paper's algorithms, one function each, in its order of lines and with its symbols.

The paper is *Reoptimization of Path Vertex Cover Problem*, by Mehul Kumar, Amit Kumar and C. Pandu
Rangan. This is the code that runs. Vertices are numbers and weights are whole, and speed lives in
the values that these functions use. Each event's first argument is the paper's line number. A
prime is written as a digit, so V′ is `V1` and X″ is `X2`, and so is the index of S₁ or S¹.
"""
