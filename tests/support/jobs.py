"""Jobs for worker processes, which must be able to import them."""

import os
import threading


def detect(text, detector):
    return detector.detect(text)


def hang(*_):
    threading.Event().wait()


def die(*_):
    os._exit(9)


def fail(*_):
    raise KeyError
