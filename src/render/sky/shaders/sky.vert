// The sky gradient: a screen-space grid at the far plane, coloured per vertex.

#include "quad-corner.glsl"
#include "view.glsl"

uniform mat3 screenToRay;    // from normalised device coordinates to a world-space direction
uniform vec2 grid;         // columns and rows
uniform float layerStart;  // the depth at which the layer starts; nearer ground is clipped from it

out vec4 vSky;

void main() {
  int face = gl_VertexID / 4;
  vec2 square = vec2(face % int(grid.x), face / int(grid.x)) + quadCorner();
  vec2 screen = square / grid * 2.0 - 1.0;
  vec3 ray = screenToRay * vec3(screen, 1.0);
  gl_Position = vec4(screen, 1.0, 1.0);
  // From below the street, a ray that is still under it may go on to the sky.
  float heightAtStart = eye.y < 0.0 ? 1.0 : eye.y + ray.y * layerStart;
  vSky = vec4(mix(skyColour(normalize(ray).y), debugTint.rgb, debugTint.a) * exposure, heightAtStart);
}
