// What `cell.vert` and `instance.vert` hand to a pass. Each pass puts its own `emit(Surface)` in front
// of them, so the picture, the G-buffer and the shadow map all see the same geometry.

#include "view.glsl"

uniform float decorationDistance;  // where small things have folded flat

struct Surface {
  vec3 position;
  vec3 normal;
  vec3 colour;
  vec3 texCoord;   // u, v, sheet
  vec4 edgeDistances;   // distance to each edge, in line widths
  float role;
  bool hasInkOutline;   // its creases are drawn in ink
};

// 1 standing, 0 flat: small things fold up like a pop-up book as they come into range.
float popUpAmount(vec3 position) {
  return 1.0 - smoothstep(decorationDistance * 0.74, decorationDistance * 0.97, distance(position, eye));
}
