"""From a file to its products, shapes and labels. The only reader of IFC."""
