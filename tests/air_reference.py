"""The plume integral by brute force, sharing no code with the plugin."""

import numpy as np

COEFFICIENTS = {
    "unstable": (110.62, 0.93198, 18.333, 1.8096),
    "neutral": (86.49, 0.92332, 14.333, 1.7706),
    "stable": (61.14, 0.91465, 12.500, 1.0857),
}


def brute_force(vertices, place, speed, direction, stability="neutral", h=0.0, step=0.02):
    """C/Q at (x, y, z), summed over points ``step`` apart. ``h`` may be given for each vertex."""
    a, b, c, d = COEFFICIENTS[stability]
    towards = -np.array([np.sin(np.radians(direction)), np.cos(np.radians(direction))])
    vertices, total = np.asarray(vertices, dtype=float), 0.0
    heights = np.broadcast_to(h, len(vertices))
    for start, end, h0, h1 in zip(vertices, vertices[1:], heights, heights[1:]):
        length = np.linalg.norm(end - start)
        count = int(length / step) + 1
        share = (np.arange(count) + 0.5) / count
        offset = np.array(place[:2]) - (start + share[:, None] * (end - start))
        x, y = offset @ towards, offset @ (towards[1], -towards[0])
        km, y, high = x[x > 0] / 1000, y[x > 0], (h0 + share * (h1 - h0))[x > 0]
        u = speed
        if speed < 2:
            u = max(speed, 1.85 * speed**0.164 * ((end - start) @ towards / length) ** 2)
        z0 = 5 if u < 1 else 1.5 if u > 3 else 5 - 3.5 * (u - 1) / 2
        sz = np.hypot(a * km**b, z0)
        sy = np.hypot(465.1 * km * np.tan(np.radians(c - d * np.log(km))), 2 * z0)
        up = sum(np.exp(-((place[2] + sign * high) ** 2) / (2 * sz**2)) for sign in (1, -1))
        kernel = np.exp(-(y**2) / (2 * sy**2)) * up / (2 * np.pi * sy * sz)
        total += kernel.sum() * length / count / u
    return total
