"""Named operations shared by the window and the command line. One transaction each."""
