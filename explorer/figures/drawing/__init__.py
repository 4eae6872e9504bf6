"""The kit from which every figure is made: scenes, shapes, type and colours."""
