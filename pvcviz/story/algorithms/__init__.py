"""The stories of the Algorithms view: one module for each algorithm, lemma or bound."""
