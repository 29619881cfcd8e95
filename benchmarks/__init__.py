"""Measurements beside baselines. Run each as `python -m benchmarks.NAME`."""
