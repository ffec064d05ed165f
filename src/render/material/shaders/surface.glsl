// What `cell.vert` and `instance.vert` hand to a pass. Each pass puts its own `emit(Surface)` in front
// of them, so the picture, the G-buffer and the shadow map all see the same geometry.

#include "view.glsl"

uniform float foldRange;  // where small things have folded flat

struct Surface {
  vec3 place;
  vec3 normal;
  vec3 colour;
  vec3 print;   // u, v, sheet
  vec4 folds;   // distance to each edge, in line widths
  float role;
  bool inked;   // its creases are drawn in ink
};

// 1 standing, 0 flat: small things fold up like a pop-up book as they come into range.
float unfolded(vec3 place) {
  return 1.0 - smoothstep(foldRange * 0.74, foldRange * 0.97, distance(place, eye));
}
