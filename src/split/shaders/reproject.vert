// A strip of the screen at the far plane, textured with a picture that was taken from an earlier pose.
// Perspective-correct interpolation does the reprojection, so it adds nothing to the fragment shader.

uniform vec4 sourceArea;  // xy: the fraction of the source texture in use
uniform vec4 corners[4];  // x: the corner's x on the screen; yzw: its clip-space x, y and w in the picture

out vec2 vUv;

void main() {
  vec4 corner = corners[gl_VertexID];
  gl_Position = vec4(corner.x, gl_VertexID > 1 ? 1.0 : -1.0, 1.0, 1.0) / corner.w;
  vUv = (corner.yz / corner.w * 0.5 + 0.5) * sourceArea.xy;
}
