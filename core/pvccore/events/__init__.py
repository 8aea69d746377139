"""Every kind of step, declared once with its fields. `pvccore.recording` says how they work."""
