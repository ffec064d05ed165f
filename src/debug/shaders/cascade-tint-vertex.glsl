// Vertex stage of the cascade debug view: outputs the surface's coordinates in the first shadow cascade.

#include "surface.glsl"
#include "cascade.glsl"

out vec2 vShadowCoord;

void emit(Surface surface) {
  gl_Position = viewProjection * vec4(surface.position, 1.0);
  vShadowCoord = toCascadeSpace(surface.position);
}
