# Aligned assignments make one changed line move its neighbours.
disable:
  - align-assignments
