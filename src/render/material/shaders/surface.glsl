// The interface between geometry and passes. `cell.vert` and `instance.vert` build a Surface and call `emit`,
// which each pass defines in a file prepended to them. So the material, G-buffer and shadow passes all draw
// identical geometry.

#include "view.glsl"

uniform float decorationDistance;  // the draw distance of decoration, in metres

struct Surface {
  vec3 position;
  vec3 normal;
  vec3 colour;
  vec3 texCoord;   // xy: UV; z: texture layer
  vec4 edgeDistances;   // the distance to each of the face's four edges, in outline widths
  float role;
  bool hasInkOutline;   // whether its edges are drawn dark instead of cream
};

// How upright a decoration is: 1 near the camera, falling to 0 (flat) at its draw distance. It rises as in a
// pop-up book instead of appearing suddenly.
float popUpAmount(vec3 position) {
  return 1.0 - smoothstep(decorationDistance * 0.74, decorationDistance * 0.97, distance(position, eye));
}
