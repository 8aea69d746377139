"""The Streamlit pages and their panels. They lay things out and decide nothing."""
