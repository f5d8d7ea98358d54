"""Measuring the scene, in true metres. numpy and shapely; no decibels.

A name that ends in ``z``, and every ``top`` and ``surface``, is an altitude. A ``height`` is
above the local ground. On flat ground the two are the same.
"""
