"""What surrounds every view: the server, navigation, the sidebar and the headline."""
