"""A joint as members, plates, angles, bolts and welds in space. mm.

x runs from the support's face along the beam, z upwards from the top of the beam at the line of web bolts,
and y across, from the middle of the beam's web.
"""
