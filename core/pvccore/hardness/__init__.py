"""The paper's two hardness proofs, run on a graph: Lemma 3 and Lemma 4."""
