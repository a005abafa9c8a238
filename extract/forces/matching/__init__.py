"""From a table's members to the model's beam ends."""
