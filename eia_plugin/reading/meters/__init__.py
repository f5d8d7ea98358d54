"""The exports of sound level meters, tidied into plain tables.

Each keeps its rows in their places, so that a message names the line of the file.
"""
