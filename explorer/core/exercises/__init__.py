"""Problems to practise on: how each kind is drawn, solved, explained and hinted at."""
