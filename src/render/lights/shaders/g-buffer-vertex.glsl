// Vertex stage of the G-buffer pass. Faces are flat, so the normal can be encoded per vertex instead of per pixel.

#include "surface.glsl"
#include "g-buffer-encoding.glsl"

uniform vec4 surfaceParams[int(TEXTURE_LAYERS)];

out vec4 vGBuffer;

void emit(Surface surface) {
  gl_Position = viewProjection * vec4(surface.position, 1.0);
  vGBuffer = vec4(encodeNormal(mat3(viewMatrix) * surface.normal), surfaceParams[int(surface.texCoord.z)].w, normalKey(surface.normal));
}
