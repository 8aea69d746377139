"""An explorer for the reoptimization of k-path vertex covers."""
