// Vertex stage of the shadow caster pass: projects a surface into one cascade.

#include "surface.glsl"
#include "cascade.glsl"

// The height travels as depth. With no varying, a Mali runs the vertex shader once instead of twice.
void emit(vec3 position, vec2 uv, Surface surface) {
  gl_Position = vec4(toCascadeSpace(position) * 2.0 - vec2(0.0, 1.0), position.y * (-DEPTH_PER_HEIGHT / TALLEST_CASTER), 1.0);
}
