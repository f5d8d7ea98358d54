"""A surface of triangles through scattered values, which may jump at lines; and its contours.

`break_lines` and `shadows` lay out those lines, `triangles` and `parts` join the points without
crossing them, `surface` spreads the values and says where more are needed, and `isolines` draws
with the help of `chains`.
"""
