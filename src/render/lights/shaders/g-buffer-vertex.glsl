// A surface as the G-buffer holds it. Faces are flat, so the normal is packed per vertex.

#include "surface.glsl"
#include "g-buffer-encoding.glsl"

uniform vec4 coatings[int(SHEETS)];

out vec4 vGeometry;

void emit(Surface surface) {
  gl_Position = viewProjection * vec4(surface.place, 1.0);
  vGeometry = vec4(encodeNormal(mat3(toView) * surface.normal), coatings[int(surface.print.z)].w, facingKey(surface.normal));
}
