"""What is peculiar to each analysis program."""
