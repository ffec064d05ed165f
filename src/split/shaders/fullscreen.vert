// A full-screen triangle at the far plane. It is drawn as a quad whose fourth vertex repeats the third.

uniform vec4 sourceArea;  // xy: the fraction of the source texture in use; zw: the size of a texel

out vec2 vUv;
out vec2 vScreen;  // from 0 to 1 across the viewport

void main() {
  vec2 corner = vec2(gl_VertexID == 1, gl_VertexID > 1) * 2.0;
  gl_Position = vec4(corner * 2.0 - 1.0, 1.0, 1.0);
  vScreen = corner;
  vUv = corner * sourceArea.xy;
}
