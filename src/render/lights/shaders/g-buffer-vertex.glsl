// A surface as the G-buffer holds it. Faces are flat, so the normal is packed per vertex.

#include "surface.glsl"
#include "g-buffer-encoding.glsl"

uniform vec4 surfaceParams[int(TEXTURE_LAYERS)];

out vec4 vGBuffer;

void emit(Surface surface) {
  gl_Position = viewProjection * vec4(surface.position, 1.0);
  vGBuffer = vec4(encodeNormal(mat3(viewMatrix) * surface.normal), surfaceParams[int(surface.texCoord.z)].w, normalKey(surface.normal));
}
