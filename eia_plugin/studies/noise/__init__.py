"""Noise from roads, tracks and plant: at receptors, on maps and in sections."""

from .study import MOST_TERM_ROWS, NoiseJob, NoiseResults, NoiseStudy, assess_noise

__all__ = ["MOST_TERM_ROWS", "NoiseJob", "NoiseResults", "NoiseStudy", "assess_noise"]
