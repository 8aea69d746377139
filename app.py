"""The explorer's entry point: `streamlit run app.py`."""

if __name__ == "__main__":  # the solver's worker processes import this file too
    from pvcviz.views.shell.page_frame import main

    main()
