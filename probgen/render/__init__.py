"""Documents: Jinja templates and the PDF engines."""
