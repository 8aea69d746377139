"""The explorer's entry point: `streamlit run app.py`.

Streamlit imports this file once for the server, and then runs it for every page. The solver's
worker processes import it too, under a third name.
"""

if __name__ == "app":
    import streamlit as st

    from pvcviz.views.serving import front_page, startup

    app = st.App(__file__, lifespan=startup.lifespan, routes=[front_page.route()])
elif __name__ == "__main__":
    from pvcviz.views.shell.page_frame import main

    main()
