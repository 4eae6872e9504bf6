"""What each menu holds, the bar that shows them, and the help pages."""
