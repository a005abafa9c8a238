"""The one check of a joint at a beam's end, typed or measured: its envelope, its outcome and its fixes."""
