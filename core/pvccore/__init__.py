"""k-path vertex covers, and their repair after an insertion."""
