// For shaders that make their own faces: which corner of the unit square this vertex is, anticlockwise.
vec2 quadCorner() {
  int corner = gl_VertexID % 4;
  return vec2(corner == 1 || corner == 2, corner > 1);
}
