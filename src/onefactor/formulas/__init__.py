"""Running, refuting and typesetting a `.of` file. Nothing here can say that one is proved."""
