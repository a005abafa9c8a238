"""What a place must be: on the fault, no larger than it needs, and on the right parts."""

import math


def assert_holds(place, points, most):
    """The ball holds these points, and has no larger radius than `most`."""
    assert place.centre is not None
    assert max(math.dist(place.centre, point) for point in points) <= place.radius + 0.5
    assert place.radius <= most


def assert_names(place, *products):
    assert dict(zip(place.parts, place.global_ids, strict=True)) == {x.id(): x.GlobalId for x in products}
