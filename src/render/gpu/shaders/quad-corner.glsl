// For shaders that generate quads from `gl_VertexID`: returns this vertex's corner of the unit square, in
// anticlockwise order.
vec2 quadCorner() {
  int corner = gl_VertexID % 4;
  return vec2(corner == 1 || corner == 2, corner > 1);
}
