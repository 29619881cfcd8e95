"""Types for the text that requests carry: bounded, and cleaned like any other text."""

from typing import Annotated

from fastapi import Form
from pydantic import AfterValidator, Field

from anvesh.languages.text import clean

Text = Annotated[str, Field(max_length=10_000), AfterValidator(clean)]
FormText = Annotated[str, Form(max_length=10_000), AfterValidator(clean)]
