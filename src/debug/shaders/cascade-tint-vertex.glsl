// Vertex stage of the cascade debug view: outputs the surface's coordinates in the first shadow cascade.

#include "surface.glsl"
#include "cascade.glsl"

out vec2 vShadowCoord;

void emit(vec3 position, vec2 uv, Surface surface) {
  gl_Position = viewProjection * vec4(position, 1.0);
  vShadowCoord = toCascadeSpace(position);
}
