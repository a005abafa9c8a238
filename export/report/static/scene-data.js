// Unpacks what export/scene/packing.py wrote. Only `readScene` is declared, as scripts are joined into one module.

const readScene = (() => {
  // A line of JSON, and then columns of whole numbers. Doubles hold them, as survey coordinates pass 32 bits.
  async function unpacked(base64) {
    const text = atob(base64);
    const deflated = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) deflated[at] = text.charCodeAt(at);
    const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
    return () => {
      let at = bytes.indexOf(10) + 1;
      const table = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
      for (const [name, length] of Object.entries(table.lengths)) {
        const column = (table[name] = new Float64Array(length));
        for (let row = 0; row < length; row++) {
          let value = 0;
          for (let scale = 1, byte = 128; byte > 127; scale *= 128) value += ((byte = bytes[at++]) & 127) * scale;
          column[row] = value % 2 ? -(value + 1) / 2 : value / 2;
        }
      }
      return table;
    };
  }

  // Undoes `steps`, in place.
  function addUp(column, width = 1) {
    const length = column.length / width;
    for (let first = 0; first < column.length; first += length)
      for (let at = first + 1; at < first + length; at++) column[at] += column[at - 1];
  }

  function startsOf(counts) {
    const starts = new Float64Array(counts.length + 1);
    counts.forEach((count, at) => (starts[at + 1] = starts[at] + count));
    return starts;
  }

  const rowOf = (column, row, scale = 1, width = 3) =>
    Array.from({ length: width }, (_, axis) => column[(axis * column.length) / width + row] * scale);

  function membersOf(table, grid) {
    addUp(table.starts, 3);
    return Array.from(table.depths, (depth, row) => {
      const start = rowOf(table.starts, row, grid);
      return {
        start,
        end: rowOf(table.spans, row, grid).map((span, axis) => start[axis] + span),
        depth: depth * grid,
        width: table.widths[row] * grid,
        across: rowOf(table.acrosses, row, table.cosine),
        isBeam: table.areBeams[row] === 1,
        storey: table.storeys[table.storeyNumbers[row]],
      };
    });
  }

  // Gives a function from a figure's number to its mesh, in its own axes.
  function figuresOf(table, grid) {
    addUp(table.vertices, 3);
    addUp(table.holes, 4);
    const [vertexStarts, faceStarts, holeStarts] = [table.vertexCounts, table.faceCounts, table.holeCounts].map(startsOf);
    const known = new Map();
    function meshOf(number) {
      const points = [];
      for (let row = vertexStarts[number]; row < vertexStarts[number + 1]; row++)
        points.push(rowOf(table.vertices, row, grid));
      let unused = 0;
      const nextCorner = (at) => (table.corners[at] ? unused - table.corners[at] : unused++);
      let faces = [];
      for (let at = 3 * faceStarts[number]; at < 3 * faceStarts[number + 1]; at += 3)
        faces.push([nextCorner(at), nextCorner(at + 1), nextCorner(at + 2)]);
      for (let row = holeStarts[number]; row < holeStarts[number + 1]; row++) {
        const [bore, ...middle] = rowOf(table.holes, row, 1, 4);
        const base = table.bores[bore].map((corner) => corner.map((x, axis) => (x + middle[axis]) * grid));
        faces = drilled(points, faces, base.slice(0, -1), table.bores[bore].at(-1).map((x) => x * grid));
      }
      return { points, faces };
    }
    return (number) => known.get(number) ?? known.set(number, meshOf(number)).get(number);
  }

  const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const moved = (a, way, times) => [a[0] + way[0] * times, a[1] + way[1] * times, a[2] + way[2] * times];
  const normalOf = ([a, b, c]) => cross(minus(b, a), minus(c, a));
  const edgesOf = (loop) => loop.map((corner, at) => [corner, loop[(at + 1) % loop.length]]);
  const TINY = 1e-6;
  // In mm. A prism that ends this near a face still goes through it.
  const FLUSH = 0.15;

  // The faces less a convex prism, with the hole's wall. The model's holes come apart from its meshes, far smaller.
  function drilled(points, faces, corners, sweep) {
    const base = corners.filter((corner, at) => Math.hypot(...minus(corner, corners.at(at - 1))) > TINY);
    const turn = edgesOf(base).reduce((sum, [a, b]) => sum + dot(normalOf([base[0], a, b]), sweep), 0);
    if (!turn) return faces;
    if (turn < 0) base.reverse();
    const sides = edgesOf(base).map(([a, b]) => [a, cross(minus(b, a), sweep)]);
    const depthOf = (point) => dot(minus(point, base[0]), sweep) / dot(sweep, sweep);
    const slack = FLUSH / Math.hypot(...sweep);
    const planes = [];
    const ends = base.flatMap((corner) => [corner, moved(corner, sweep, 1)]);
    const [low, high] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => pick(...ends.map((x) => x[axis]))));
    const isClear = (face, axis) => {
      const a = points[face[0]][axis], b = points[face[1]][axis], c = points[face[2]][axis];
      return Math.max(a, b, c) < low[axis] - FLUSH || Math.min(a, b, c) > high[axis] + FLUSH;
    };
    const levels = sides.map(([from, outward]) => dot(from, outward));
    const isBeside = (a, b, c) =>
      sides.some((side, at) => Math.min(dot(a, side[1]), dot(b, side[1]), dot(c, side[1])) >= levels[at]);
    const cut = (face) => {
      const triangle = face.map((corner) => points[corner]);
      if (isBeside(...triangle)) return [face];
      let hole = triangle;
      for (const [from, outward] of sides) if ((hole = behind(hole, from, outward)).length < 3) return [face];
      const normal = normalOf(triangle);
      const isAcross = Math.abs(dot(normal, sweep)) > 0.05 * Math.hypot(...normal) * Math.hypot(...sweep);
      if (!isAcross || !hole.every((point) => Math.abs(depthOf(point) - 0.5) < 0.5 + slack)) return [face];
      const depths = base.map((corner) => dot(minus(triangle[0], corner), normal) / dot(sweep, normal));
      if (!planes.some((known) => Math.abs(known[0] - depths[0]) < 3 * slack)) planes.push(depths);
      return around(points, face, hole, normal);
    };
    const left = [];
    for (const face of faces)
      if (isClear(face, 0) || isClear(face, 1) || isClear(face, 2)) left.push(face);
      else left.push(...cut(face));
    planes.sort((a, b) => a[0] - b[0]);
    for (let at = 0; at + 1 < planes.length; at += 2) {
      const rim = (depths) => base.map((corner, row) => points.push(moved(corner, sweep, depths[row])) - 1);
      const [near, far] = [edgesOf(rim(planes[at])), edgesOf(rim(planes[at + 1]))];
      near.forEach(([a, b], row) => left.push([b, a, far[row][0]], [b, ...far[row]]));
    }
    return left;
  }

  // What of a convex polygon lies behind a plane.
  function behind(polygon, from, outward) {
    const heights = polygon.map((point) => dot(minus(point, from), outward));
    if (heights.every((height) => height >= 0)) return [];
    const kept = [];
    polygon.forEach((point, at) => {
      const next = (at + 1) % polygon.length;
      if (heights[at] <= 0) kept.push(point);
      if (heights[at] * heights[next] < 0)
        kept.push(moved(point, minus(polygon[next], point), heights[at] / (heights[at] - heights[next])));
    });
    return kept;
  }

  // Fills between a face and a convex hole in it: each edge of the hole is joined to the corner farthest beyond it.
  // No point is added on the face's edges but where the hole meets them, so neighbouring faces still fit.
  function around(points, face, hole, normal) {
    const rim = hole.filter((point, at) => Math.hypot(...minus(point, hole.at(at - 1))) > TINY);
    if (rim.length < 3) return [face];
    const edges = edgesOf(rim.map((point) => points.push(point) - 1));
    const farthest = edges.map(([a, b]) => {
      const outward = cross(minus(points[b], points[a]), normal);
      const heights = face.map((corner) => dot(points[corner], outward));
      return heights.indexOf(Math.max(...heights));
    });
    const filling = edges.flatMap(([a, b], at) => {
      const fan = [[b, a, face[farthest[at]]]];
      for (let corner = farthest[at]; corner !== farthest[(at + 1) % edges.length]; corner = (corner + 1) % 3)
        fan.push([b, face[corner], face[(corner + 1) % 3]]);
      return fan;
    });
    const least = TINY * Math.hypot(...normal);
    return filling.filter((piece) => dot(normalOf(piece.map((corner) => points[corner])), normal) > least);
  }

  // Gives a function from a part's number and a point to its label and its mesh about that point, or to null.
  function partsOf(table, figureOf, grid) {
    addUp(table.origins, 3);
    addUp(table.labelNumbers);
    const starts = startsOf(table.counts);
    return (part, origin) => {
      const [positions, indices] = [[], []];
      for (let solid = starts[part]; solid < starts[part + 1]; solid++) {
        if (table.figures[solid] < 0) return null;
        const { points, faces } = figureOf(table.figures[solid]);
        const first = 9 * table.turnNumbers[solid];
        const axes = [0, 3, 6].map((row) => [0, 1, 2].map((at) => table.turns[first + row + at] * table.cosine));
        const isMirrored = dot(cross(axes[0], axes[1]), axes[2]) < 0;
        const shift = minus(rowOf(table.origins, solid, grid), origin);
        const offset = positions.length / 3;
        for (const [a, b, c] of faces) indices.push(offset + a, offset + (isMirrored ? c : b), offset + (isMirrored ? b : c));
        for (const [x, y, z] of points)
          for (let axis = 0; axis < 3; axis++)
            positions.push(x * axes[0][axis] + y * axes[1][axis] + z * axes[2][axis] + shift[axis]);
      }
      const label = table.labels[table.labelNumbers[part]];
      return { label, positions: new Float32Array(positions), indices: new Uint32Array(indices) };
    };
  }

  function endsOf(table, partOf, grid) {
    addUp(table.origins, 3);
    addUp(table.parts);
    const starts = startsOf(table.counts);
    const rows = new Map(table.ids.map((id, row) => [id, row]));
    return (id) => {
      const row = rows.get(id);
      if (row === undefined) return null;
      const origin = rowOf(table.origins, row, grid);
      const parts = [];
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const part = partOf(table.parts[at], origin);
        if (part) parts.push({ role: table.roles[table.uses[at] >> 1], marked: table.uses[at] % 2 === 1, ...part });
      }
      const place = table.radii[row] ? { centre: rowOf(table.centres, row, grid), radius: table.radii[row] * grid } : null;
      return { origin, parts, place, omitted: table.counts[row] - parts.length };
    };
  }

  return async ({ grid, ...packed }) => {
    const [members, ends, parts, figures] = await Promise.all(
      [packed.members, packed.ends, packed.parts, packed.figures].map(unpacked),
    );
    let endAt;
    return {
      members: membersOf(members(), grid),
      // `omitted` counts the parts that were left out to keep the file small. Null for an unknown id.
      partsAt: (id) => (endAt ??= endsOf(ends(), partsOf(parts(), figuresOf(figures(), grid), grid), grid))(id),
    };
  };
})();
