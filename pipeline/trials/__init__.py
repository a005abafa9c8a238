"""One end of a checked model, checked again with a changed joint. The model's results stay as they are."""
