// Vertex stage of the shadow caster pass: projects a surface into one cascade.

#include "surface.glsl"
#include "cascade.glsl"

out float vHeight;

void emit(Surface surface) {
  vHeight = surface.position.y / TALLEST_CASTER;
  gl_Position = vec4(toCascadeSpace(surface.position) * 2.0 - vec2(0.0, 1.0), -0.2 * vHeight, 1.0);
}
