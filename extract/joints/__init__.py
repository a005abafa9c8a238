"""From parts to what holds each beam end."""
