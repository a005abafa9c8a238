"""What any drawing is made with: pens, lettering, dimensions and leaders."""
