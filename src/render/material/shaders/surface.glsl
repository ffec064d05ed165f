// The interface between geometry and passes. `cell.vert` and `instance.vert` call `emit`, which each pass
// defines in a file prepended to them. So the material, G-buffer and shadow passes all draw identical geometry:
//
//   void emit(vec3 position, vec2 uv, Surface surface)

#include "view.glsl"

// The opacity of what the plane is passing, as a plane equation. It must be clamped only after interpolation, which
// blending into a fixed-point target does for free.
uniform vec4 nearFade;

// Some Adreno drivers compute a struct's members at 16 bits whatever their declared precision. So this holds
// only what survives that, and positions and UVs are passed beside it.
struct Surface {
  mediump vec3 normal;
  mediump vec3 colour;
  mediump vec4 edgeDistances;  // the distance to each of the face's four edges, in outline widths
  mediump float textureLayer;
  mediump float role;
  mediump float opacity;
  bool hasInkOutline;  // whether its edges are drawn dark instead of cream
};
