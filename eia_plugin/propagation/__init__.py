"""The one propagation engine, which every noise study calls: paths to levels.

The words that name its axes:

    position   a place in plan. Its geometry is measured once, for all its storeys
    storey     one receptor at each position of a batch, from the highest down
    source     a road, a track or a machine: what results name
    part       one line or point of a source, which may emit in its own way
    piece      a straight length of one lane, or one point, as seen from one position
    path       the straight way in plan from a position to one place on a piece
    link       one position and one source: the sum of their paths

Arrays are flat. An index array named for one axis and as long as another ties the two together:
``piece[path]`` is each path's piece, and ``position[piece]`` each piece's position.
"""
