"""Long words: the shapes on which the arrays settle, and the limits of the shares."""
