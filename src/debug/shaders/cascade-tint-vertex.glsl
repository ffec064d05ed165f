// A surface, and where its shadow would fall in the first cascade.

#include "surface.glsl"
#include "cascade.glsl"

out vec2 vShadow;

void emit(Surface surface) {
  gl_Position = viewProjection * vec4(surface.place, 1.0);
  vShadow = inCascade(surface.place);
}
