// Positions a GUI sprite: a rotated rectangle, given in canvas pixels.

uniform vec4 rectangle;  // xy: the centre, from the canvas's top left; zw: half the size
uniform vec3 screen;     // xy: the canvas's size; z: the sprite's rotation in radians

out vec2 vUv;

void main() {
  vUv = vec2(gl_VertexID == 1 || gl_VertexID == 2, gl_VertexID < 2);
  vec2 corner = (vUv * 2.0 - 1.0) * rectangle.zw;
  corner = corner * cos(screen.z) + vec2(-corner.y, corner.x) * sin(screen.z);
  vec2 uv = (rectangle.xy + corner) / screen.xy;
  gl_Position = vec4(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0);
}
