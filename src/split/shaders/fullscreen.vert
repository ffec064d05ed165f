// One triangle over the whole screen, at the far plane. Its face's fourth corner repeats the third.

uniform vec4 pictureArea;  // the share of the texture in use, and the size of a texel

out vec2 vPlace;

void main() {
  vec2 corner = vec2(gl_VertexID == 1, gl_VertexID > 1) * 2.0;
  gl_Position = vec4(corner * 2.0 - 1.0, 1.0, 1.0);
  vPlace = corner * pictureArea.xy;
}
