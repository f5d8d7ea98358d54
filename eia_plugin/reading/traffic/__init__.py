"""A design institute's tables of road traffic, from their cells to each line's standard fields.

`forecasts.read_forecast` takes a table through `layouts`, `tallies`, `ways`, `totals` and `shares`.
`scenarios.match_rows` then finds each row's lines by `naming`, and its part of them by `carriageways`.
"""
